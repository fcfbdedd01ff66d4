// Each thing that one shell has and another lacks, and its portable form.
import type { Quirk, Where } from '../../quirk.js'
import type { BashQuirkId } from '../../tools/bash.js'
import { echoQuirk } from '../../tools/catalogue.js'
import { bsd, bsdAndStrict, strict } from '../../where.js'

/**
 * `on` lists the systems whose own sh is affected, and {system} stands for the shell, as in "FreeBSD's sh".
 * A rule named bash/... also holds for macOS's bash, which is 3.2, and one named bourne/... holds only for
 * Solaris's /bin/sh.
 */
export interface ShellRule extends Quirk {
  /** The shell layers that are affected, with blanks between them. */
  shells: string
}

const run = 'POSIX.1-2017, Shell Command Language; the shells named, run as sh on Debian 12'
const freebsdSh = "FreeBSD 15.1's bin/sh, read and run on Linux"
const autoconf = "Autoconf's manual, Portable Shell Programming"

const notBash: Where = { freebsd: '*', ...strict }
export const small = 'dash yash posh'
export const smallOrBusyBox = `${small} busybox`
export const allButBash = `${smallOrBusyBox} ksh mksh zsh`

const lacks = (on: Where, shells: string, feature: string, portable: string, source = run): Omit<ShellRule, 'id'> => ({
  on,
  shells,
  explanation: `{system} has no ${feature}.`,
  portable,
  source,
})
const bourne = (feature: string, portable: string): Omit<ShellRule, 'id'> =>
  lacks({ solaris: '*' }, '', feature, `${portable}, or run the script with /usr/xpg4/bin/sh there.`, autoconf)

