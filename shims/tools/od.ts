import { bsdSource, freebsdSource, netbsdSource, openbsdSource, shellCmds } from '../systems/sources.js'
import { everyBsd, openAndNetBsd } from '../where.js'
import { runAsGiven } from '../wrapper/code.js'
import { decline, Refusal, refuseIf, type Call, type ToolModel } from '../wrapper/model.js'
import { readLeadingInteger } from './shared/bsd-numbers.js'
import { runBsdText } from './shared/bsd-text.js'
import { dashQuirk, takeDashAsFile } from './shared/dash-operand.js'
import { readSkip } from './shared/dump.js'

const olderSource = `${openbsdSource('hexdump', '2022')}; ${netbsdSource('hexdump')}`
const source = `${bsdSource('hexdump/odsyntax.c')}; ${olderSource}`
const bsdShort = 'A:aBbcDdeFfHhIij:LlN:Oost:vXx'

export const od: ToolModel = {
  grammars: {
    macos: { short: bsdShort, source: shellCmds('hexdump') },
    freebsd: { short: bsdShort, source: freebsdSource('hexdump') },
    openbsd: { short: bsdShort, source: openbsdSource('hexdump', '2022') },
    netbsd: { short: bsdShort.replace('s', ''), source: netbsdSource('hexdump') },
    solaris: { short: 'A:CDFN:OSXbcdfj:ost:vx', source: 'od(1) of May 2005, in illumos/illumos-gate' },
    posix: { short: 'A:N:bcdj:ost:vx', source: 'POSIX od' },
  },
  effects: { translated: 'A B C D F H I L N O S X a b c d e f h i j l o s t v x' },
  respell: { C: ['-c'], S: ['-td4'] },
  insteadOf: { '-w': 'Join or divide the lines afterwards, with tr or fold.' },
  quirks: [
    {
      id: 'od/wider-columns',
      on: everyBsd,
      source,
      explanation: "{system}'s od has wider columns than GNU's, and pads a short line with blanks.",
      portable: 'Squeeze or delete the blanks with tr.',
    },
    {
      id: 'od/no-z-suffix',
      on: { ...everyBsd, posix: '*' },
      isCertain: true,
      source: `${source}; POSIX.1-2017, od`,
      explanation: "{system}'s od takes no z after a type.",
      portable: 'Add -c, for a line of characters.',
    },
    {
      id: 'od/pads-with-zeros',
      on: openAndNetBsd,
      source: olderSource,
      explanation: "{system}'s od pads unsigned numbers with zeros, so the shell takes them for octal.",
      portable: 'Use -t x1 and put 0x before each number, or read them with awk.',
    },
    dashQuirk,
  ],
  translate,
}

const lettersByType: Readonly<Record<string, string>> = {
  a: 'a',
  c: 'c',
  o1: 'b',
  o2: 'Bo',
  o4: 'O',
  u2: 'd',
  u4: 'D',
  x2: 'hx',
  x4: 'HX',
  d2: 's',
  d4: 'i',
  d8: 'ILl',
  fF: 'f',
  fD: 'eF',
}
const integerSizes: Readonly<Record<string, number>> = { '': 4, 'C': 1, 'S': 2, 'I': 4, 'L': 8 }
const margin = `"${' '.repeat(9)}"`

function translate(call: Call): string {
  const types = call.options.flatMap(({ name, value = '' }) =>
    name === 't' ? splitTypes(value) : findTypes(name, call),
  )
  if (types.includes('z')) refuseIf(call, 'od/no-z-suffix', 'z: unrecognised format character')
  if (!call.shows('od/wider-columns')) return runAsGiven(call)
  const { files, offset, offsetRadix } = readOperands(call)
  const radix = offsetRadix ?? call.value('A')?.charAt(0) ?? 'o'
  if (!/^[dnox]$/.test(radix)) throw new Refusal(`${call.value('A')}: invalid address base`)
  const offsets = radix === 'n' ? [margin] : [`"%07.7_A${radix}\\n"`, `"%07.7_a${radix}  "`]
  const rows = (types.length > 0 ? types : ['o2']).flatMap((type, index) => [
    ...(index > 0 ? [margin] : []),
    spellType(type, call),
  ])
  const settings = {
    formats: [...offsets, ...rows],
    skip: offset ?? readSkip(call.value('j')),
    length: readLength(call.value('N')),
    isOd: true,
    squeezes: !call.has('v'),
    // Apple's still ends with the line that would hold the last offset.
    ending: radix === 'n' && call.system === 'macos' ? '\n' : undefined,
  }
  return runBsdText(call, 'dump', settings, takeDashAsFile(files, call))
}

