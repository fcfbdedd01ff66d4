import { freebsdSource, netbsdSource, openbsdSource, textCmds } from '../systems/sources.js'
import { runWith } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { runBsdText } from './shared/bsd-text.js'
import { localeQuirks, readsCharacters } from './shared/characters.js'
import { dashQuirk, takeDashAsFile } from './shared/dash-operand.js'

export const fold: ToolModel = {
  grammars: {
    macos: { short: 'bsw:', takesNumber: true, source: textCmds('fold') },
    freebsd: { short: 'bsw:', takesNumber: true, source: freebsdSource('fold') },
    openbsd: { short: 'bsw:', takesNumber: true, source: openbsdSource('fold', '2022') },
    netbsd: { short: 'bsw:', takesNumber: true, source: netbsdSource('fold') },
    solaris: { short: 'bsw:', takesNumber: true, source: 'OpenSolaris cmd/fold/fold.c' },
    posix: { short: 'bsw:', source: 'POSIX fold' },
  },
  effects: { translated: '# b s w' },
  quirks: [dashQuirk, ...localeQuirks],
  translate,
}

function translate(call: Call): string {
  const width = parseInt(call.value('w') ?? call.value('#') ?? '80')
  if (!(width > 0)) throw new Refusal('illegal width value')
  const files = takeDashAsFile(call.operands, call)
  if (!readsCharacters(call)) return runWith(call, [...call.gnuOptions('#', 'w'), '-w', String(width)], files)
  const settings = { width, countsBytes: call.has('b'), breaksAtBlanks: call.has('s') }
  return runBsdText(call, 'fold', settings, files, localeQuirks)
}
