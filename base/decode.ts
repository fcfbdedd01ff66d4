// The one place where the bytes of a saved config, report or log become text.
import { isUtf8 } from 'node:buffer'
import { UsageError } from './usage-error.js'

export interface EncodingHints {
  /** The user's choice. Only a byte-order mark, UTF-16 and UTF-32 win over it. */
  given?: string
  /** What the text says of itself. Editors leave that behind when they save as UTF-8, so valid UTF-8 wins. */
  declared?: string
}

export interface Decoded {
  text: string
  /** Some lines were not UTF-8, and were taken for Windows-1252. */
  guessed: boolean
}

type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be'

/** Names that iconv has, and TextDecoder lacks. */
const encodingAliases: Record<string, string> = {
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
  latin9: 'iso-8859-15',
}

/** As `decode`, and every kind of line end becomes "\n". */
export function decodeText(bytes: Buffer): string {
  return decode(bytes).text.replaceAll('\r', '\n')
}

/** A carriage return inside a line stays, since a progress meter prints those. */
export function decode(bytes: Buffer, hints: EncodingHints = {}): Decoded {
  const encoding = chooseEncoding(bytes, hints)
  const text = (encoding ? decodeAs(encoding, bytes) : guessByLine(bytes)).replace(/^\ufeff/, '')
  return {
    text: text.includes('\n') ? text.replace(/(?<!\r)\r+\n/g, '\n') : text.replaceAll('\r', '\n'),
    guessed: !encoding,
  }
}

/** By a byte-order mark, or by the zero bytes of a first character that is ASCII. */
export function detectEncoding([first, second, third, fourth]: Buffer): UnicodeEncoding {
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first && second === 0)
  const isBigEndian16 = (first === 0xfe && second === 0xff) || (first === 0 && second)
  if (isLittleEndian) return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le'
  if (isBigEndian16) return 'utf-16be'
  if (first === 0 && second === 0 && fourth) return 'utf-32be'
  return 'utf-8'
}

/** The standard name of an encoding, which may be spelled as iconv or a locale does. */
export function nameEncoding(label: string): string {
  const spelled = label
    .toLowerCase()
    .replace(/^(?:cp|ibm-?)(125\d|874)$/, 'windows-$1')
    .replace(/^latin-(?=\d$)/, 'latin')
    .replace(/^euc(?=jp|kr)/, 'euc-')
  try {
    return new TextDecoder(encodingAliases[spelled] ?? spelled).encoding
  } catch {
    throw new UsageError(
      `The encoding ${JSON.stringify(label)} is unknown. ` +
        'Name one such as windows-1251, iso-8859-2 or shift_jis, or convert the file to UTF-8 with iconv.',
    )
  }
}

function chooseEncoding(bytes: Buffer, { given, declared }: EncodingHints): string | undefined {
  const detected = detectEncoding(bytes)
  const hasUtf8Mark = bytes.toString('hex', 0, 3) === 'efbbbf'
  if (detected !== 'utf-8' || hasUtf8Mark) return detected
  if (given !== undefined) return nameEncoding(given)
  if (isUtf8(bytes)) return 'utf-8'
  return declared === undefined || /^utf/i.test(declared) ? undefined : nameEncoding(declared)
}

function decodeAs(encoding: string, bytes: Buffer): string {
  if (encoding === 'windows-1252') return decodeWindows1252(bytes)
  if (encoding === 'utf-32le' || encoding === 'utf-32be') return decodeUtf32(bytes, encoding === 'utf-32le')
  return new TextDecoder(encoding).decode(bytes)
}

const utf8OrOneByte = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g

/**
 * Stray bytes must not garble the UTF-8 around them. Two bytes of a code page may be UTF-8 by chance, so each line's
 * majority decides.
 */
function guessByLine(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\x80-\xff][^\n]*/g, rest => {
    const characters = rest.match(utf8OrOneByte) ?? []
    const isMostlyUtf8 = 2 * characters.filter(({ length }) => length > 1).length > characters.length
    return rest.replace(utf8OrOneByte, part => {
      const character = Buffer.from(part, 'latin1')
      return isMostlyUtf8 && part.length > 1 ? character.toString() : decodeWindows1252(character)
    })
  })
}

// Node 20's TextDecoder reads these 32 bytes as Latin-1's control characters.
const windows1252From0x80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

function decodeWindows1252(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, character => windows1252From0x80.charAt(character.charCodeAt(0) - 0x80))
}

function decodeUtf32(bytes: Buffer, isLittleEndian: boolean): string {
  let text = ''
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const code = isLittleEndian ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset)
    text += code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd'
  }
  return text
}
