import { freebsdSource, netbsdSource, openbsdSource, shellCmds } from '../systems/sources.js'
import { runAsGiven } from '../wrapper/code.js'
import type { ToolModel } from '../wrapper/model.js'
import { canWrite, withBsdErrors, wordingQuirk } from './shared/error-words.js'
import { isPlainName } from './shared/plain-names.js'

export const tee: ToolModel = {
  grammars: {
    macos: { short: 'ai', source: shellCmds('tee') },
    freebsd: { short: 'ai', source: freebsdSource('tee') },
    openbsd: { short: 'ai', source: openbsdSource('tee', '2022') },
    netbsd: { short: 'ai', source: netbsdSource('tee') },
    solaris: { short: 'ai', source: 'OpenSolaris cmd/tee/tee.c' },
    posix: { short: 'ai', source: 'POSIX tee' },
  },
  effects: { alike: 'a i' },
  quirks: [wordingQuirk],
  translate(call) {
    const oddNames = call.operands.filter(file => !isPlainName(file))
    return withBsdErrors(call, runAsGiven(call), { unless: canWrite(oddNames) })
  },
}
