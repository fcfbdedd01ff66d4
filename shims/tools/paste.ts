import { fromBytes } from '../../base/bytes.js'
import { bsdSource, freebsdSource, netbsdSource, openbsdSource, textCmds } from '../systems/sources.js'
import { bsdAndStrict, openAndNetBsd } from '../where.js'
import { runThroughSed, runTool } from '../wrapper/code.js'
import { decline, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { readsCharacters } from './shared/characters.js'
import { wordingQuirk } from './shared/error-words.js'
import { withPlainNames } from './shared/plain-names.js'

const source = `${bsdSource('paste/paste.c')}; OpenBSD's of 2022 and NetBSD 10.1's; POSIX.1-2017, paste`

export const paste: ToolModel = {
  grammars: {
    macos: { short: 'd:s', source: textCmds('paste') },
    freebsd: { short: 'd:s', source: freebsdSource('paste') },
    openbsd: { short: 'd:s', source: openbsdSource('paste', '2022') },
    netbsd: { short: 'd:s', source: netbsdSource('paste') },
    solaris: { short: 'd:s', source: 'OpenSolaris cmd/paste/paste.c' },
    posix: { short: 'd:s', source: 'POSIX paste' },
  },
  quirks: [
    {
      id: 'paste/needs-an-operand',
      on: { ...bsdAndStrict, ...openAndNetBsd },
      isCertain: true,
      source,
      explanation: "{system}'s paste reads standard input only when it is given -.",
      portable: 'End the call with -.',
    },
    {
      id: 'paste/needs-a-delimiter',
      on: { ...bsdAndStrict, ...openAndNetBsd },
      isCertain: true,
      source,
      explanation: "{system}'s paste takes no empty list of delimiters.",
      portable: "Write -d '\\0'.",
    },
    wordingQuirk,
  ],
  effects: { alike: 's', translated: 'd' },
  translate,
}

function translate(call: Call): string {
  const { operands } = call
  const delimiters = call.value('d') ?? '\t'
  const isContentWithNone = call.system === 'solaris' || call.system === 'netbsd'
  if (operands.length === 0 && isContentWithNone && call.shows('paste/needs-an-operand')) return ':'
  if (operands.length === 0) refuseIf(call, 'paste/needs-an-operand', 'usage: paste [-s] [-d delimiters] file ...')
  if (delimiters === '') refuseIf(call, 'paste/needs-a-delimiter', 'no delimiters specified')
  // GNU's has more escapes, where the others take the letter.
  const list = delimiters.replace(/\\(.)/gs, (escape, letter: string) => ('bfrv'.includes(letter) ? letter : escape))
  const spell = (text: string): string[] => [...call.gnuOptions('d'), '-d', text, '--', ...operands]
  const isWide = /[\x80-\xff]/.test(list) && readsCharacters(call)
  if (!isWide) return withPlainNames(call, runTool(call, spell(list)))
  if ([...fromBytes(list)].length > 1) decline('paste with several delimiters, not all of them ASCII')
  // GNU's would take each byte for a delimiter. No UTF-8 holds the byte that stands in.
  return runThroughSed(call, `s/\\xff/${list}/g`, spell('\xff'))
}
