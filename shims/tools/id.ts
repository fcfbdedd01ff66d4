import type { ToolModel } from '../wrapper/model.js'

export const id: ToolModel = {
  grammars: {
    solaris: { short: 'ap', usageStatus: 2, source: 'OpenSolaris cmd/id/id.c' },
    posix: { short: 'Ggnru', source: 'POSIX id' },
  },
}
