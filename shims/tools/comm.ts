import { freebsdSource, netbsdSource, openbsdSource, textCmds } from '../systems/sources.js'
import { runWith } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { runBsdText } from './shared/bsd-text.js'
import { wordingQuirk } from './shared/error-words.js'
import { withPlainNames } from './shared/plain-names.js'

export const comm: ToolModel = {
  grammars: {
    macos: { short: '123i', source: textCmds('comm') },
    freebsd: { short: '123i', source: freebsdSource('comm') },
    openbsd: { short: '123f', source: openbsdSource('comm', '2022') },
    netbsd: { short: '123f', source: netbsdSource('comm') },
    solaris: { short: '123', usageStatus: 2, source: 'OpenSolaris cmd/comm/comm.c' },
    posix: { short: '123', source: 'POSIX comm' },
  },
  effects: { alike: '1 2 3', translated: 'f i' },
  quirks: [wordingQuirk],
  translate,
}

function translate(call: Call): string {
  const { operands } = call
  if (operands.length !== 2) throw new Refusal('usage: comm [-123i] file1 file2', call.grammar?.usageStatus)
  if (call.has('f', 'i')) return runBsdText(call, 'comm', { shown: [1, 2, 3].filter(n => !call.has(`${n}`)) }, operands)
  // Only GNU's minds the order of the lines.
  return withPlainNames(call, runWith(call, [...call.gnuOptions(), '--nocheck-order'], operands))
}
