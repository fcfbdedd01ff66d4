import { quoteCommand } from '../../base/shell-quote.js'
import { freebsdSource, shellCmds } from '../systems/sources.js'
import { runTool } from '../wrapper/code.js'
import { decline, type Call, type ToolModel } from '../wrapper/model.js'
import { requireCommand } from './shared/commands.js'

export const stdbuf: ToolModel = {
  grammars: {
    macos: { releases: '>=15', short: 'e:i:o:', source: shellCmds('stdbuf') },
    freebsd: { short: 'e:i:o:', source: freebsdSource('stdbuf') },
  },
  effects: { translated: 'e i o' },
  runsCommand: true,
  translate,
}

function translate(call: Call): string {
  const [command] = call.operands
  if (command === undefined) return ':'
  const options = ['i', 'o', 'e'].flatMap(stream => spellMode(stream, call.value(stream)))
  // GNU's wants at least one option.
  const start = options.length > 0 ? runTool(call, [...options, '--']) : 'exec --'
  return `${requireCommand(call, command, 2)}\n${start} ${quoteCommand(call.operands)}`
}

function spellMode(stream: string, mode: string | undefined): string[] {
  // Input is read in blocks even when it is buffered by lines.
  if (mode === undefined || (stream === 'i' && mode === 'L')) return []
  if (mode === 'B') return [`-${stream}4096`]
  return /^(?:L|\d+[kMG]?)$/.test(mode) ? [`-${stream}${mode}`] : decline(`stdbuf -${stream} ${mode}`)
}
