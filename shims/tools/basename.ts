import { freebsdSource, shellCmds } from '../systems/sources.js'
import type { ToolModel } from '../wrapper/model.js'

export const basename: ToolModel = {
  grammars: {
    macos: { short: 'as:', source: shellCmds('basename') },
    freebsd: { short: 'as:', source: freebsdSource('basename') },
    solaris: { short: '', source: 'OpenSolaris cmd/basename/basename.c' },
    posix: { short: '', source: 'POSIX basename' },
  },
}
