// What one conversion of hexdump's or od's prints for some bytes.
import { cutAtNul, isUtf8, toPath } from '../../../base/bytes.js'
import { convertInteger, convertNumber, padText } from './c-format.js'
import { isPrintable, measureCharacter, splitLeniently } from './characters.js'
import type { Field } from './dump-format.js'

const escapeByByte: Readonly<Record<string, string>> = {
  '\0': '\\0',
  '\x07': '\\a',
  '\b': '\\b',
  '\f': '\\f',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\v': '\\v',
}
const controlNames = [
  'nul soh stx etx eot enq ack bel bs ht lf vt ff cr so si',
  'dle dc1 dc2 dc3 dc4 nak syn etb can em sub esc fs gs rs us',
].flatMap(row => row.split(' '))
const namesInOd: Readonly<Record<string, string>> = { '\n': 'nl', ' ': 'sp' }

/** `bytes` are fewer than the field's size only at the end of the input. */
export function showField(field: Field, bytes: string, isOd: boolean): string {
  if (field.kind === 'c') return padText(bytes, field)
  if (field.kind === 's') return padText(cutAtNul(bytes).slice(0, field.precision), field)
  if (field.kind === '_p') return padText(isPrintable(bytes) ? bytes : '.', field)
  if (field.kind === '_c') return padText(escapeByte(bytes), field)
  if (field.kind === '_u') return padText((isOd ? namesInOd[bytes] : undefined) ?? nameByte(bytes), field)
  const buffer = toPath(bytes.padEnd(8, '\0'))
  if ('eEfgG'.includes(field.kind)) {
    return convertNumber(field.size === 4 ? buffer.readFloatLE() : buffer.readDoubleLE(), field)
  }
  const value = buffer.readBigUInt64LE()
  return convertInteger('di'.includes(field.kind) ? BigInt.asIntN(8 * field.size, value) : value, field)
}

/** The printable character of several bytes that starts here, if one does: od -c shows it whole. */
export function showWideCharacter(field: Field, bytes: string): { text: string; size: number } | undefined {
  const [character = ''] = splitLeniently(bytes)
  if (character.length < 2 || !isUtf8(character) || !isPrintable(character)) return undefined
  return { text: ' '.repeat(field.width - measureCharacter(character)) + character, size: character.length }
}

function escapeByte(byte: string): string {
  return escapeByByte[byte] ?? (isPrintable(byte) ? byte : byte.charCodeAt(0).toString(8).padStart(3, '0'))
}

function nameByte(byte: string): string {
  if (byte === '\x7f') return 'del'
  return controlNames[byte.charCodeAt(0)] ?? (isPrintable(byte) ? byte : byte.charCodeAt(0).toString(16))
}
