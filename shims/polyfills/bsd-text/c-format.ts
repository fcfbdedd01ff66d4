// One conversion of C's printf.
import { floatDigits } from '../awk/float-digits.js'

export interface Conversion {
  flags: string
  width: number
  precision?: number
  letter: string
}

/** A format with one conversion, and the text on each side of it. */
export interface NumberFormat extends Conversion {
  before: string
  after: string
}

const radixByLetter: Readonly<Record<string, number>> = { o: 8, x: 16, X: 16 }

/** `layout` is what stands between the % and the letter. */
export function readConversion(layout: string, letter: string): Conversion {
  const [, flags = '', width, precision] = /^([-+ #0']*)(\d*)(?:\.(\d*))?/.exec(layout) ?? []
  return { flags, width: Number(width), ...(precision !== undefined && { precision: Number(precision) }), letter }
}

/** Undefined unless the format has exactly one conversion. */
export function readNumberFormat(format: string): NumberFormat | undefined {
  const match = /^((?:[^%]|%%)*)%([-+ #0']*\d*(?:\.\d*)?)l?([A-Za-z])((?:[^%]|%%)*%?)$/.exec(format)
  if (!match) return undefined
  const [, before = '', layout = '', letter = '', after = ''] = match
  return { ...readConversion(layout, letter), before: before.replaceAll('%%', '%'), after: after.replaceAll('%%', '%') }
}

export function formatNumber(value: number, format: NumberFormat): string {
  return format.before + convertNumber(value, format) + format.after
}

export function convertNumber(value: number, conversion: Conversion): string {
  if (conversion.letter === 'c') return padText(String.fromCharCode(value & 0xff), conversion)
  const isInteger = 'diouxX'.includes(conversion.letter)
  return isInteger ? convertInteger(BigInt(Math.trunc(value)), conversion) : convertFloat(value, conversion)
}

export function convertInteger(value: bigint, conversion: Conversion): string {
  const { flags, precision, letter } = conversion
  const digits = (value < 0n ? -value : value).toString(radixByLetter[letter] ?? 10).padStart(precision ?? 0, '0')
  const alternate = flags.includes('#') && value !== 0n ? { o: '0', x: '0x', X: '0x' }[letter] : undefined
  const prefix = 'di'.includes(letter) ? chooseSign(value < 0n, flags) : (alternate ?? '')
  return padNumber(prefix, digits, conversion, precision === undefined)
}

export function padText(text: string, { flags, width }: Conversion): string {
  return flags.includes('-') ? text.padEnd(width) : text.padStart(width)
}

function convertFloat(value: number, conversion: Conversion): string {
  const { flags, precision } = conversion
  const letter = conversion.letter.toLowerCase()
  const sign = chooseSign(value < 0 || Object.is(value, -0), flags)
  if (!Number.isFinite(value)) return padNumber(sign, Number.isNaN(value) ? 'nan' : 'inf', conversion, false)
  const size = Math.abs(value)
  // seq counts to millions, and %g prints these as they are.
  const isPlain = letter === 'g' && precision === undefined && Number.isInteger(size) && size < 1e6
  const keepsPoint = flags.includes('#')
  const digits = isPlain && !keepsPoint ? String(size) : floatDigits(size, letter, precision, keepsPoint)
  return padNumber(letter === 'a' ? `${sign}0x` : sign, digits, conversion, true)
}

function chooseSign(isNegative: boolean, flags: string): string {
  return isNegative ? '-' : (['+', ' '].find(flag => flags.includes(flag)) ?? '')
}

function padNumber(prefix: string, digits: string, conversion: Conversion, takesZeros: boolean): string {
  const { flags, width, letter } = conversion
  const padsWithZeros = takesZeros && flags.includes('0') && !flags.includes('-')
  const text = padText(prefix + (padsWithZeros ? digits.padStart(width - prefix.length, '0') : digits), conversion)
  return letter < 'a' ? text.toUpperCase() : text
}
