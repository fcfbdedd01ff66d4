import { fileCmds, freebsdSource } from '../systems/sources.js'
import { gnu } from '../wrapper/code.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { runTersely, terseQuirk } from './shared/verbose.js'

export const ln: ToolModel = {
  grammars: {
    macos: { short: 'FLPfhinsvw', source: fileCmds('ln') },
    freebsd: { short: 'FLPfhinsvw', source: freebsdSource('ln') },
    solaris: { short: 'fns', usageStatus: 2, source: 'OpenSolaris cmd/mv/mv.c' },
    posix: { short: 'LPfs', source: 'POSIX ln' },
  },
  insteadOf: {
    '-T': 'Remove the target first.',
  },
  quirks: [terseQuirk],
  respell: { h: ['-n'], w: [], F: [] },
  translate,
}

function translate(call: Call): string {
  const replacesFolder = call.has('F') && call.has('s') && call.operands.length === 2
  if (!replacesFolder) return runTersely(call)
  const target = call.operands[1] ?? ''
  const link = runTersely(call, [...call.gnuOptions(), '-f'])
  return call.caller.statLink(target)?.isDirectory() ? `${gnu(call, 'rmdir', '--', target)} || exit\n${link}` : link
}
