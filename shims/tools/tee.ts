import { freebsdSource, shellCmds } from '../systems/sources.js'
import type { ToolModel } from '../wrapper/model.js'

export const tee: ToolModel = {
  grammars: {
    macos: { short: 'ai', source: shellCmds('tee') },
    freebsd: { short: 'ai', source: freebsdSource('tee') },
    solaris: { short: 'ai', source: 'OpenSolaris cmd/tee/tee.c' },
    posix: { short: 'ai', source: 'POSIX tee' },
  },
}
