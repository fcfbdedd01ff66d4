import { fileCmds, freebsdSource } from '../systems/sources.js'
import type { ToolModel } from '../wrapper/model.js'

export const rmdir: ToolModel = {
  grammars: {
    macos: { short: 'pv', source: fileCmds('rmdir') },
    freebsd: { short: 'pv', source: freebsdSource('rmdir') },
    solaris: { short: 'ps', usageStatus: 2, source: 'OpenSolaris cmd/rmdir/rmdir.c' },
    posix: { short: 'p', source: 'POSIX rmdir' },
  },
}