function findTypes(letter: string, { system }: Call): string[] {
  const letters = system in openAndNetBsd ? { ...lettersByType, d2: 'is', d4: 'ILl', d8: '' } : lettersByType
  return Object.entries(letters).flatMap(([type, list]) => (list.includes(letter) ? [type] : []))
}

function splitTypes(text: string): string[] {
  return text.match(/[doux](?:[CSIL]|\d*)|f(?:[FDL]|\d*)|./gs) ?? []
}

/** In hexdump's language. Each byte of an integer has four columns, whatever its type. */
function spellType(type: string, call: Call): string {
  const [letter, sizeText] = [type.charAt(0), type.slice(1)]
  if (letter === 'a' || letter === 'c') return `16/1 "%3_${letter === 'a' ? 'u' : 'c'} " "\\n"`
  if (letter === 'f') {
    if (/^[F4]$/.test(sizeText)) return '4/4 " %14.6e " "\\n"'
    return /^[D8]?$/.test(sizeText) ? '2/8 " %23.15e " "\\n"' : decline(`od -t ${type}`)
  }
  if (!'doux'.includes(letter)) throw new Refusal(`${letter}: unrecognised format character`)
  const size = integerSizes[sizeText] ?? Number(sizeText)
  if (![1, 2, 4, 8].includes(size)) throw new Refusal(`unsupported int size ${size}`)
  if (call.system in openAndNetBsd) return spellOlderInteger(letter, size, call)
  const digits = letter === 'x' ? 2 * size : Math.ceil((8 * size) / 3) + Number(letter === 'd')
  const conversion = `%${'ox'.includes(letter) ? '0' : ''}${digits}${letter}`
  return `${16 / size}/${size} "${' '.repeat(4 * size - digits)}${conversion}" "\\n"`
}

/** Here a blank follows each number. The padding of signed numbers is NetBSD's, and OpenBSD's differs a little. */
function spellOlderInteger(letter: string, size: number, call: Call): string {
  const largest = (256n ** BigInt(size) - 1n).toString({ o: 8, x: 16 }[letter] ?? 10)
  const digits = largest.length + Number(letter === 'd' && size > 1)
  const hasZeros = letter === 'u' ? call.shows('od/pads-with-zeros') : letter !== 'd'
  return `${16 / size}/${size} "${' '.repeat(4 * size - digits - 1)}%${hasZeros ? '0' : ''}${digits}${letter} " "\\n"`
}

function readLength(text: string | undefined): number | undefined {
  if (text !== undefined && !(parseInt(text) > 0)) throw new Refusal(`${text}: invalid length`)
  return text === undefined ? undefined : parseInt(text)
}

/** The second operand may be an offset, as in "od file +20". It is octal, unless it has 0x or a final dot. */
function readOperands({ operands }: Call): { files: string[]; offset?: number; offsetRadix?: string } {
  const [, hex, digits, dot, unit] = /^\+?(?:0?x([\da-fA-F]+)|(\d+)(\.?)([bB]?))$/.exec(operands[1] ?? '') ?? []
  if (hex === undefined && digits === undefined) return { files: operands }
  const files = operands.slice(0, 1)
  if (hex !== undefined) return { files, offset: parseInt(hex, 16), offsetRadix: 'x' }
  const number = dot ? Number(digits) : readLeadingInteger(`0${digits}`).number
  return { files, offset: number * ({ b: 512, B: 1024 }[unit ?? ''] ?? 1), offsetRadix: dot ? 'd' : undefined }
}
