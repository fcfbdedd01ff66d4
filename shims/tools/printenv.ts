import { bsdSource, freebsdSource, shellCmds } from '../systems/sources.js'
import { bsd } from '../where.js'
import { runWith } from '../wrapper/code.js'
import type { ToolModel } from '../wrapper/model.js'

export const printenv: ToolModel = {
  grammars: {
    macos: { short: '', source: shellCmds('printenv') },
    freebsd: { short: '', source: freebsdSource('printenv') },
  },
  effects: {},
  insteadOf: { '-0': 'Use env -0.' },
  quirks: [
    {
      id: 'printenv/one-name',
      on: bsd,
      isCertain: true,
      source: bsdSource('printenv/printenv.c'),
      explanation: "{system}'s printenv prints the first variable that it is given, and ignores the others.",
      portable: 'Call it once for each variable.',
    },
  ],
  // It starts no command, but must get the environment whole.
  runsCommand: true,
  translate(call) {
    if (call.operands.length > 1) call.shows('printenv/one-name')
    return runWith(call, [], call.operands.slice(0, 1))
  },
}
