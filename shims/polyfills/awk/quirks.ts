// How the awks of other systems differ from gawk. The rest of this folder acts on them by name.
import type { Quirk, Where } from '../../quirk.js'
import { bsdAndStrict, cite, everywhere, fromBerkeley, strict } from '../../where.js'

const bellLabs: Where = { ...fromBerkeley, solaris: '*' }

const apple = 'Apple awk-40'
const oldApple = 'Apple awk-20'
const freebsd = 'FreeBSD awk 20250804'
const nawk = 'illumos-gate 7c478bd, usr/src/cmd/awk'
const oawk = 'illumos-gate, usr/src/cmd/oawk'
const posix = 'POSIX.1-2017 awk'
/** Where a system's own copy was not read, the fact holds in the releases of that awk before and after it. */
const sources = {
  openbsd: 'OpenBSD awk 20250116, February 2025',
  netbsd: 'NetBSD awk 20200218',
  illumos: "illumos's awk of 27 August 2018",
}

const useNewerAwk = 'Use nawk or /usr/xpg4/bin/awk where they exist.'

const facts = {
  // Options.
  'unknown-options-ignored': {
    on: bellLabs,
    isCertain: true,
    explanation:
      "{system}'s awk skips options other than -F, -f and -v with a warning, and takes the next word for the program.",
    portable: 'Use only -F, -f and -v.',
    source: `${apple}, src/main.c; ${freebsd}, main.c; ${nawk}/main.c`,
  },
  'only-posix-options': {
    on: { posix: '*' },
    isCertain: true,
    explanation: "{system}'s awk has no options but -F, -f and -v.",
    portable: 'Use only -F, -f and -v.',
    source: `${posix}, Options`,
  },
  'no-version-option': {
    on: { solaris: '*' },
    explanation: "{system}'s awk has no option that prints its version.",
    portable: 'Try the feature that you need instead of asking for a version.',
    source: `${nawk}/main.c`,
  },
  'version-20070501': {
    on: { macos: '<11' },
    explanation: '{system}\'s awk gives its version as "awk version 20070501".',
    portable: 'Try the feature that you need instead of reading the version.',
    source: `${oldApple}, src/main.c`,
  },
  'version-20200816': {
    on: { macos: '>=11' },
    explanation: '{system}\'s awk gives its version as "awk version 20200816".',
    portable: 'Try the feature that you need instead of reading the version.',
    source: `${apple}, src/main.c`,
  },
  'version-20250804': {
    on: { freebsd: '*' },
    explanation: '{system}\'s awk gives its version as "awk version 20250804".',
    portable: 'Try the feature that you need instead of reading the version.',
    source: `${freebsd}, main.c`,
  },
  'version-20250116': {
    on: { openbsd: '*' },
    explanation: '{system}\'s awk gives its version as "awk version 20250116".',
    portable: 'Try the feature that you need instead of reading the version.',
    source: sources.openbsd,
  },
  'version-20200218': {
    on: { netbsd: '*' },
    explanation: '{system}\'s awk gives its version as "awk version 20200218".',
    portable: 'Try the feature that you need instead of reading the version.',
    source: sources.netbsd,
  },
  'version-20180827': {
    on: { illumos: '*' },
    explanation: '{system}\'s awk gives its version as "awk version Aug 27, 2018".',
    portable: 'Try the feature that you need instead of reading the version.',
    source: sources.illumos,
  },
  'no-attached-arguments': {
    on: { macos: '<11' },
    isCertain: true,
    explanation: "{system}'s awk does not take the argument of -v or -f in the same word.",
    portable: 'Write `-v name=value` and `-f file` with a space.',
    source: `${oldApple}, src/main.c`,
  },
  'f-t-is-tab': {
    on: bellLabs,
    explanation: "{system}'s awk takes -Ft to mean a tab.",
    portable: "Write `-F '[t]'` for the letter.",
    source: `${apple}, src/main.c; ${freebsd}, main.c; ${nawk}/main.c`,
  },
  'empty-f-ignored': {
    on: { macos: '*', solaris: '*', netbsd: '*' },
    isCertain: true,
    explanation: "{system}'s awk ignores -F with an empty argument.",
    portable: 'Take single characters with substr.',
    source: `${apple}, src/main.c; ${nawk}/main.c`,
  },
  'no-newline-in-assignment': {
    on: fromBerkeley,
    isCertain: true,
    explanation: "{system}'s awk refuses a newline in a value on the command line, as in -v.",
    portable: 'Export the value and read it from ENVIRON.',
    source: `${apple}, src/tran.c; ${freebsd}, tran.c`,
  },
  'no-hex-escapes-in-arguments': {
    on: fromBerkeley,
    isCertain: true,
    explanation: "{system}'s awk does not expand \\x in -v, -F or an assignment operand.",
    portable: 'Use an octal escape, such as \\033.',
    source: `${apple}, src/tran.c; ${freebsd}, tran.c`,
  },

  // Functions and variables.
  'no-gawk-functions': {
    on: everywhere,
    isCertain: true,
    explanation: "{system}'s awk lacks gawk's own functions, such as asort, strtonum and patsplit.",
    portable: 'Pipe to sort, or write the function in awk.',
    source: `${apple}, src/lex.c; ${freebsd}, lex.c; ${nawk}/awk.lx.l; ${posix}, Lexical Conventions`,
  },
  'no-gawk-variables': {
    on: everywhere,
    isCertain: true,
    explanation:
      "{system}'s awk gives no meaning to IGNORECASE, RT, PROCINFO, FPAT, FIELDWIDTHS, BEGINFILE or ENDFILE.",
    portable: 'Use tolower, match, substr and `FNR == 1` instead.',
    source: `${apple}, src/tran.c; ${freebsd}, tran.c; ${posix}, Variables and Special Variables`,
  },
  'no-extra-array-arguments': {
    on: everywhere,
    isCertain: true,
    explanation: "{system}'s awk has no third argument for match and no fourth for split.",
    portable: 'Use substr with RSTART and RLENGTH.',
    source: `${apple}, src/awkgram.y; ${freebsd}, awkgram.y; ${nawk}/awk.g.y`,
  },
  'no-time-functions': {
    on: { macos: '*', ...strict, illumos: '*' },
    isCertain: true,
    explanation: "{system}'s awk has no systime, strftime or mktime.",
    portable: 'Run date, and pass its output in with -v.',
    source: `${apple}, src/lex.c; ${nawk}/awk.lx.l; ${posix}, Lexical Conventions`,
  },
  'no-utc-flag': {
    on: { freebsd: '*', openbsd: '*' },
    explanation: "{system}'s awk ignores the argument that asks strftime and mktime for UTC.",
    portable: 'Run awk with TZ=UTC0.',
    source: `${freebsd}, run.c`,
  },
  'no-gensub': {
    on: { macos: '*', ...strict, illumos: '*' },
    isCertain: true,
    explanation: "{system}'s awk has no gensub.",
    portable: 'Use sub or gsub on a copy, or match and substr.',
    source: `${apple}, src/lex.c; ${nawk}/awk.lx.l; ${posix}, Lexical Conventions`,
  },
  'gensub-no-groups': {
    on: { freebsd: '*', openbsd: '*' },
    isCertain: true,
    explanation: "{system}'s gensub refuses \\0 to \\9 in the replacement.",
    portable: 'Use match and substr, or sed.',
    source: `${freebsd}, run.c`,
  },
  'no-bit-functions': {
    on: { macos: '*', ...strict, illumos: '*' },
    isCertain: true,
    explanation: "{system}'s awk has no and, or, xor, compl, lshift or rshift.",
    portable: "Use int, / and %, or the shell's arithmetic.",
    source: `${apple}, src/lex.c; ${nawk}/awk.lx.l; ${posix}, Lexical Conventions`,
  },
  'narrow-bit-functions': {
    on: { freebsd: '*', openbsd: '*' },
    explanation: "{system}'s awk does bit operations on two signed 32-bit integers.",
    portable: "Use int, / and %, or the shell's arithmetic.",
    source: `${freebsd}, run.c`,
  },
  'no-fflush': {
    on: strict,
    isCertain: true,
    explanation: "{system}'s awk has no fflush.",
    portable: 'Call `system("")`, or close the file.',
    source: `${nawk}/awk.lx.l; ${posix}, Lexical Conventions`,
  },
  'no-array-length': {
    on: { posix: '*' },
    explanation: "{system}'s awk does not define length for an array.",
    portable: 'Count the elements with `for (key in array) n++`, or keep what split returns.',
    source: `${posix}, Expressions in awk`,
  },
  'loose-calls': {
    on: fromBerkeley,
    explanation:
      "{system}'s awk accepts a built-in function such as rand or close without parentheses, or with too few or too many arguments.",
    portable: 'Give each function its parentheses and the arguments that POSIX lists.',
    source: `${apple}, src/awkgram.y; ${freebsd}, awkgram.y`,
  },
  'index-of-nothing': {
    on: fromBerkeley,
    explanation: "{system}'s index returns 0, not 1, when both strings are empty.",
    portable: 'Test for an empty string first.',
    source: `${apple}, src/run.c; ${freebsd}, run.c`,
  },
  'sub-needs-variable': {
    on: everywhere,
    isCertain: true,
    explanation: "{system}'s awk refuses a constant as the target of sub or gsub.",
    portable: 'Copy the text to a variable first.',
    source: `${apple}, src/awkgram.y; ${freebsd}, awkgram.y; ${nawk}/awk.g.y`,
  },
  'sub-keeps-backslashes': {
    on: fromBerkeley,
    explanation: "{system}'s sub and gsub keep four backslashes in a replacement as four, where gawk makes two.",
    portable: 'To double a backslash, write `gsub(/\\\\/, "&&")`.',
    source: `${apple}, src/run.c; ${freebsd}, run.c`,
  },
  'split-at-newlines': {
    on: { macos: '*' },
    explanation: "{system}'s split also splits at newlines when the separator is one character.",
    portable: 'Put the character in brackets, as in `split(text, parts, "[:]")`.',
    source: `${apple}, src/run.c`,
  },
  'stdin-has-no-name': {
    on: fromBerkeley,
    explanation: '{system}\'s awk leaves FILENAME empty while it reads standard input, where gawk sets it to "-".',
    portable: 'Give - as an operand.',
    source: `${apple}, src/lib.c; ${freebsd}, lib.c`,
  },
  'environ-is-a-copy': {
    on: fromBerkeley,
    explanation: "{system}'s awk does not pass changes to ENVIRON on to commands.",
    portable: "Set the variable in the command's text.",
    source: `${apple}, src/tran.c; ${freebsd}, tran.c`,
  },
  'hash-order': {
    on: fromBerkeley,
    explanation:
      "{system}'s awk visits `for (key in array)` in the order of its hash table, even for the keys 1, 2, 3.",
    portable: 'Count from 1 to n, or pipe the output to sort.',
    source: `${apple}, src/tran.c; ${freebsd}, tran.c`,
  },

  // Syntax.
  'no-gawk-syntax': {
    on: everywhere,
    isCertain: true,
    explanation: "{system}'s awk has no switch, @include, |& or arrays of arrays.",
    portable: 'Use if, a second -f, a temporary file, or `array[i, j]`.',
    source: `${apple}, src/awkgram.y; ${freebsd}, awkgram.y; ${nawk}/awk.g.y; ${posix}, Grammar`,
  },
  'no-comparison-in-print': {
    on: everywhere,
    isCertain: true,
    explanation: "{system}'s awk refuses a comparison among print's arguments unless it is in parentheses.",
    portable: 'Write `print (a == b ? x : y)`.',
    source: `${apple}, src/awkgram.y; ${freebsd}, awkgram.y; ${nawk}/awk.g.y; ${posix}, Grammar`,
  },
  'no-concatenation-in-redirection': {
    on: bellLabs,
    isCertain: true,
    explanation: "{system}'s awk refuses a concatenation after print's >, >> or | unless it is in parentheses.",
    portable: 'Write `print > (name ".txt")`.',
    source: `${apple}, src/awkgram.y; ${freebsd}, awkgram.y; ${nawk}/awk.g.y`,
  },
  'no-newline-in-conditional': {
    on: everywhere,
    isCertain: true,
    explanation: "{system}'s awk refuses a newline after ? or :.",
    portable: 'End the line with a backslash.',
    source: `${apple}, src/awkgram.y; ${freebsd}, awkgram.y; ${nawk}/awk.g.y; ${posix}, Grammar`,
  },
  'no-next-in-function': {
    on: bellLabs,
    isCertain: true,
    explanation: "{system}'s awk refuses next and nextfile inside a function.",
    portable: 'Return a flag, and let the rule run next.',
    source: `${apple}, src/awkgram.y; ${freebsd}, awkgram.y; ${nawk}/awk.g.y`,
  },
  'no-nextfile': {
    on: strict,
    isCertain: true,
    explanation: "{system}'s awk takes nextfile for a variable, so the statement does nothing.",
    portable: 'Set a flag that skips records, and clear it when `FNR == 1`.',
    source: `${nawk}/awk.lx.l; ${posix}, Lexical Conventions`,
  },
  'no-delete-array': {
    on: strict,
    isCertain: true,
    explanation: "{system}'s awk cannot delete a whole array.",
    portable: 'Write `split("", array)`.',
    source: `${nawk}/awk.g.y; ${posix}, Grammar`,
  },
  'no-double-star': {
    on: { posix: '*' },
    isCertain: true,
    explanation: "{system}'s awk has no ** operator.",
    portable: 'Write ^.',
    source: `${posix}, Lexical Conventions`,
  },
  'no-func': {
    on: { posix: '*' },
    isCertain: true,
    explanation: "{system}'s awk does not take func for function.",
    portable: 'Write function.',
    source: `${posix}, Lexical Conventions`,
  },
  'decimal-constants': {
    on: everywhere,
    isCertain: true,
    explanation: "{system}'s awk has only decimal constants: 010 is ten, and 0x10 is 0 joined to the variable x10.",
    portable: 'Write the number in decimal.',
    source: `${apple}, src/lex.c; ${freebsd}, lex.c; ${nawk}/awk.lx.l; ${posix}, Lexical Conventions`,
  },
  'no-hex-escapes': {
    on: { posix: '*' },
    isCertain: true,
    explanation: "{system}'s awk has no \\x escape.",
    portable: 'Use an octal escape, such as \\033.',
    source: `${posix}, Regular Expressions`,
  },
  'long-hex-escapes': {
    on: { macos: '*', solaris: '*', netbsd: '*', illumos: '*' },
    isCertain: true,
    explanation: "{system}'s awk takes every hexadecimal digit after \\x in a string, not just two.",
    portable: 'Use an octal escape, such as \\033.',
    source: `${apple}, src/lex.c; ${nawk}/awk.lx.l`,
  },

  // Regular expressions.
  'no-gnu-regex-operators': {
    on: everywhere,
    isCertain: true,
    explanation: "{system}'s awk takes \\s, \\w, \\y, \\< and \\> in a regular expression for plain characters.",
    portable: 'Use brackets, such as `[ \\t]` and `[A-Za-z0-9_]`.',
    source: `${apple}, src/b.c; ${freebsd}, b.c; ${nawk}/b.c; ${posix}, Regular Expressions`,
  },
  'undefined-regex-escapes': {
    on: { posix: '*' },
    isCertain: true,
    explanation: '{system} does not define \\s, \\S, \\w, \\W, \\y or \\B in a regular expression.',
    portable: 'Use brackets, such as `[[:space:]]` and `[[:alnum:]_]`.',
    source: `${posix}, Regular Expressions`,
  },
  'slash-ends-bracket': {
    on: { ...bsdAndStrict, netbsd: '*', illumos: '*' },
    isCertain: true,
    explanation: "{system}'s awk ends a regular expression at a /, even inside brackets.",
    portable: 'Write `[\\/]`.',
    source: `${apple}, src/lex.c; ${freebsd}, lex.c; ${nawk}/awk.lx.l; ${posix}, Lexical Conventions`,
  },
  'strict-regex': {
    on: bellLabs,
    isCertain: true,
    explanation:
      "{system}'s awk refuses an empty alternative, a leading *, + or ?, and a ^ that is not at the start, and has no {,n}.",
    portable: 'Write `(a)?` for `(a|)`, {0,n} for {,n}, and escape a *, + or ^ that stands for itself.',
    source: `${apple}, src/b.c; ${freebsd}, b.c; ${nawk}/b.c`,
  },
  'no-intervals': {
    on: { solaris: '*', illumos: '*' },
    isCertain: true,
    explanation: "{system}'s awk takes the braces of a{2} for plain characters.",
    portable: 'Write the repeats out.',
    source: `${nawk}/b.c; ${oawk}/awk.lx.l`,
  },
  'no-character-classes': {
    on: { solaris: '*' },
    isCertain: true,
    explanation: "{system}'s awk has no classes such as [[:space:]].",
    portable: 'List the characters, as in `[ \\t]`.',
    source: `${nawk}/b.c; ${oawk}/awk.lx.l`,
  },

  // Input and output.
  'rs-first-character': {
    on: { macos: '<11', solaris: '*' },
    isCertain: true,
    explanation: "{system}'s awk uses only the first character of RS.",
    portable: 'Turn the separator into one character first, or collect lines in a variable.',
    source: `${oldApple}, src/lib.c; ${oawk}/lib.c`,
  },
  'no-regex-rs': {
    on: { posix: '*' },
    isCertain: true,
    explanation: '{system} does not define an RS of more than one character.',
    portable: 'Turn the separator into one character first, or collect lines in a variable.',
    source: `${posix}, Variables and Special Variables`,
  },
  'no-empty-separator': {
    on: { posix: '*' },
    explanation: '{system} does not define an empty field separator.',
    portable: 'Take single characters with substr.',
    source: `${posix}, Regular Expressions`,
  },
  'nf-keeps-record': {
    on: { macos: '<11', solaris: '*' },
    explanation: "{system}'s awk does not rebuild $0 when NF is assigned to.",
    portable: 'Add `$1 = $1` after the assignment.',
    source: `${oldApple}, src/tran.c; ${oawk}/tran.c`,
  },
  'no-empty-field-index': {
    on: { macos: '*' },
    explanation: "{system}'s awk refuses $x when x is unset or is not a number.",
    portable: 'Set the variable, or write `$(x + 0)`.',
    source: `${apple}, src/run.c`,
  },
  'nul-ends-string': {
    on: fromBerkeley,
    explanation: '{system}\'s awk ends a string or a record at a NUL, so RS = "\\0" is an empty RS.',
    portable: 'Change the NULs with tr before or after awk.',
    source: `${apple}, src/lib.c; ${freebsd}, lib.c`,
  },
  'nul-ends-regex-record': {
    on: { macos: '>=11', freebsd: '*', openbsd: '*' },
    explanation: "With an RS of several characters, {system}'s awk also ends a record at a NUL.",
    portable: 'Change the NULs with tr before awk.',
    source: `${freebsd}, b.c; ${apple}, src/b.c; elasticdog/transcrypt#213`,
  },
  'strtod-input': {
    on: { macos: '*' },
    explanation: "{system}'s awk reads 0x1f as 31, and words that start with inf or nan as those values.",
    portable: 'Check the text with a regular expression before using it as a number.',
    source: `${apple}, src/lib.c`,
  },
  'unsigned-infinity': {
    on: { macos: '*' },
    explanation: "{system}'s awk prints inf and nan without a sign.",
    portable: 'Avoid comparing the text of these values.',
    source: `${apple}, src/tran.c`,
  },
  'thirty-digits': {
    on: fromBerkeley,
    explanation: "{system}'s awk prints an integer of more than 30 digits with an exponent.",
    portable: 'Use `printf "%.0f"`.',
    source: `${apple}, src/tran.c; ${freebsd}, tran.c`,
  },
  'no-numbered-arguments': {
    on: { macos: '>=11', freebsd: '*', openbsd: '*' },
    explanation: "{system}'s awk refuses formats such as %2$s.",
    portable: 'Put the arguments in the order of the format.',
    source: `${apple}, src/run.c`,
  },
  'unknown-format-takes-argument': {
    on: fromBerkeley,
    explanation: "{system}'s printf uses up an argument for a stray %, and fails if there is none.",
    portable: 'Write %%, and print data with `printf "%s", text`.',
    source: `${apple}, src/run.c; ${freebsd}, run.c`,
  },
  'pipe-output-order': {
    on: fromBerkeley,
    explanation:
      "{system}'s awk orders its own buffered output and that of a command it prints to differently from gawk.",
    portable: 'Call fflush() and then close the command, before printing anything else.',
    source: `${apple}, src/run.c; ${freebsd}, run.c`,
  },
  'close-hides-status': {
    on: { macos: '>=11', freebsd: '*', openbsd: '*' },
    explanation: "{system}'s close returns 0 for a command that failed.",
    portable: 'Have the command print its status, or use system.',
    source: `${apple}, src/run.c; ${freebsd}, run.c`,
  },
  'close-returns-wait-status': {
    on: { macos: '<11' },
    explanation: "{system}'s close returns a command's exit status times 256.",
    portable: 'Have the command print its status, or use system.',
    source: `${oldApple}, src/run.c`,
  },
  'no-negative-zero': {
    on: { macos: '>=11', freebsd: '*', openbsd: '*' },
    explanation: "In {system}'s awk no result is -0, so printf gives 0.0 where gawk gives -0.0.",
    portable: 'Add 0 to the result.',
    source: `${apple}, src/tran.c; ${freebsd}, tran.c`,
  },
  'ranges-run-on': {
    on: fromBerkeley,
    isCertain: true,
    explanation: "In {system}'s awk a - after a range or a class starts another range, as in [a-z0-9-_].",
    portable: 'Put the - last in the brackets.',
    source: `${apple}, src/b.c; ${freebsd}, b.c`,
  },
  'unicode-escapes': {
    on: { freebsd: '*', openbsd: '*' },
    explanation: "{system}'s awk takes \\u and up to 8 hexadecimal digits for a character.",
    portable: 'Write the character itself, or its bytes in octal.',
    source: `${freebsd}, lex.c and b.c`,
  },
  'more-reserved-names': {
    on: { freebsd: '*', openbsd: '*' },
    isCertain: true,
    explanation: "In {system}'s awk, names such as or, and, compl and strftime can't be a variable's or a function's.",
    portable: 'Choose another name.',
    source: `${freebsd}, lex.c`,
  },

  // UTF-8.
  'counts-characters': {
    on: { freebsd: '*', openbsd: '*' },
    explanation: "In a UTF-8 locale, {system}'s length, substr and printf count characters, and mawk's count bytes.",
    portable: 'Run it with LC_ALL=C.',
    source: `${freebsd}, run.c`,
  },
  'counts-bytes': {
    on: { macos: '*' },
    explanation: "In a UTF-8 locale, {system}'s length, substr and printf count bytes, and gawk's count characters.",
    portable: 'Run it with LC_ALL=C, or count with wc -m.',
    source: `${apple}, src/run.c`,
  },
  'matches-characters': {
    on: { macos: '>=12', freebsd: '*', openbsd: '*' },
    explanation:
      "In a UTF-8 locale, {system}'s awk matches whole characters, and its toupper and tolower fail on bad bytes.",
    portable: 'Run it with LC_ALL=C.',
    source: `${apple}, src/b.c and src/run.c; ${freebsd}, b.c and run.c`,
  },
  'refuses-bad-utf-8': {
    on: { macos: '>=12' },
    explanation: "In a UTF-8 locale, {system}'s awk stops when a regular expression meets bytes that are not UTF-8.",
    portable: 'Run it with LC_ALL=C.',
    source: `${apple}, src/b.c and src/tran.c`,
  },

  // The awk of 1977, which is /usr/bin/awk on Solaris. With these off, what is left is its nawk.
  'old-options': {
    on: { solaris: '*' },
    isCertain: true,
    derails: true,
    explanation: "{system}'s old awk knows only -Fc, with one attached character, and one -f: it has no -v.",
    portable: useNewerAwk,
    source: `${oawk}/main.c`,
  },
  'old-words': {
    on: { solaris: '*' },
    isCertain: true,
    explanation:
      "{system}'s old awk has no function, do, delete, sub, gsub, match, toupper, tolower, close, system or rand, and takes those words for variables.",
    portable: useNewerAwk,
    source: `${oawk}/awk.lx.l`,
  },
  'old-variables': {
    on: { solaris: '*' },
    isCertain: true,
    explanation: "{system}'s old awk does not set FNR, ENVIRON, ARGC, ARGV, SUBSEP, RSTART or RLENGTH.",
    portable: useNewerAwk,
    source: `${oawk}/tran.c`,
  },
  'old-patterns': {
    on: { solaris: '*' },
    isCertain: true,
    explanation:
      "{system}'s old awk takes only comparisons and regular expressions as patterns, not 1, NF or !seen[$0]++.",
    portable: 'Write a comparison, such as `NF > 0`, or `{ print }` for 1.',
    source: `${oawk}/awk.g.y`,
  },
  'old-expressions': {
    on: { solaris: '*' },
    isCertain: true,
    explanation:
      "{system}'s old awk has no ?:, ^, `in` test, a[i, j] or regular expression in a string, and a comparison is not a value.",
    portable: useNewerAwk,
    source: `${oawk}/awk.g.y`,
  },
  'old-getline': {
    on: { solaris: '*' },
    isCertain: true,
    explanation: "{system}'s old awk has only plain getline, with no variable, file or command.",
    portable: useNewerAwk,
    source: `${oawk}/awk.g.y`,
  },
  'old-rule-order': {
    on: { solaris: '*' },
    isCertain: true,
    explanation: "{system}'s old awk takes one BEGIN, first, and one END, last, with no semicolon after either.",
    portable: 'Put BEGIN first and END last, and separate rules with newlines.',
    source: `${oawk}/awk.g.y`,
  },
  'old-line-breaks': {
    on: { solaris: '*' },
    isCertain: true,
    explanation: "{system}'s old awk refuses a newline after a comma, && or ||.",
    portable: 'End the line with a backslash.',
    source: `${oawk}/awk.g.y`,
  },
  'old-begin': {
    on: { solaris: '*' },
    explanation:
      "{system}'s old awk reads its input even if there is only BEGIN, and skips END after an exit in BEGIN.",
    portable: 'End a lone BEGIN with exit.',
    source: `${oawk}/run.c`,
  },
  'old-escapes': {
    on: { solaris: '*' },
    isCertain: true,
    explanation:
      "{system}'s old awk keeps the backslash of an octal or unknown escape in a string, and expands none in an operand.",
    portable: 'Use `sprintf("%c", 27)`.',
    source: `${oawk}/awk.lx.l; ${oawk}/lib.c`,
  },
  'old-separators': {
    on: { solaris: '*' },
    explanation:
      "{system}'s old awk uses only the first character of FS, of split's separator, and of OFS when it rebuilds $0.",
    portable: useNewerAwk,
    source: `${oawk}/lib.c; ${oawk}/run.c`,
  },
  'old-record': {
    on: { solaris: '*' },
    explanation: "{system}'s old awk cannot assign to $0.",
    portable: 'Keep the changed line in a variable.',
    source: `${oawk}/tran.c`,
  },
  'old-printf': {
    on: { solaris: '*' },
    explanation: "{system}'s old awk has no %i or %u, and its %c takes only a number.",
    portable: 'Use %d and %s.',
    source: `${oawk}/run.c`,
  },
  'old-limits': {
    on: { solaris: '*' },
    explanation:
      "{system}'s old awk allows 2559 bytes and 99 fields in a record, 148 in a string constant, and 10 output files.",
    portable: useNewerAwk,
    source: `${oawk}/lib.c; ${oawk}/awk.lx.l; ${oawk}/run.c`,
  },
} satisfies Record<string, Omit<Quirk, 'id'>>

export type AwkQuirkName = keyof typeof facts

export const awkQuirks: readonly Quirk[] = cite(
  sources,
  Object.entries(facts).map(([name, fact]) => ({ id: `awk/${name}`, ...fact })),
)
