import { freebsdSource, textCmds } from '../systems/sources.js'
import type { ToolModel } from '../wrapper/model.js'

export const comm: ToolModel = {
  grammars: {
    macos: { short: '123i', source: textCmds('comm') },
    freebsd: { short: '123i', source: freebsdSource('comm') },
    solaris: { short: '123', usageStatus: 2, source: 'OpenSolaris cmd/comm/comm.c' },
    posix: { short: '123', source: 'POSIX comm' },
  },
  respell: { i: [] },
}
