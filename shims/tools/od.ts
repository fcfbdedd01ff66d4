import { bsdSource, freebsdSource, shellCmds } from '../systems/sources.js'
import { bsd } from '../where.js'
import { runAsGiven, runThroughSed } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'

export const od: ToolModel = {
  grammars: {
    macos: { short: 'A:aBbcDdeFfHhIij:LlN:Oost:vXx', source: shellCmds('hexdump') },
    freebsd: { short: 'A:aBbcDdeFfHhIij:LlN:Oost:vXx', source: freebsdSource('hexdump') },
    solaris: { short: 'A:CDFN:OSXbcdfj:ost:vx', source: 'od(1) of May 2005, in illumos/illumos-gate' },
    posix: { short: 'A:N:bcdj:ost:vx', source: 'POSIX od' },
  },
  quirks: [
    {
      id: 'od/wider-columns',
      on: bsd,
      source: bsdSource('hexdump/odsyntax.c'),
      explanation: "{system}'s od has wider columns than GNU's, and pads a short line with blanks.",
      portable: 'Squeeze or delete the blanks with tr.',
    },
  ],
  translate,
}

const typeByLetter: Record<string, string> = {
  a: 'a',
  B: 'o2',
  o: 'o2',
  b: 'o1',
  c: 'c',
  d: 'u2',
  D: 'u4',
  H: 'x4',
  X: 'x4',
  h: 'x2',
  x: 'x2',
  I: 'd8',
  L: 'd8',
  l: 'd8',
  i: 'd4',
  O: 'o4',
  s: 'd2',
  e: 'f',
  F: 'f',
  f: 'f',
}
const sizeByLetter: Record<string, number> = { C: 1, S: 2, I: 4, L: 8 }
/** The digits that GNU's od prints for 1, 2, 4 and 8 bytes. */
const gnuDigits: Record<string, number[]> = {
  a: [3],
  c: [3],
  x: [2, 4, 8, 16],
  o: [3, 6, 11, 22],
  u: [3, 5, 10, 20],
  d: [4, 6, 11, 20],
}

/** BSD's od gives each byte four columns, whatever the type. Several types at once are left as GNU's prints them. */
function translate(call: Call): string {
  const [type = 'o2', ...others] = call.options.flatMap(({ name, value }) =>
    name === 't' ? (value ?? []) : (typeByLetter[name] ?? []),
  )
  if (/z$/.test(type)) throw new Refusal('z: unrecognised format character')
  const [, letter = '', sizeText = ''] = /^(?:([ac])|([xoud])([1248CSIL]?))$/.exec(type)?.filter(Boolean) ?? []
  if (others.length > 0 || !letter || !call.shows('od/wider-columns')) return runAsGiven(call)

  const isText = 'ac'.includes(letter)
  const size = isText ? 1 : (sizeByLetter[sizeText] ?? Number(sizeText || 4))
  const digits = gnuDigits[letter]?.[Math.log2(size)] ?? 0
  const radix = call.value('A') ?? 'o'
  const script = [
    ...(radix === 'x' ? ['s/^[0-9a-f]{6}( |$)/0&/'] : []),
    '1{/^0+$/d}',
    '/ /!b',
    'h',
    's/^[^ ]*//',
    `s/ (.{${digits}})/${isText ? '\\1 ' : `${' '.repeat(4 * size - digits)}\\1`}/g`,
    `s/$/${' '.repeat(64)}/`,
    `s/^(.{${isText ? 63 : 64}}).*/\\1/`,
    'x',
    `s/ .*/${' '.repeat(radix === 'n' ? 9 : 2)}/`,
    'G',
    's/\\n//',
  ]
  return runThroughSed(call, script.join('\n'))
}
