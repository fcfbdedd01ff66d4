import { gnu, print, runWith } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { bsd, bsdSource } from './where.js'

export const tail: ToolModel = {
  quirks: [
    {
      id: 'tail/r-reverses',
      on: { ...bsd, solaris: '*' },
      source: bsdSource('tail/tail.c'),
      explanation: "{system}'s tail -r prints lines in reverse, which GNU's can't.",
      portable: "Use sed -n '1!G;h;$p'.",
    },
  ],
  hardOptions: 'brl',
  shell: ['tail'],
  prepare: splitOldForm,
  translate,
}

// The count of the old form is set apart, because Solaris has that form and no -n.
const oldCount = '\0'

/** As in "tail +2" and "tail -5c". */
function splitOldForm(args: string[]): string[] {
  const [, count, unit = '', flags = ''] = /^([-+]\d+|\+)([bcl]?)([Ffr]*)$/.exec(args[0] ?? '') ?? []
  return count === undefined
    ? args
    : [...(flags ? [`-${flags}`] : []), ...args.slice(1), `${oldCount}${unit || 'l'}${count === '+' ? '+10' : count}`]
}

function translate(call: Call): string {
  const files = call.operands.filter(operand => !operand.startsWith(oldCount))
  const old = call.operands.find(operand => operand.startsWith(oldCount))
  const given = call.options.findLast(({ name }) => 'bcn#'.includes(name))
  const [unit, count] = given ? [given.name, given.value] : [old?.charAt(1), old?.slice(2)]
  const extent =
    count === undefined
      ? []
      : unit === 'b'
        ? ['-c', count.startsWith('+') ? `+${Math.max(0, Number(count) - 1) * 512 + 1}` : `${count}b`]
        : [unit === 'c' ? '-c' : '-n', count]
  if (!call.has('r') || !call.shows('tail/r-reverses'))
    return runWith([...call.gnuOptions('b', 'c', 'n', '#', 'l'), ...extent], files)

  const hasHeadings = call.has('v') || (files.length > 1 && !call.has('q'))
  const steps = (files.length > 0 ? files : ['-']).map((file, index) =>
    [
      ...(hasHeadings ? [print(`${index > 0 ? '\n' : ''}==> ${file} <==\n`)] : []),
      count === undefined
        ? gnu(call, 'tac', '--', file)
        : `${gnu(call, 'tail', '-n0', '--', file === '-' ? '/dev/null' : file)} && ${gnu(call, 'tail', ...extent, '--', file)} | ${gnu(call, 'tac')}`,
    ].join(' && '),
  )
  return `_status=0\n${steps.map(step => `${step} || _status=1\n`).join('')}exit $_status`
}
