// printf's conversions of numbers, to the digit as C does them.
import { checkLength, checkSteps } from './budget.js'
import { choose, fail, strikes } from './dialect.js'
import { floatDigits } from './float-digits.js'
import { type Conversion, parseFormat } from './parse-format.js'

export interface Layout {
  flags: string
  width: number
  precision: number | undefined
}

const radixByLetter: Readonly<Record<string, number>> = { o: 8, u: 10, x: 16, X: 16 }

/** A number as text: an integer in full, and any other by `format`, which is CONVFMT or OFMT. */
export function numberToText(value: number, format: string): string {
  if (Number.isSafeInteger(value)) return String(value)
  if (!Number.isFinite(value)) return nameNonFinite(value)
  if (!Number.isInteger(value)) return numberToTextBy(value, format)
  const isCut = Math.abs(value) >= 1e30 && strikes('thirty-digits')
  return isCut ? numberToTextBy(value, '%.30g') : BigInt(value).toString()
}

export function isNumeric(letter: string): boolean {
  return letter !== '' && 'diouxXeEfFgGaA'.includes(letter)
}

export function convertNumber(value: number, letter: string, layout: Layout): string {
  checkLength(layout.width)
  checkSteps((layout.precision ?? 0) ** 2)
  if (!Number.isFinite(value)) {
    const name = nameNonFinite(value)
    const isCapital = letter < 'a'
    return pad(isCapital ? name.toUpperCase() : name, layout)
  }
  if ('diouxX'.includes(letter)) return formatInteger(Math.trunc(value), letter, layout)
  const sign = value < 0 || Object.is(value, -0) ? '-' : plusSign(layout.flags)
  const lower = letter.toLowerCase()
  const digits = floatDigits(Math.abs(value), lower, layout.precision, layout.flags.includes('#'))
  const text = padNumber(lower === 'a' ? `${sign}0x` : sign, digits, layout)
  return lower === letter ? text : text.toUpperCase()
}

export function pad(text: string, { flags, width }: Layout): string {
  if (text.length >= width) return text
  checkLength(width)
  return flags.includes('-') ? text.padEnd(width) : text.padStart(width)
}

function numberToTextBy(value: number, format: string): string {
  let text = ''
  for (const part of parseFormat(format)) {
    text += typeof part === 'string' ? part : convertAlone(value, part, format)
    checkLength(text.length)
  }
  return text
}

function convertAlone(value: number, { flags, width = 0, precision, letter }: Conversion, format: string): string {
  if (letter === '%') return letter
  if (width === '*' || precision === '*' || !isNumeric(letter)) fail(`${format} is not a format for one number`)
  return convertNumber(value, letter, { flags, width, precision })
}

// JavaScript hides the sign of a NaN. The ones that arithmetic makes on x86 are negative.
function nameNonFinite(value: number): string {
  if (Number.isNaN(value)) return choose('unsigned-infinity', '-nan', 'nan')
  return value < 0 ? '-inf' : choose('unsigned-infinity', '+inf', 'inf')
}

function formatInteger(value: number, letter: string, layout: Layout): string {
  const { flags, precision } = layout
  const isSigned = letter === 'd' || letter === 'i'
  const fitsUnsigned = value < 2 ** 64 && value >= -(2 ** 63)
  if (!isSigned && !fitsUnsigned) return convertNumber(value, 'g', layout)
  const prefix = isSigned ? signOf(value, flags) : radixPrefix(value, letter, flags)
  let digits = isSigned ? decimalDigits(Math.abs(value)) : unsignedDigits(value, letter)
  if (precision !== undefined) digits = value === 0 && precision === 0 ? '' : digits.padStart(precision, '0')
  if (letter === 'o' && flags.includes('#') && !digits.startsWith('0')) digits = `0${digits}`
  return precision === undefined ? padNumber(prefix, digits, layout) : pad(prefix + digits, layout)
}

function decimalDigits(size: number): string {
  return Number.isSafeInteger(size) ? String(size) : BigInt(size).toString()
}

function unsignedDigits(value: number, letter: string): string {
  const digits = BigInt.asUintN(64, BigInt(value)).toString(radixByLetter[letter])
  return letter === 'X' ? digits.toUpperCase() : digits
}

function radixPrefix(value: number, letter: string, flags: string): string {
  const isShown = flags.includes('#') && value !== 0 && letter.toLowerCase() === 'x'
  return isShown ? `0${letter}` : ''
}

function signOf(value: number, flags: string): string {
  return value < 0 ? '-' : plusSign(flags)
}

function plusSign(flags: string): string {
  if (flags === '') return ''
  if (flags.includes('+')) return '+'
  return flags.includes(' ') ? ' ' : ''
}

function padNumber(prefix: string, digits: string, layout: Layout): string {
  const { flags, width } = layout
  const fillsWithZeros = width > 0 && flags.includes('0') && !flags.includes('-')
  return fillsWithZeros ? prefix + digits.padStart(width - prefix.length, '0') : pad(prefix + digits, layout)
}
