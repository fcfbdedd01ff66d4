import { quote } from '../../base/shell-quote.js'
import { bsdSource, freebsdSource, textCmds } from '../systems/sources.js'
import { bsd } from '../where.js'
import { callTool, gnu, print, runWith } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

const bsdLong = 'blocks=/b bytes=/c lines=/n quiet/q silent/q verbose/v'

export const tail: ToolModel = {
  grammars: {
    macos: {
      short: 'Fb:c:fn:qrv',
      long: bsdLong,
      takesNumber: true,
      since: { '--': '12.3', 'v': '10.11' },
      source: textCmds('tail'),
    },
    freebsd: { short: 'Fb:c:fn:qrv', long: bsdLong, takesNumber: true, source: freebsdSource('tail') },
    // -b, -c and -l are units and take no value: the last five bytes are "tail -5c".
    solaris: {
      short: 'bcflr',
      takesNumber: true,
      usageStatus: 2,
      source: 'tail(1) of July 2005, in illumos/illumos-gate',
    },
    posix: { short: 'c:fn:', takesNumber: true, source: 'POSIX tail' },
  },
  insteadOf: {
    '-n': "Use the old form, tail -N, or sed -n '$p'.",
  },
  quirks: [
    {
      id: 'tail/r-reverses',
      on: { ...bsd, solaris: '*' },
      source: bsdSource('tail/tail.c'),
      explanation: "{system}'s tail -r prints lines in reverse, which GNU's can't.",
      portable: "Use sed -n '1!G;h;$p'.",
    },
  ],
  prepare: splitOldForm,
  translate,
}

// The count of the old form is set apart, because Solaris has that form and no -n.
const oldCount = '\0'

/** As in "tail +2" and "tail -5c". */
function splitOldForm(args: string[]): string[] {
  const [, count, unit, flags] = /^([-+]\d+|\+)([bcl]?)([Ffr]*)$/.exec(args[0] ?? '') ?? []
  if (count === undefined) return args
  return [
    ...(flags ? [`-${flags}`] : []),
    ...args.slice(1),
    `${oldCount}${unit || 'l'}${count === '+' ? '+10' : count}`,
  ]
}

function translate(call: Call): string {
  const files = call.operands.filter(operand => !operand.startsWith(oldCount))
  const extent = spellExtent(call)
  if (!call.has('r') || !call.shows('tail/r-reverses')) {
    return runWith(call, [...call.gnuOptions('b', 'c', 'n', '#', 'l'), ...extent], files)
  }
  const hasHeadings = call.has('v') || (files.length > 1 && !call.has('q'))
  const steps = (files.length > 0 ? files : ['-']).map((file, index) => {
    const heading = hasHeadings ? `${print(`${index > 0 ? '\n' : ''}==> ${file} <==\n`)} && ` : ''
    return `${heading}${reverse(file, extent, call)} || _shport_status=1`
  })
  return ['_shport_status=0', ...steps, 'exit "$_shport_status"'].join('\n')
}

function spellExtent(call: Call): string[] {
  const old = call.operands.find(operand => operand.startsWith(oldCount))
  const given = call.options.findLast(({ name }) => 'bcn#'.includes(name))
  const [unit, count] = given ? [given.name, given.value] : [old?.charAt(1), old?.slice(2)]
  if (count === undefined) return []
  if (unit !== 'b') return [unit === 'c' ? '-c' : '-n', count]
  return ['-c', count.startsWith('+') ? `+${Math.max(0, Number(count) - 1) * 512 + 1}` : `${count}b`]
}

/** tail itself complains of a file that can't be read, since a pipeline would lose the status. */
function reverse(file: string, extent: readonly string[], call: Call): string {
  const check =
    file === '-' ? ':' : `test -f ${quote(file)} && test -r ${quote(file)} || ${callTool(call, ['-n0', '--', file])}`
  const tac =
    extent.length > 0
      ? `${callTool(call, [...extent, '--', file])} | ${gnu(call, 'tac')}`
      : gnu(call, 'tac', '--', file)
  return `{ ${check}; } && ${tac}`
}
