import { fileCmds, freebsdSource } from '../systems/sources.js'
import { runAsGiven } from '../wrapper/code.js'
import type { ToolModel } from '../wrapper/model.js'
import { withBsdErrors, wordingQuirk } from './shared/error-words.js'

export const rmdir: ToolModel = {
  grammars: {
    macos: { short: 'pv', source: fileCmds('rmdir') },
    freebsd: { short: 'pv', source: freebsdSource('rmdir') },
    solaris: { short: 'ps', usageStatus: 2, source: 'OpenSolaris cmd/rmdir/rmdir.c' },
    posix: { short: 'p', source: 'POSIX rmdir' },
  },
  quirks: [wordingQuirk],
  translate: call => withBsdErrors(call, runAsGiven(call), { unless: ['false'] }),
}
