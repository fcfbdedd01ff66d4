import { bsdSource, freebsdSource, netbsdSource, openbsdSource, shellCmds } from '../systems/sources.js'
import { everyBsd } from '../where.js'
import { runAsGiven } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { requireCommand } from './shared/commands.js'

export const nice: ToolModel = {
  grammars: {
    macos: { short: 'n:', source: shellCmds('nice') },
    freebsd: { short: 'n:', source: freebsdSource('nice') },
    openbsd: { short: 'n:', source: openbsdSource('nice', '2022') },
    netbsd: { short: 'n:', source: netbsdSource('nice') },
  },
  effects: { alike: 'n' },
  quirks: [
    {
      id: 'nice/needs-a-command',
      on: everyBsd,
      isCertain: true,
      source: `${bsdSource('nice/nice.c')}; OpenBSD's of 2022 and NetBSD 10.1's`,
      explanation: "{system}'s nice needs a command, and does not print the niceness without one.",
      portable: 'Use ps -o nice= -p $$.',
    },
  ],
  runsCommand: true,
  prepare: args => args.map((word, index) => (index === 0 ? word.replace(/^-(?=-?\d)/, '-n') : word)),
  translate,
}

function translate(call: Call): string {
  const increment = call.value('n') ?? '10'
  if (!/^\s*[-+]?\d+$/.test(increment)) throw new Refusal(`${increment}: invalid nice value`)
  const [command] = call.operands
  if (command !== undefined) return `${requireCommand(call, command)}\n${runAsGiven(call)}`
  call.shows('nice/needs-a-command')
  throw new Refusal('usage: nice [-n increment] utility [argument ...]')
}
