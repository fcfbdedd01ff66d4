import { freebsdSource, textCmds } from '../systems/sources.js'
import type { ToolModel } from '../wrapper/model.js'

export const cat: ToolModel = {
  grammars: {
    macos: { short: 'belnstuv', source: textCmds('cat') },
    freebsd: { short: 'belnstuv', source: freebsdSource('cat') },
    solaris: { short: 'benstuv', usageStatus: 2, source: 'OpenSolaris cmd/cat/cat.c' },
    posix: { short: 'u', source: 'POSIX cat' },
  },
  respell: { l: [] },
}
