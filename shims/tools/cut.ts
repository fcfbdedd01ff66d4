import { freebsdSource, textCmds } from '../systems/sources.js'
import { callTool, gnu, runAsGiven } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'

export const cut: ToolModel = {
  grammars: {
    macos: { short: 'b:c:d:f:snw', since: { w: '12' }, source: textCmds('cut') },
    freebsd: { short: 'b:c:d:f:snw', source: freebsdSource('cut') },
    solaris: { short: 'b:c:d:f:ns', usageStatus: 2, source: 'OpenSolaris cmd/cut/cut.c' },
    posix: { short: 'b:c:d:f:ns', source: 'POSIX cut' },
  },
  translate,
}

function translate(call: Call): string {
  if (!call.has('w')) return runAsGiven(call)
  const blanksToTabs = gnu(call, 'sed', '-E', '-s', 's/[[:blank:]]+/\\t/g', '--', ...call.operands)
  return `${blanksToTabs} | ${callTool(call, call.gnuOptions('w'))}`
}
