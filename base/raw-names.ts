// File names that are not UTF-8. Node would garble their bytes, so each is kept in a string as a lone surrogate.
import { isUtf8 } from 'node:buffer'
import { quote } from './shell-quote.js'

const surrogateBase = 0xdc00
const rawByte = /([\udc80-\udcff])/gu

export function decodePath(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString()
  return bytes.toString('latin1').split('/').map(decodeName).join('/')
}

export function hasRawBytes(text: string): boolean {
  return text.search(rawByte) >= 0
}

/** As Node's file functions take it. */
export function encodePath(path: string): string | Buffer {
  if (!hasRawBytes(path)) return path
  const parts = mapParts(
    path,
    text => Buffer.from(text),
    byte => Buffer.of(byte),
  )
  return Buffer.concat(parts)
}

/** As reports have it: caf%E9.t. */
export function showRawBytes(path: string): string {
  const showByte = (byte: number): string => `%${byte.toString(16).toUpperCase()}`
  return mapParts(path, text => text, showByte).join('')
}

/** Node can't pass such bytes as an argument, but a shell can make them. */
export function quoteRawBytes(word: string): string {
  return mapParts(word, quote, byte => `"$(printf '\\${byte.toString(8)}')"`).join('')
}

/** `name` has one byte in each character. */
function decodeName(name: string): string {
  const bytes = Buffer.from(name, 'latin1')
  if (isUtf8(bytes)) return bytes.toString()
  return name.replace(/[\x80-\xff]/g, byte => String.fromCharCode(surrogateBase + byte.charCodeAt(0)))
}

function mapParts<T>(path: string, mapText: (text: string) => T, mapByte: (byte: number) => T): T[] {
  return path
    .split(rawByte)
    .map((part, index) => (index % 2 ? mapByte(part.charCodeAt(0) - surrogateBase) : mapText(part)))
}
