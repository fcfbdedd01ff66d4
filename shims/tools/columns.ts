// cut and paste.
import { gnu, refuseIf, runAsGiven, runWith } from '../wrapper/code.js'
import type { ToolModel } from '../wrapper/model.js'
import { bsdSource, everywhere } from './where.js'

export const cut: ToolModel = {
  hardOptions: 'w',
  translate: call =>
    call.has('w')
      ? `${gnu(call, 'sed', '-E', '-s', 's/[[:blank:]]+/\\t/g', '--', ...call.operands)} | ${runWith(call.gnuOptions('w'), [])}`
      : runAsGiven(call),
}

export const paste: ToolModel = {
  quirks: [
    {
      id: 'paste/needs-an-operand',
      on: everywhere,
      source: `${bsdSource('paste/paste.c')}; POSIX.1-2017, paste`,
      explanation: "{system}'s paste reads standard input only when it is given -.",
      portable: 'End the call with -.',
    },
    {
      id: 'paste/needs-a-delimiter',
      on: everywhere,
      source: `${bsdSource('paste/paste.c')}; POSIX.1-2017, paste`,
      explanation: "{system}'s paste takes no empty list of delimiters.",
      portable: "Write -d '\\0'.",
    },
  ],
  shell: ['paste'],
  translate(call) {
    if (call.operands.length === 0)
      refuseIf(call, 'paste/needs-an-operand', 'usage: paste [-s] [-d delimiters] file ...')
    if (call.value('d') === '') refuseIf(call, 'paste/needs-a-delimiter', 'no delimiters specified')
    return runAsGiven(call)
  },
}
