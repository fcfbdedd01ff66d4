import { fileCmds, freebsdSource } from '../systems/sources.js'
import type { ToolModel } from '../wrapper/model.js'
import { runTersely, terseQuirk } from './shared/verbose.js'

export const mkdir: ToolModel = {
  grammars: {
    macos: { short: 'm:pv', usageStatus: 64, source: fileCmds('mkdir') },
    freebsd: { short: 'm:pv', usageStatus: 64, source: freebsdSource('mkdir') },
    solaris: { short: 'm:p', usageStatus: 2, source: 'OpenSolaris cmd/mkdir/mkdir.c' },
    posix: { short: 'm:p', source: 'POSIX mkdir' },
  },
  quirks: [terseQuirk],
  translate: runTersely,
}
