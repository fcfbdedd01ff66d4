// The backslash escapes that strings, regular expressions and arguments share.
import { toBytes } from '../../../base/bytes.js'
import { choose, failIf, holds, strikes } from './dialect.js'

export const controlEscapes: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
}

const escapePattern = /\\([0-7]{1,3}|x[\da-fA-F]+|u[\da-fA-F]{1,8}|[^])/g

/** Replaces the escapes of a string constant, or of a value on the command line. */
export function replaceEscapes(text: string, origin: 'program' | 'argument' = 'program'): string {
  return text.replace(escapePattern, (_, escape: string) => {
    if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8) & 0xff)
    if (escape.length === 1) return escape === '\n' ? '' : (controlEscapes[escape] ?? escape)
    if (escape.startsWith('u'))
      return origin === 'program' && holds('unicode-escapes') ? readUnicodeEscape(escape.slice(1)) : escape
    if (origin === 'argument' && strikes('no-hex-escapes-in-arguments')) return escape
    return readHexEscape(escape.slice(1))
  })
}

/** The byte that \x and these digits stand for, then the digits that are not part of it. */
export function readHexEscape(digits: string): string {
  failIf('no-hex-escapes', `\\x${digits.slice(0, 2)} is not an escape`)
  const byte = (pair: string): string => String.fromCharCode(parseInt(pair, 16))
  return choose('long-hex-escapes', byte(digits.slice(0, 2)) + digits.slice(2), byte(digits.slice(-2)))
}

/** In UTF-8, whatever the locale. */
export function readUnicodeEscape(digits: string): string {
  strikes('unicode-escapes')
  return toBytes(String.fromCodePoint(Math.min(parseInt(digits, 16), 0x10ffff)))
}
