import { runWith } from '../wrapper/code.js'
import type { ToolModel } from '../wrapper/model.js'
import { bsd, bsdSource, everywhere } from './where.js'

export const wc: ToolModel = {
  quirks: [
    { id: 'wc/pads-counts', on: everywhere, source: `${bsdSource('wc/wc.c')}; POSIX.1-2017, wc`,
      explanation: "{system}'s wc may put blanks before each count.",
      portable: 'Compare with -eq, or strip them with $(($(wc -l <file))).' },
    { id: 'wc/dash-is-a-file', on: bsd, source: bsdSource('wc/wc.c'),
      explanation: "{system}'s wc takes - as a file's name.", portable: 'Give no operand.' },
  ],
  respell: { C: ['-m'] },
  shell: ['wc'],
  translate: call => runWith(call.gnuOptions(), call.operands.map(file => file === '-' && call.shows('wc/dash-is-a-file') ? './-' : file)),
}
