import { bsdSource, freebsdSource, textCmds } from '../systems/sources.js'
import { everywhere } from '../where.js'
import { runAsGiven } from '../wrapper/code.js'
import { refuseIf, type ToolModel } from '../wrapper/model.js'

export const paste: ToolModel = {
  grammars: {
    macos: { short: 'd:s', source: textCmds('paste') },
    freebsd: { short: 'd:s', source: freebsdSource('paste') },
    solaris: { short: 'd:s', source: 'OpenSolaris cmd/paste/paste.c' },
    posix: { short: 'd:s', source: 'POSIX paste' },
  },
  quirks: [
    {
      id: 'paste/needs-an-operand',
      on: everywhere,
      isCertain: true,
      source: `${bsdSource('paste/paste.c')}; POSIX.1-2017, paste`,
      explanation: "{system}'s paste reads standard input only when it is given -.",
      portable: 'End the call with -.',
    },
    {
      id: 'paste/needs-a-delimiter',
      on: everywhere,
      isCertain: true,
      source: `${bsdSource('paste/paste.c')}; POSIX.1-2017, paste`,
      explanation: "{system}'s paste takes no empty list of delimiters.",
      portable: "Write -d '\\0'.",
    },
  ],
  translate(call) {
    if (call.operands.length === 0)
      refuseIf(call, 'paste/needs-an-operand', 'usage: paste [-s] [-d delimiters] file ...')
    if (call.value('d') === '') refuseIf(call, 'paste/needs-a-delimiter', 'no delimiters specified')
    return runAsGiven(call)
  },
}
