import { runWith } from '../wrapper/code.js'
import type { ToolModel } from '../wrapper/model.js'
import { dashQuirk, takeDashAsFile } from './dash-operand.js'
import { bsdSource, everywhere } from './where.js'

export const wc: ToolModel = {
  quirks: [
    {
      id: 'wc/pads-counts',
      on: everywhere,
      source: `${bsdSource('wc/wc.c')}; POSIX.1-2017, wc`,
      explanation: "{system}'s wc may put blanks before each count.",
      portable: 'Compare with -eq, or strip them with $(($(wc -l <file))).',
    },
    dashQuirk,
  ],
  respell: { C: ['-m'] },
  shell: ['wc'],
  translate(call) {
    // Of -c and -m, only the last counts.
    const overruled = call.options.findLast(({ name }) => name === 'c' || name === 'm')?.name === 'c' ? 'm' : 'c'
    const options = call.gnuOptions(...(call.has('c') && call.has('m') ? [overruled] : []))
    return `_letters=${options.join('').replaceAll('-', '')}\n${runWith(options, takeDashAsFile(call.operands, call))}`
  },
}
