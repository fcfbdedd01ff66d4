// How macOS's bash, which is 3.2, differs from today's. shells/bash32/ imitates these, and lint looks for them.
import type { Quirk } from '../quirk.js'

/** {system} stands for the shell, as in "macOS's bash 3.2". */
type Fact = Omit<Quirk, 'id' | 'on'>

const source = "Apple's bash-140, run on Linux beside bash 4.4 to 5.2"

const lacks = (feature: string, portable: string): Fact => ({
  isCertain: true,
  explanation: `{system} has no ${feature}.`,
  portable,
  source,
})
const differs = (explanation: string, portable: string): Fact => ({ explanation, portable, source })
const breaks = (explanation: string, portable: string): Fact => ({ ...differs(explanation, portable), isCertain: true })

export const bashFacts = {
  'bash/version': {
    ...differs('In {system}, BASH_VERSION and BASH_VERSINFO say 3.2.57.', 'Skip there, or do without what is newer.'),
    sign: /bash.*(?:\b[345]\b|version)|3\.2\.57/i,
  },
  'bash/no-kernel-files': {
    ...differs(
      '{system} finds no file in /proc or /sys, since macOS has neither.',
      'Ask ps, sysctl or getconf, or choose by uname.',
    ),
    source: 'Apple files-972, hierarchy',
  },

  'bash/no-coproc': lacks('coproc', 'Use mkfifo.'),
  'bash/no-error-pipe': lacks('|& for a pipe', 'Write 2>&1 |.'),
  'bash/no-joint-append': lacks('&>>', 'Write >>file 2>&1.'),
  'bash/no-named-descriptors': lacks('{name}>file', 'Pick a number from 3 to 9.'),
  'bash/no-fall-through': lacks(';& or ;;& in case', 'Repeat the commands, or put them in a function.'),
  'bash/no-test-v': lacks('test -v', 'Write test -n "${name+set}".'),
  'bash/no-double-negation': lacks('"! !", or "!" with no command', 'Write ! { ! command; }.'),
  'bash/keyword-needs-semicolon': breaks(
    'In {system}, then, do or } straight after ]] or )) is a syntax error.',
    'Put a semicolon before it.',
  ),
  'bash/function-needs-parentheses': breaks(
    'In {system}, "function name ( commands )" is a syntax error.',
    'Write name () ( commands ).',
  ),
  'bash/pattern-needs-extglob': breaks(
    'In {system}, a pattern such as @(a|b) is a syntax error in [[ ]], unless extglob was on before the command was read.',
    'Put shopt -s extglob on a line of its own, above the command and outside any function.',
  ),
  'bash/no-process-substitution-as-sh': breaks(
    'As sh, or in POSIX mode, {system} takes <(...) for a syntax error.',
    'Use a temporary file, or start the script with #!/usr/bin/env bash.',
  ),
  'bash/substitution-ends-by-counting': breaks(
    '{system} finds the end of $(...) by counting quotes and parentheses, even in a case, a here-document or a comment.',
    'Write (pattern) in a case, or move the code into a function and call that.',
  ),

  'bash/no-case-conversion': lacks('${name^^} or ${name,,}', 'Use tr.'),
  'bash/no-transformations': lacks('${name@Q} and its kin', 'Use printf %q in bash, or sed.'),
  'bash/no-negative-subscripts': lacks(
    'negative subscripts or lengths',
    'Count from the start, as in ${list[${#list[@]}-1]}.',
  ),
  'bash/no-sequence-steps': lacks('step or leading zeros in {1..9}', 'Use a while loop with printf.'),
  'bash/no-newer-variables': lacks(
    'BASHPID, EPOCHSECONDS, EPOCHREALTIME, SRANDOM, BASHOPTS or BASH_XTRACEFD',
    "Use sh -c 'echo $PPID', date or shopt.",
  ),
  'bash/no-unicode-escapes': lacks('\\u or \\U escapes', 'Write the character itself, or its bytes as \\xHH.'),
  'bash/empty-array-is-unset': breaks(
    'Under set -u, {system} takes an empty array for an unset variable.',
    'Write ${list[@]+"${list[@]}"}.',
  ),
  'bash/braced-arguments-are-unset': breaks(
    'Under set -u, {system} takes ${@} and ${*} for unset variables when there are no arguments.',
    'Write "$@" or "$*", with no braces.',
  ),
  'bash/trimming-ignores-nounset': differs(
    'Under set -u, {system} takes ${name#pattern}, ${name/old/new} and ${name:1} of an unset variable for empty text.',
    'Give the variable a value first, or check it with ${name?}.',
  ),
  'bash/skipped-branch-divides': breaks(
    '{system} works out what ?:, && or || skips in arithmetic, with 0 for every name, and so fails on a division there.',
    'Use an if.',
  ),
  'bash/assigned-list-is-split': differs(
    'In name=${list[*]}, {system} joins the elements with spaces, whatever IFS is.',
    'Quote it: name="${list[*]}".',
  ),
  'bash/quotes-in-arithmetic': breaks(
    'In {system}, double quotes in $((...)) or in ${name:offset} are a syntax error.',
    'Leave the quotes out.',
  ),
  'bash/replacement-keeps-quotes': differs(
    'In "${name/old/new}", {system} keeps the quotes and backslashes of the new text.',
    'Put the text in a variable, or assign the result with no outer quotes: result=${name/old/"$new"}.',
  ),
  'bash/pattern-ends-at-quoted-slash': differs(
    'In ${name/old/new}, {system} ends the pattern at a slash, even one in quotes.',
    'Write \\/, or put the pattern in a variable.',
  ),
  'bash/slice-is-one-word': differs(
    'With no space in IFS, {system} joins "${list[@]:1}" or "${list[@]/a/b}" into one word.',
    'Keep a space in IFS, or use shift or a loop.',
  ),
  'bash/slice-leaves-out-zero': differs('In {system}, ${@:0} starts at $1.', 'Write "$0" "$@".'),
  'bash/here-string-is-split': differs(
    '{system} splits an unquoted here-string at IFS, and joins the fields with spaces.',
    'Quote it: <<<"$text".',
  ),
  'bash/braces-in-nested-quotes': differs(
    'In an argument such as "$(command "{a,b}")", {system} expands the braces and runs the command twice.',
    'Assign the result to a variable first.',
  ),
  'bash/substitution-joins-lines': differs(
    'Inside $(...), {system} drops a backslash and its line end from a quoted here-document.',
    'Move the here-document into a function, and call that.',
  ),

  'bash/no-associative-arrays': lacks('associative arrays', 'Use case, files, or variables whose names hold the key.'),
  'bash/no-declare-options': lacks('declare -g, -l, -n or -u', 'Use a plain assignment, tr or eval.'),
  'bash/no-mapfile': lacks('mapfile or readarray', 'Use a while read loop.'),
  'bash/no-newer-options': lacks(
    'newer options of builtins, such as globstar, lastpipe, inherit_errexit, wait -n, read -N or printf %(...)T',
    'Do without it, or check BASH_VERSINFO first.',
  ),
  'bash/no-not-found-handler': lacks('command_not_found_handle', 'Ask command -v first.'),
  'bash/read-takes-whole-seconds': breaks(
    'In {system}, read -t takes only whole seconds, and fails at once for 0.',
    'Give -t 1, or choose the value by BASH_VERSINFO.',
  ),
  'bash/read-timeout-is-one': differs(
    'In {system}, a read that times out returns 1, as at the end of the input.',
    'Take any failure for a timeout there.',
  ),
  'bash/echo-keeps-escape-e': breaks('In {system}, echo prints \\e as it stands.', 'Write \\033, or use printf.'),
  'bash/declared-is-set': differs(
    'In {system}, "local name" sets the variable to empty text.',
    'Give it a value, as in local list=(), or unset it next.',
  ),
  'bash/readonly-array-is-local': differs(
    'In a function, {system} makes the array of readonly name=(...) or export name=(...) local.',
    'Assign the array first, and then write readonly name.',
  ),
  'bash/assignment-outlasts-function': differs(
    'As sh, {system} keeps NAME=value set and exported after the function that it stands before.',
    'Export it in a subshell.',
  ),
  'bash/assignment-reaches-input': differs(
    'In IFS=, read < <(command), {system} runs the command with that IFS too.',
    'Put the output in a variable first.',
  ),
  'bash/declare-p-ignores-f': breaks('In {system}, declare -pf looks for a variable.', 'Write declare -f.'),
  'bash/type-needs-only-one': differs(
    'In {system}, type succeeds if it finds any of its names.',
    'Ask for each in turn.',
  ),
  'bash/unset-needs-f': breaks(
    'In {system}, unset refuses the name of a function such as my-function unless it has -f.',
    'Write unset -f.',
  ),
  'bash/ages-are-whole-seconds': differs(
    'In {system}, -nt and -ot see no fractions of a second.',
    'Set the times with touch -t, or sleep for a second in between.',
  ),
  'bash/declare-quotes-arrays': differs(
    'In {system}, declare -p prints an array in single quotes, and a line end as it stands.',
    'Read the elements with "${list[@]}".',
  ),
  'bash/cd-ignores-more-operands': differs('In {system}, cd ignores all operands but the first.', 'Quote the path.'),
  'bash/source-reads-no-pipe': breaks(
    'In {system}, source reads nothing from <(...) or a pipe, and succeeds.',
    'Write eval "$(command)".',
  ),

  'bash/errexit-ignores-conditions': differs(
    'In {system}, a failing [[ ]] or (( )) trips neither set -e nor a trap on ERR.',
    'Add || false, or use [ ].',
  ),
  'bash/errexit-ignores-redirections': differs(
    'In {system}, a loop whose input file is missing does not trip set -e.',
    'Add || exit after the redirection.',
  ),
  'bash/errexit-holds-in-substitution': differs(
    'In {system}, set -e holds inside $(...) even where its status is tested.',
    'Check each command with || exit.',
  ),
  'bash/err-trap-ignores-subshells': differs(
    'In {system}, a failing ( ) does not trip a trap on ERR.',
    'Add || false after it.',
  ),
  'bash/err-trap-has-function-line': differs(
    'In a trap on ERR, {system} gives LINENO the first line of the function that the failed command is in.',
    'Do not count on the line there.',
  ),
  'bash/errexit-holds-in-source': breaks(
    'Under set -e, {system} exits if a sourced file is missing or a command in it fails, even before || or in an if.',
    'Test for the file first, and put set +e before source.',
  ),
  'bash/abort-has-status-zero': differs(
    'When an unset variable or a bad substitution ends {system} under set -e, an EXIT trap makes the status 0.',
    'Set a variable on the last line, and have the trap exit 1 without it.',
  ),
} satisfies Record<string, Fact>

export type BashQuirkId = keyof typeof bashFacts

export const bashQuirks: readonly Quirk[] = Object.entries<Fact>(bashFacts).map(([id, fact]) => ({
  ...fact,
  id,
  on: { macos: '*' },
  explanation: fact.explanation.replace('{system}', "{system}'s bash 3.2"),
}))
