import { freebsdSource, netbsdSource, openbsdSource, shellCmds } from '../systems/sources.js'
import { runAsGiven } from '../wrapper/code.js'
import { Refusal, type ToolModel } from '../wrapper/model.js'
import { requireCommand } from './shared/commands.js'

export const nohup: ToolModel = {
  grammars: {
    macos: { short: '', usageStatus: 127, source: shellCmds('nohup') },
    freebsd: { short: '', usageStatus: 127, source: freebsdSource('nohup') },
    openbsd: { short: '', usageStatus: 127, source: openbsdSource('nohup', '2022') },
    netbsd: { short: '', usageStatus: 127, source: netbsdSource('nohup') },
  },
  effects: {},
  runsCommand: true,
  translate(call) {
    const [command] = call.operands
    if (command === undefined) throw new Refusal('usage: nohup [--] utility [arguments]', 127)
    return `${requireCommand(call, command)}\n${runAsGiven(call)}`
  },
}
