import { fileCmds, freebsdSource } from '../systems/sources.js'
import type { Call, ToolModel } from '../wrapper/model.js'
import { runTersely, terseQuirk } from './shared/verbose.js'

export const mv: ToolModel = {
  grammars: {
    macos: { short: 'fhinv', usageStatus: 64, since: { h: '10.11' }, source: fileCmds('mv') },
    freebsd: { short: 'fhinv', usageStatus: 64, source: freebsdSource('mv') },
    solaris: { short: 'fi', usageStatus: 2, source: 'OpenSolaris cmd/mv/mv.c' },
    posix: { short: 'fi', source: 'POSIX mv' },
  },
  quirks: [terseQuirk],
  respell: { h: [] },
  translate,
}

function translate(call: Call): string {
  const [, target = '', ...others] = call.operands
  const replacesLink = call.has('h') && others.length === 0 && call.caller.statLink(target)?.isSymbolicLink()
  return runTersely(call, [...call.gnuOptions(), ...(replacesLink ? ['-T'] : [])])
}
