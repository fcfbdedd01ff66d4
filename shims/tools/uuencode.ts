// uuencode and uudecode, and the same two as b64encode and b64decode.
import { freebsdSource, openbsdSource } from '../systems/sources.js'
import type { Grammars } from '../wrapper/grammar.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { readWidth, unpaddedQuirk } from './base64.js'
import { runBsdText } from './shared/bsd-text.js'

const source = 'Apple text_cmds-165 to 199, bintrans'
const posixSource = 'POSIX uuencode and uudecode'

const encoding: Grammars = {
  macos: { short: 'mo:rw:', source },
  freebsd: { short: 'mo:rw:', source: freebsdSource('bintrans') },
  // The copy is old, so FreeBSD's -r and -w are let through.
  openbsd: { short: 'mo:rw:', source: openbsdSource('uuencode', '2018') },
}
const decoding: Grammars = {
  macos: { short: 'cimo:prs', source },
  freebsd: { short: 'cimo:prs', source: freebsdSource('bintrans') },
  openbsd: { short: 'cimo:prs', source: openbsdSource('uudecode', '2018') },
}

export const b64encode: ToolModel = {
  grammars: encoding,
  // Under this name, -m is the default.
  effects: { translated: 'o r w', inert: 'm' },
  worksAlone: true,
  translate: encode,
}
export const b64decode: ToolModel = {
  grammars: decoding,
  effects: { translated: 'c i o p r s', inert: 'm' },
  quirks: [unpaddedQuirk],
  worksAlone: true,
  translate: decode,
}
export const uuencode: ToolModel = {
  ...b64encode,
  grammars: { ...encoding, posix: { short: 'm', source: posixSource } },
  effects: { translated: 'm o r w' },
}
export const uudecode: ToolModel = {
  ...b64decode,
  grammars: { ...decoding, posix: { short: 'o:', source: posixSource } },
  effects: { translated: 'c i m o p r s' },
}

function encode(call: Call): string {
  const { tool, operands } = call
  const name = operands.at(-1)
  if (name === undefined || operands.length > 2)
    throw new Refusal(`usage: ${tool} [-m] [-o outfile] [infile] remotefile`)
  const settings = {
    name,
    isBase64: call.has('m') || tool === 'b64encode',
    isRaw: call.has('r'),
    width: readWidth(call.value('w') ?? '76'),
    output: call.value('o'),
  }
  return runBsdText(call, 'uuencode', settings, nameFiles(operands.slice(0, -1)))
}

function decode(call: Call): string {
  const { tool, system } = call
  if ((call.has('o') && call.has('c', 'p', 'r', 's')) || (call.has('c') && call.has('r'))) {
    throw new Refusal(`usage: ${tool} [-cimprs] [file ...]\n       ${tool} [-i] -o output_file [file]`)
  }
  const encodingOfRaw = call.has('m') || tool === 'b64decode' ? 'base64' : 'uu'
  const settings = {
    raw: call.has('r') ? encodingOfRaw : undefined,
    output: call.has('p') && !call.has('r') ? '/dev/stdout' : call.value('o'),
    keepsFolders: call.has('s') || system === 'posix',
    keepsFiles: call.has('i'),
    decodesAll: call.has('c'),
    isApple: system === 'macos' || system === 'posix',
  } as const
  return runBsdText(call, 'uudecode', settings, nameFiles(call.operands), [unpaddedQuirk])
}

/** "-" means nothing to these. */
function nameFiles(operands: readonly string[]): string[] {
  return operands.map(file => (file === '-' ? './-' : file))
}
