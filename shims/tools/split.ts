import { freebsdSource, textCmds } from '../systems/sources.js'
import type { ToolModel } from '../wrapper/model.js'

export const split: ToolModel = {
  grammars: {
    macos: { short: 'a:b:cdl:n:p:', takesNumber: true, usageStatus: 64, source: textCmds('split') },
    freebsd: { short: 'a:b:cdl:n:p:', takesNumber: true, usageStatus: 64, source: freebsdSource('split') },
    solaris: { short: 'a:b:l:', takesNumber: true, source: 'OpenSolaris cmd/split/split.c' },
    posix: { short: 'a:b:l:', source: 'POSIX split' },
  },
}
