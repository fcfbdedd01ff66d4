import { fileCmds, freebsdSource } from '../systems/sources.js'
import type { ToolModel } from '../wrapper/model.js'
import { runTersely, terseQuirk } from './shared/verbose.js'

export const rm: ToolModel = {
  grammars: {
    macos: { short: 'dfiIPRrvWx', usageStatus: 64, since: { I: '10.11', x: '10.11' }, source: fileCmds('rm') },
    freebsd: { short: 'dfiIPRrvWx', usageStatus: 64, source: freebsdSource('rm') },
    solaris: { short: 'Rfir', usageStatus: 2, source: 'OpenSolaris cmd/rm/rm.c' },
    posix: { short: 'Rfir', source: 'POSIX rm' },
  },
  quirks: [terseQuirk],
  respell: { P: [], W: [], x: ['--one-file-system'] },
  translate: runTersely,
}
