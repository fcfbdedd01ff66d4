import lt from 'semver/functions/lt.js'
import { toBytes } from '../../base/bytes.js'
import { quote, quoteCommand } from '../../base/shell-quote.js'
import { bsdSource, freebsdSource, illumosSource, netbsdSource, openbsdSource, shellCmds } from '../systems/sources.js'
import { bsd, everyBsd, openAndNetBsd, sunos } from '../where.js'
import { callTool, execGnu, gnu, print, runAsGiven, runTool } from '../wrapper/code.js'
import { decline, Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { note } from '../wrapper/record.js'

const source = `${bsdSource('xargs/xargs.c')}; OpenBSD's of 2022, NetBSD 10.1's and illumos's of 2026`

const bsdLong = 'exit/x interactive/p max-args=/n max-chars=/s max-procs=/P no-run-if-empty/r null/0 verbose/t'

export const xargs: ToolModel = {
  grammars: {
    macos: {
      short: '0E:I:J:L:n:oP:pR:S:s:rtx',
      long: bsdLong,
      since: { '--': '14', 'r': '11', 'S': '11' },
      source: shellCmds('xargs'),
    },
    freebsd: { short: '0E:I:J:L:n:oP:pR:S:s:rtx', long: bsdLong, source: freebsdSource('xargs') },
    openbsd: { short: '0E:I:J:L:n:oP:pR:s:rtx', source: openbsdSource('xargs', '2022') },
    netbsd: { short: '0E:I:J:L:n:oP:pR:S:s:rtx', source: netbsdSource('xargs') },
    illumos: { short: '0E:I:L:P:e::i::l::n:ps:tx', usageStatus: 2, source: illumosSource('xargs', '2026') },
    solaris: { short: 'E:I:L:e::i::l::n:ps:tx', usageStatus: 2, source: 'OpenSolaris cmd/xargs/xargs.c' },
    posix: { short: 'E:I:L:n:ps:tx', source: 'POSIX xargs' },
  },
  insteadOf: {
    '-d': 'Use tr to turn the delimiter into NULs, and -0.',
    '-r': 'Test for empty input first.',
    '-0': 'Use find with -exec ... {} +.',
  },
  quirks: [
    {
      id: 'xargs/empty-input-runs-nothing',
      on: { ...bsd, netbsd: '*', illumos: '*' },
      source,
      explanation: "With no input, {system}'s xargs runs nothing, where GNU's runs the command once.",
      portable: 'Test for empty input first.',
    },
    {
      id: 'xargs/drops-empty-items',
      on: everyBsd,
      source,
      explanation: "{system}'s xargs -0 leaves out an empty item, where GNU's passes an empty argument.",
      portable: 'Put a character before each item, and take it off in the command.',
    },
    {
      id: 'xargs/I-is-limited',
      on: everyBsd,
      source,
      explanation:
        "{system}'s xargs -I squeezes blanks, replaces in at most 5 arguments, and makes none longer than 255 bytes.",
      portable: 'Use a while read loop, or pass the item to sh -c as an argument.',
    },
    {
      id: 'xargs/fails-with-1',
      on: { ...bsd, solaris: '*' },
      sign: /\b12[345]\b/,
      source: `${bsdSource('xargs/xargs.c')}; OpenSolaris cmd/xargs/xargs.c`,
      explanation: "When a command fails, {system}'s xargs exits 1, and GNU's 123, 124 or 125.",
      portable: 'Test only that the status is not 0.',
    },
    {
      id: 'xargs/x-needs-n',
      on: everyBsd,
      isCertain: true,
      source,
      explanation: "{system}'s xargs refuses -x without -n.",
      portable: 'Add -n, or leave out -x.',
    },
    {
      id: 'xargs/underscore-ends-input',
      on: sunos,
      source: `OpenSolaris cmd/xargs/xargs.c; ${illumosSource('xargs', '2026')}`,
      sign: /(?:^|\s)_(?:\s|$)/,
      explanation: "{system}'s xargs stops at an item that is a lone underscore.",
      portable: "Add -E ''.",
    },
  ],
  runsCommand: true,
  uses: ['stdbuf'],
  effects: { alike: '0 E P e i l o p s x', translated: 'I J L R S n r t' },
  translate,
}

const mostItems = '5000'

function translate(call: Call): string {
  if (call.system === 'posix') return runAsGiven(call)
  if (call.system in sunos) return translateForSolaris(call)
  checkOptions(call)
  const { name: placing, value: marker = '' } = call.options.findLast(({ name }) => name === 'I' || name === 'J') ?? {}
  const grouping = spellGrouping(call)
  const options = [...call.gnuOptions('I', 'J', 'L', 'R', 'S', 'n', 'r', 't'), ...grouping]
  // -t and -p would show our script, and GNU's -t quotes what it shows.
  const needsScript = placing !== undefined || (call.has('t') && !call.has('p'))
  if (placing && call.has('p')) decline(`xargs -p with -${placing}`)
  const script =
    placing === 'I' && call.operands.length > 0 ? replaceEach(call, marker) : insertList(call, placing && marker)
  const command = needsScript ? [toBytes(call.programs.bash ?? 'bash'), '-pc', script, 'xargs'] : call.operands
  const code = runUnlessEmpty(call, [...options, '--', ...command], needsScript)
  if (call.has('0')) return placing === 'I' ? code : dropEmptyItems(call) + code
  // To GNU's xargs -L, a blank at a line's end joins it to the next. Apple's and OpenBSD's -L do that too.
  const endsAtEachLine = grouping[0] === '-L' && (placing === 'I' || !['macos', 'openbsd'].includes(call.system))
  const trimLines = gnu(call, 'sed', '-u', '-E', 's/([^\\\\])[[:blank:]]+$/\\1/')
  return endsAtEachLine ? `LC_ALL=C ${trimLines} | { ${code}\n}` : code
}

function translateForSolaris(call: Call): string {
  const endsAtUnderscore = !call.has('0', 'E', 'e') && call.shows('xargs/underscore-ends-input')
  const options = [...(endsAtUnderscore ? ['-E_'] : []), ...call.gnuOptions()]
  return runUnlessEmpty(call, [...options, '--', ...call.operands], false)
}

function checkOptions(call: Call): void {
  const usage = 'usage: xargs [-0opt] [-I replstr [-R replacements] [-S replsize]] [-n number [-x]] ...'
  if (call.has('R', 'S') && !call.has('I')) throw new Refusal(usage)
  if (call.has('x') && !call.has('n')) refuseIf(call, 'xargs/x-needs-n', usage)
  if (call.value('I') === '' || call.value('J') === '') throw new Refusal('replstr may not be empty')
  if (call.value('R') === '0') throw new Refusal('-R 0: must be non-zero')
}

/** How many items or lines each command gets. -I asks for a line, and leaves the limit of -n in force. */
function spellGrouping({ options, system, has, value }: Call): string[] {
  const last = options.findLast(({ name }) => ['I', 'L', 'n'].includes(name))
  if (!last) return ['-n', mostItems]
  const itemCount = system === 'macos' && last.name === 'L' ? undefined : value('n')
  const lineCount = last.name === 'I' ? '1' : (value('L') ?? (has('I') ? '1' : undefined))
  const cancelsLines = system === 'macos' && last.name === 'n'
  if (itemCount === undefined) return [has('0') ? '-n' : '-L', lineCount ?? '1']
  if (cancelsLines && has('I')) return ['-n', '1']
  if (lineCount === undefined || cancelsLines || itemCount === '1') return ['-n', itemCount]
  return decline('xargs with limits on both the lines and the items')
}

/** stdbuf has sed hand on each item at once. sed's own -u would read a byte at a time. */
function dropEmptyItems(call: Call): string {
  const id = 'xargs/drops-empty-items'
  if (!call.mayShow(id)) return ''
  const script = ['-z', '-e', '/./b', '-e', 's/^/empty/w /dev/fd/8', '-e', 'd']
  const { stdbuf, sed = 'sed' } = call.programs
  const filter = stdbuf ? gnu(call, 'stdbuf', '-o0', toBytes(sed), ...script) : gnu(call, 'sed', '-u', ...script)
  const findsNone = `{ test -z "$(LC_ALL=C ${filter} 8>&1 >&9)"; } 9>&1 2>/dev/null`
  return `exec < <(${findsNone} || { ${note(id, call)}; })\n`
}

/** The first byte is read here, to learn whether the input is empty. */
function runUnlessEmpty(call: Call, words: readonly string[], checksCommand: boolean): string {
  const id = 'xargs/empty-input-runs-nothing'
  const isForGnu = !call.mayShow(id) || (call.has('r') && !checksCommand)
  if (isForGnu) return withOwnStatus(call, callTool(call, call.has('r') ? ['-r', ...words] : words))
  const [command = 'echo'] = call.operands
  const notFound = `{ ${print(`xargs: ${command}: No such file or directory\n`)} >&2; exit 127; }`
  const putBack = `if test -n "$_shport_first"; then printf %s "$_shport_first"; else printf '\\000'; fi`
  const run = `(${runTool(call, ['-r', ...words])} < <(${putBack} && ${execGnu(call, 'cat')} 2>/dev/null))`
  return `if LC_ALL=C IFS='' read -r -n 1 -d '' _shport_first
then ${checksCommand ? `test -e ${quote(command)} || type -P -- ${quote(command)} >/dev/null || ${notFound}` : ''}
${withOwnStatus(call, run)}
fi
${call.has('r') ? '' : note(id, call)}`
}

function withOwnStatus(call: Call, command: string): string {
  if (!call.mayShow('xargs/fails-with-1')) return `${command}\nexit`
  return `${command}
_shport_status=$?
case $_shport_status in 12[345]) ${note('xargs/fails-with-1', call)}; exit 1 ;; esac
exit "$_shport_status"`
}

/** A script that runs the command with its own arguments in the place of the marker, or else at the end. */
function insertList(call: Call, marker: string | undefined): string {
  const [command = 'echo', ...args] = call.operands
  const at = marker !== undefined && args.includes(marker) ? args.indexOf(marker) : args.length
  return startCommand(call, `${quoteCommand([command, ...args.slice(0, at)])} "$@" ${quoteCommand(args.slice(at + 1))}`)
}

function replaceEach(call: Call, marker: string): string {
  call.shows('xargs/I-is-limited')
  const [command = 'echo', ...args] = call.operands
  const [mostArguments, mostBytes] = [Number(call.value('R') ?? 5), Number(call.value('S') ?? 255)]
  const replaced = args
    .flatMap((word, index) => (word.includes(marker) ? [index] : []))
    .slice(0, mostArguments < 0 ? undefined : mostArguments)
  const refuse = "{ echo 'xargs: command line cannot be assembled, too long' >&2; exit 255; }"
  const keepsMarker = call.system in openAndNetBsd || (call.system === 'macos' && lt(call.release, '14.0.0'))
  const build = (index: number): string => {
    const [name, word = ''] = [`_shport_word${index}`, args[index]]
    const tooLong = keepsMarker ? `${name}=${quote(word)}` : refuse
    return `${name}=${word.split(marker).map(quote).join('"$*"')}; test \${#${name}} -lt ${mostBytes} || ${tooLong}\n`
  }
  const words = args.map((word, index) => (replaced.includes(index) ? `"$_shport_word${index}"` : quote(word)))
  // With no input OpenBSD's runs the command as it stands.
  const standIn = call.system === 'openbsd' ? `test $# -gt 0 || set -- ${quote(marker)}\n` : ''
  return standIn + replaced.map(build).join('') + startCommand(call, [quote(command), ...words].join(' '))
}

function startCommand(call: Call, words: string): string {
  return `set -- ${words}\n${call.has('t') ? `printf '%s\\n' "$*" >&2\n` : ''}exec -- "$@"`
}
