import { toBytes } from '../../base/bytes.js'
import { quote, quoteCommand } from '../../base/shell-quote.js'
import { bsdSource, freebsdSource, shellCmds } from '../systems/sources.js'
import { bsd } from '../where.js'
import { execGnu, gnu, note, runTool, spellCall } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

const source = bsdSource('xargs/xargs.c')

const bsdLong = 'exit/x interactive/p max-args=/n max-chars=/s max-procs=/P no-run-if-empty/r null/0 verbose/t'

export const xargs: ToolModel = {
  grammars: {
    macos: {
      short: '0E:I:J:L:n:oP:pR:S:s:rtx',
      long: bsdLong,
      since: { '--': '14', 'r': '11', 'S': '10.11' },
      source: shellCmds('xargs'),
    },
    freebsd: { short: '0E:I:J:L:n:oP:pR:S:s:rtx', long: bsdLong, source: freebsdSource('xargs') },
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
      on: bsd,
      source,
      explanation: "With no input, {system}'s xargs runs nothing, where GNU's runs the command once.",
      portable: 'Test for empty input first.',
    },
    {
      id: 'xargs/I-is-limited',
      on: bsd,
      source,
      explanation:
        "{system}'s xargs -I squeezes blanks, replaces in at most 5 arguments, and makes none longer than 255 bytes.",
      portable: 'Use a while read loop, or pass the item to sh -c as an argument.',
    },
  ],
  runsCommand: true,
  respell: { R: [], S: [], J: [] },
  translate,
}

function translate(call: Call): string {
  const [marker, listMarker] = [call.value('I'), call.value('J')]
  if (listMarker !== undefined) return run(call, insertList(call, listMarker))
  if (marker === undefined || !call.shows('xargs/I-is-limited')) return run(call, spellCall(call))
  const replace = run(call, replaceEach(call, marker))
  // To GNU's xargs -L, a blank at a line's end joins it to the next.
  const trimLines = gnu(call, 'sed', '-u', '-E', 's/([^\\\\])[[:blank:]]+$/\\1/')
  return call.has('0') ? replace : `LC_ALL=C ${trimLines} | { ${replace}; }`
}

/** The first byte is read here, to learn whether the input is empty. */
function run(call: Call, words: readonly string[]): string {
  const id = 'xargs/empty-input-runs-nothing'
  if (!call.mayShow(id) || call.has('r')) return runTool(call, words)
  const putBack = `if test -n "$_shport_first"; then printf %s "$_shport_first"; else printf '\\000'; fi`
  return `if LC_ALL=C IFS='' read -r -n 1 -d '' _shport_first
then ${runTool(call, ['-r', ...words])} < <(${putBack} && ${execGnu(call, 'cat')} 2>/dev/null)
fi
${note(id, call)}`
}

/** -J puts all the items in the place of one argument. */
function insertList(call: Call, marker: string): string[] {
  const [command = 'echo', ...args] = call.operands
  const at = args.includes(marker) ? args.indexOf(marker) : args.length
  const script = `exec ${quoteCommand([command, ...args.slice(0, at)])} "$@" ${quoteCommand(args.slice(at + 1))}`
  return throughBash(call, call.gnuOptions(), script)
}

function replaceEach(call: Call, marker: string): string[] {
  const [command = 'echo', ...args] = call.operands
  const [mostArguments, mostBytes] = [Number(call.value('R') ?? 5), Number(call.value('S') ?? 255)]
  const replaced = args
    .flatMap((word, index) => (word.includes(marker) ? [index] : []))
    .slice(0, mostArguments < 0 ? undefined : mostArguments)
  const words = args.map((word, index) =>
    replaced.includes(index) ? word.split(marker).map(quote).join('"$*"') : quote(word),
  )
  const refuse = "{ echo 'xargs: command line cannot be assembled, too long' >&2; exit 255; }"
  const checks = replaced.map(
    index => `_shport_word=${words[index]}; test \${#_shport_word} -lt ${mostBytes} || ${refuse}\n`,
  )
  const oneAtATime = call.has('0') ? ['-n1'] : ['-L', call.value('L') ?? '1']
  const options = [...call.gnuOptions('I', 'L'), ...(call.has('n') ? [] : oneAtATime)]
  return throughBash(call, options, `${checks.join('')}exec ${quote(command)} ${words.join(' ')}`)
}

function throughBash({ programs }: Call, options: readonly string[], script: string): string[] {
  return [...options, '--', toBytes(programs.bash ?? 'bash'), '-pc', script, 'xargs']
}