export const facts = {
  'sh/no-double-brackets': lacks(notBash, small, '[[ ... ]]', 'Use test, or case for a pattern.'),
  'sh/no-arithmetic-command': lacks(notBash, smallOrBusyBox, '(( ... ))', 'Use $((...)) with test or an assignment.'),
  'sh/no-arithmetic-for': lacks(notBash, `${smallOrBusyBox} mksh`, 'for ((...))', 'Use a while loop.'),
  'sh/no-arithmetic-extensions': lacks(
    notBash,
    'dash yash',
    '++, --, ** or BASE#NUMBER in $((...))',
    'Write i=$((i + 1)), and strip leading zeros with ${n#0}.',
  ),
  'sh/no-old-arithmetic': lacks(notBash, `${smallOrBusyBox} ksh mksh`, '$[...]', 'Write $((...)).'),
  'sh/no-arrays': lacks(notBash, 'dash busybox posh', 'arrays', 'Use the positional parameters, with set --.'),
  'sh/no-append': lacks(notBash, smallOrBusyBox, '+=', 'Write name=$name$more.'),
  'sh/no-function-keyword': lacks(notBash, small, 'keyword "function"', 'Write name () { ...; }.'),
  'sh/no-odd-function-names': lacks(
    { macos: '*', ...strict },
    `${smallOrBusyBox} ksh bash`,
    'function names with a hyphen',
    'Use letters, digits and _.',
  ),
  'sh/no-select': lacks(notBash, smallOrBusyBox, 'select', 'Use a while loop with read.'),
  'sh/no-here-strings': lacks(notBash, 'dash busybox posh', '<<<', "Pipe from printf '%s\\n', or use a here-document."),
  // On macOS, lint gives bash/no-process-substitution-as-sh this id.
  'sh/no-process-substitution': lacks(notBash, `${small} mksh`, '<(...) or >(...)', 'Use a temporary file, or a pipe.'),
  'sh/no-joint-redirection': lacks(notBash, small, '&> or >&FILE', 'Write >file 2>&1.'),
  'sh/no-file-substitution': lacks(notBash, smallOrBusyBox, '$(<file)', 'Write $(cat file).'),
  'sh/no-dollar-quotes': lacks(strict, small, "$'...'", 'Use "$(printf ...)", or the character itself.'),
  'sh/no-brace-expansion': lacks(
    notBash,
    `${smallOrBusyBox} zsh`,
    '{a,b} or {1..9}',
    'Write the words out, or use a loop.',
  ),
  'sh/no-replacement': lacks(notBash, small, '${name/old/new}', 'Use ${name#pattern} and ${name%pattern}, or sed.'),
  'sh/no-substrings': lacks(
    notBash,
    small,
    '${name:offset:length}',
    'Use ${name#pattern} and ${name%pattern}, or cut.',
  ),
  'sh/no-indirection': lacks(notBash, allButBash, '${!name}', 'Use eval.'),
  'sh/no-caret-negation': lacks(strict, 'dash mksh posh', '[^...] in patterns', 'Write [!...].'),
  'sh/no-bash-variables': lacks(
    notBash,
    allButBash,
    'PIPESTATUS, FUNCNAME, BASH_SOURCE or BASH_REMATCH',
    'Do without it, or start the script with #!/usr/bin/env bash.',
  ),
  'sh/no-random': lacks(notBash, small, '$RANDOM', "Use $$, or awk 'BEGIN { srand(); print rand() }'."),
  'sh/no-uid': lacks(notBash, `${smallOrBusyBox} ksh mksh`, '$UID or $EUID', 'Use $(id -u).'),
  'sh/dot-searches-only-path': {
    on: strict,
    shells: 'dash bash yash posh mksh',
    source: run,
    explanation: 'In {system}, "." looks for a name with no slash on PATH, and not in the working folder.',
    portable: 'Write ./name.',
  },
  'sh/no-source': lacks(notBash, small, 'source', 'Write "." instead.'),
  'sh/no-local': lacks(
    { posix: '*' },
    'ksh',
    'local',
    'Run the function in a subshell, or give its variables a prefix.',
  ),
  'sh/no-declare': lacks(
    notBash,
    `${smallOrBusyBox} ksh mksh`,
    'declare',
    'Use a plain assignment, export or readonly.',
  ),
  'sh/no-typeset': lacks(
    { freebsd: '*', posix: '*' },
    'dash busybox posh',
    'typeset',
    'Use a plain assignment, export or readonly.',
  ),
  'sh/no-local-options': lacks(
    { freebsd: '*' },
    'dash busybox',
    'options for local',
    'Write plain local, and then readonly or export.',
    freebsdSh,
  ),
  'sh/no-bash-set-options': lacks(
    notBash,
    'dash yash posh',
    'set -o errtrace, functrace or posix',
    'Do without it, or start the script with #!/usr/bin/env bash.',
  ),
  'sh/signal-numbers': {
    on: bsd,
    shells: '',
    source: "sys/signal.h in FreeBSD and in Apple's xnu",
    explanation: 'On {system}, this number is another signal than on Linux, where USR1 is 10 and not 30.',
    portable: "Give the signal's name, as in kill -s USR1.",
  },
  'sh/no-let': lacks({ posix: '*' }, small, 'let', 'Write name=$((...)).'),
  'sh/no-folder-stack': lacks(notBash, 'dash busybox ksh mksh posh', 'pushd or popd', 'Use cd in a subshell.'),
  'sh/no-shopt': lacks(notBash, allButBash, 'shopt', 'Do without it, or start the script with #!/usr/bin/env bash.'),
  'sh/no-function-export': lacks(
    notBash,
    allButBash,
    'export -f',
    'Put the function in a file, and load it where it is needed.',
  ),
  'sh/no-type-options': lacks(notBash, 'dash posh', 'options for type', 'Use command -v.'),
  'sh/no-pipefail': lacks(strict, 'dash posh', 'set -o pipefail', "Write the first command's output to a file."),
  'sh/no-read-options': lacks(
    notBash,
    small,
    'read -a, -d, -n, -s or -u',
    'Use read -r with IFS, or dd for a count of bytes.',
  ),
  'sh/no-read-timeout': lacks(strict, small, 'read -t', 'Read in the background, and end that job after a sleep.'),
  'sh/no-exec-options': lacks(notBash, 'dash posh', 'exec -a', 'Start the program through a symlink of that name.'),
  'sh/no-high-descriptors': lacks(
    notBash,
    'dash ksh mksh zsh posh',
    'descriptors above 9 in a redirection',
    'Pick a number from 3 to 9. If the number is an argument, put a blank after it.',
  ),
  'sh/read-needs-a-name': lacks(notBash, small, 'read without a variable', 'Write read REPLY.'),
  'sh/no-trap-extensions': lacks(notBash, small, 'trap on ERR, DEBUG or RETURN', 'Trap EXIT, and look at $?.'),
  'sh/no-sig-prefix': lacks({ posix: '*' }, 'dash posh', 'signal names that start with SIG', 'Write INT for SIGINT.'),
  'test/no-double-equals': lacks(strict, 'dash posh', '== in test', 'Write =.'),
  'printf/no-hex-escapes': lacks(
    notBash,
    'dash yash',
    '\\xHH or \\uHHHH in printf',
    'Use an octal escape, such as \\033.',
  ),
  'printf/no-bash-extensions': lacks(
    notBash,
    'dash busybox yash',
    'printf -v or %q',
    'Use name=$(printf ...), and sed for quoting.',
  ),
  'echo/no-e': lacks(strict, small, 'echo -e or -E', 'Use printf.'),
  'echo/takes-one-option': {
    on: { freebsd: '*' },
    shells: '',
    source: freebsdSh,
    explanation: 'In {system}, echo takes one -n or one -e, and prints -ne, -E or a second option as text.',
    portable: 'Use printf.',
  },
  'echo/no-n': lacks(strict, 'yash', 'echo -n', 'Use printf.'),
  'sh/echo-takes-no-options': {
    ...echoQuirk,
    shells: '',
    explanation: echoQuirk.explanation.replace("{system}'s sh", '{system}'),
  },
  'echo/reads-backslashes': {
    on: { macos: '*', ...strict },
    shells: `${small} mksh`,
    source: run,
    explanation: "In {system}, echo reads escapes such as \\n, which bash's prints as they stand.",
    portable: "Use printf, with '%s\\n' to keep the backslashes.",
  },
  'test/no-and-or': {
    on: { posix: '*' },
    shells: '',
    source: 'POSIX.1-2017, test',
    explanation: '{system} need not have -a and -o in test, which are obsolescent.',
    portable: 'Join two tests with && or ||.',
  },
  'test/ambiguous-and-or': {
    on: { solaris: '*' },
    shells: `${allButBash} bash`,
    source: 'POSIX.1-2017, test, Application Usage',
    explanation: 'With -a or -o, test in {system} may misread a value such as "!", "(" or "=".',
    portable: 'Join two tests with && or ||.',
  },
  'sh/assignment-before-function': {
    on: bsdAndStrict,
    shells: 'ksh zsh',
    source: `${run}; Git's t/check-non-portable-shell.pl`,
    explanation: 'In {system}, VAR=value before a shell function may outlast the call, or not be exported.',
    portable: 'Export it in a subshell, or use test_env.',
  },
  'sh/signal-status': {
    on: {},
    shells: 'ksh yash',
    source: run,
    explanation: 'In {system}, a command that a signal ended has a status above 256, and not 128 plus the signal.',
    portable: 'Compare the name that kill -l "$status" prints.',
  },

  'bourne/no-dollar-parentheses': bourne('$(...)', 'Use backquotes'),
  'bourne/no-arithmetic': bourne('$((...))', 'Use expr'),
  'bourne/no-trimming': bourne('${#name}, ${name#pattern} or ${name%pattern}', 'Use expr or sed'),
  'bourne/no-negation': bourne('! before a command', 'Use if and else'),
  'bourne/no-export-with-value': bourne('export NAME=value', 'Assign first and then export'),
  'bourne/no-test-e': bourne('test -e', 'Use -f, -d or -r'),
} satisfies Record<string, Omit<ShellRule, 'id'>>

export type ShellRuleId = keyof typeof facts | BashQuirkId
