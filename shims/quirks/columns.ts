// cut and paste.
import { gnu, refuseIf, runAsGiven, runWith } from '../wrapper/code.js'
import type { ToolModel } from '../wrapper/model.js'
import { bsdSource, everywhere } from './where.js'

export const cut: ToolModel = {
  hardOptions: 'w',
  translate: call => call.has('w')
    ? `${gnu(call, 'sed', '-E', '-s', 's/[[:blank:]]+/\\t/g', '--', ...call.operands)} | ${runWith(call.gnuOptions('w'), [])}`
    : runAsGiven(call),
}

export const paste: ToolModel = {
  quirks: [
    { id: 'paste/needs-an-operand', on: everywhere, source: `${bsdSource('paste/paste.c')}; POSIX.1-2017, paste`,
      explanation: "{system}'s paste reads standard input only when it is given -.", portable: 'End the call with -.' },
  ],
  shell: ['needs-operand'],
  translate(call) {
    if (call.operands.length === 0) refuseIf(call, 'paste/needs-an-operand', 'usage: paste [-s] [-d delimiters] file ...')
    return runAsGiven(call)
  },
}
