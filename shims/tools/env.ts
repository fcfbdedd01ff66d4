import { quote, quoteCommand } from '../../base/shell-quote.js'
import { freebsdSource, shellCmds } from '../systems/sources.js'
import { runAsGiven, runTool } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

export const env: ToolModel = {
  grammars: {
    macos: {
      short: '0C:iP:S:u:v',
      since: { u: '10.11', S: '10.11', P: '10.11', 0: '10.11', v: '10.11', C: '15.4' },
      source: shellCmds('env'),
    },
    freebsd: { short: '0C:iL:P:S:U:u:v', source: freebsdSource('env') },
    solaris: { short: 'i', source: 'OpenSolaris cmd/env/env.c' },
    posix: { short: 'i', source: 'POSIX env' },
  },
  runsCommand: true,
  // A #! line reaches env by its path, and must not pay for a wrapper.
  place: 'shim folder',
  respell: { L: [], U: [], P: [], v: [] },
  translate,
}

function translate(call: Call): string {
  const searchPath = call.value('P')
  const at = call.operands.findIndex(word => !word.includes('='))
  if (searchPath === undefined || at < 0) return runAsGiven(call)
  const start = runTool(call, [...call.gnuOptions(), '--', ...call.operands.slice(0, at)])
  return `_shport_found=$(PATH=${quote(searchPath)} type -P ${quote(call.operands[at] ?? '')}) || exit 127
${start} "$_shport_found" ${quoteCommand(call.operands.slice(at + 1))}`
}
