import type { ToolModel } from '../wrapper/model.js'

export const dirname: ToolModel = {
  grammars: {
    solaris: { short: '', source: 'OpenSolaris cmd/dirname/dirname.c' },
    posix: { short: '', source: 'POSIX dirname' },
  },
}
