import { toBytes } from '../../base/bytes.js'
import { quote, quoteCommand } from '../../base/shell-quote.js'
import { gnu, runAsGiven, runWith } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { bsd, bsdSource } from './where.js'

const source = bsdSource('xargs/xargs.c')

export const xargs: ToolModel = {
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
  hardOptions: 'I',
  shell: ['xargs'],
  translate,
}

function translate(call: Call): string {
  const [command = 'echo', ...args] = call.operands
  const [marker, listMarker] = [call.value('I'), call.value('J')]
  const throughBash = (options: string[], script: string): string =>
    runWith(options, [toBytes(call.programs.bash ?? 'bash'), '-pc', script, 'xargs'])
  if (listMarker !== undefined) {
    const at = args.includes(listMarker) ? args.indexOf(listMarker) : args.length
    return throughBash(
      call.gnuOptions(),
      `exec ${quoteCommand([command, ...args.slice(0, at)])} "$@" ${quoteCommand(args.slice(at + 1))}`,
    )
  }
  if (marker === undefined || !call.shows('xargs/I-is-limited')) return runAsGiven(call)

  const [mostArguments, mostBytes] = [Number(call.value('R') ?? 5), Number(call.value('S') ?? 255)]
  const replaced = args
    .flatMap((word, index) => (word.includes(marker) ? [index] : []))
    .slice(0, mostArguments < 0 ? undefined : mostArguments)
  const words = args.map((word, index) =>
    replaced.includes(index) ? word.split(marker).map(quote).join('"$*"') : quote(word),
  )
  const checks = replaced.map(
    index =>
      `word=${words[index]}; test \${#word} -lt ${mostBytes} || { echo 'xargs: command line cannot be assembled, too long' >&2; exit 255; }\n`,
  )
  const run = throughBash(
    [...call.gnuOptions('I', 'L'), ...(call.has('n') ? [] : call.has('0') ? ['-n1'] : ['-L', call.value('L') ?? '1'])],
    `${checks.join('')}exec ${quote(command)} ${words.join(' ')}`,
  )
  // To GNU's xargs -L, a blank at a line's end joins it to the next.
  return call.has('0') ? run : `LC_ALL=C ${gnu(call, 'sed', '-u', '-E', 's/([^\\\\])[[:blank:]]+$/\\1/')} | ${run}`
}
