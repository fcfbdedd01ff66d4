// printf's formats, and its conversions of numbers, to the digit as C does them.
import { checkLength, checkSteps } from './budget.js'
import { choose, fail, strikes } from './dialect.js'

export interface Conversion {
  /** As written, from the % on. */
  text: string
  /** The n of %n$s. */
  position?: number
  flags: string
  width?: number | '*'
  precision?: number | '*'
  /** Empty if the format ends first. */
  letter: string
}

export interface Layout {
  flags: string
  width: number
  precision: number | undefined
}

const conversionPattern = /(%(?:(\d+)\$)?([-+ #0']*)(\*|\d+)?(?:\.(\*|\d*))?[hjlLqtz]*([^]?))/
const stepsToParseByte = 100
const parsedFormats = new Map<string, (string | Conversion)[]>()

export function parseFormat(format: string): readonly (string | Conversion)[] {
  let parts = parsedFormats.get(format)
  if (parts) return parts
  checkSteps(format.length * stepsToParseByte)
  parts = []
  const pieces = format.split(conversionPattern)
  const size = (text: string | undefined): number | '*' | undefined =>
    text === undefined || text === '*' ? text : Number(text)
  for (let i = 0; i < pieces.length; i += 7) {
    const [literal, text, position, flags = '', width, precision, letter = ''] = pieces.slice(i, i + 7)
    if (literal) parts.push(literal)
    if (text)
      parts.push(
        letter === '%'
          ? '%'
          : {
              text,
              position: position ? Number(position) : undefined,
              flags,
              width: size(width),
              precision: size(precision),
              letter,
            },
      )
  }
  if (parsedFormats.size >= 500) parsedFormats.clear()
  parsedFormats.set(format, parts)
  return parts
}

export function forgetFormats(): void {
  parsedFormats.clear()
}

/** A number as text: an integer in full, and any other by `format`, which is CONVFMT or OFMT. */
export function numberToText(value: number, format: string): string {
  if (Number.isSafeInteger(value)) return String(value)
  if (!Number.isFinite(value)) return nameNonFinite(value)
  if (Number.isInteger(value))
    return Math.abs(value) >= 1e30 && strikes('thirty-digits')
      ? numberToTextBy(value, '%.30g')
      : BigInt(value).toString()
  return numberToTextBy(value, format)
}

export function isNumeric(letter: string): boolean {
  return letter !== '' && 'diouxXeEfFgGaA'.includes(letter)
}

export function convertNumber(value: number, letter: string, layout: Layout): string {
  checkLength(layout.width)
  checkSteps((layout.precision ?? 0) ** 2)
  if (!Number.isFinite(value))
    return pad(letter < 'a' ? nameNonFinite(value).toUpperCase() : nameNonFinite(value), layout)
  if ('diouxX'.includes(letter)) return formatInteger(Math.trunc(value), letter, layout)
  const sign = value < 0 || Object.is(value, -0) ? '-' : plusSign(layout.flags)
  const lower = letter.toLowerCase()
  const text = padNumber(lower === 'a' ? `${sign}0x` : sign, floatDigits(Math.abs(value), lower, layout), layout)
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
    if (typeof part === 'string') text += part
    else if (part.width === '*' || part.precision === '*' || !isNumeric(part.letter))
      fail(`${format} is not a format for one number`)
    else
      text += convertNumber(value, part.letter, {
        flags: part.flags,
        width: part.width ?? 0,
        precision: part.precision,
      })
    checkLength(text.length)
  }
  return text
}

// JavaScript hides the sign of a NaN. The ones that arithmetic makes on x86 are negative.
function nameNonFinite(value: number): string {
  if (Number.isNaN(value)) return choose('unsigned-infinity', '-nan', 'nan')
  return value < 0 ? '-inf' : choose('unsigned-infinity', '+inf', 'inf')
}

function formatInteger(value: number, letter: string, layout: Layout): string {
  const { flags, precision } = layout
  let prefix = ''
  let digits
  if (letter === 'd' || letter === 'i') {
    prefix = value < 0 ? '-' : plusSign(flags)
    digits = Number.isSafeInteger(value) ? String(Math.abs(value)) : BigInt(Math.abs(value)).toString()
  } else {
    if (value >= 2 ** 64 || value < -(2 ** 63)) return convertNumber(value, 'g', layout)
    digits = BigInt.asUintN(64, BigInt(value)).toString(letter === 'o' ? 8 : letter === 'u' ? 10 : 16)
    if (letter === 'X') digits = digits.toUpperCase()
    if (flags.includes('#') && value !== 0 && letter.toLowerCase() === 'x') prefix = `0${letter}`
  }
  if (precision !== undefined) digits = value === 0 && precision === 0 ? '' : digits.padStart(precision, '0')
  if (letter === 'o' && flags.includes('#') && !digits.startsWith('0')) digits = `0${digits}`
  return precision === undefined ? padNumber(prefix, digits, layout) : pad(prefix + digits, layout)
}

function plusSign(flags: string): string {
  return flags === '' ? '' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : ''
}

function padNumber(prefix: string, digits: string, layout: Layout): string {
  const { flags, width } = layout
  return width > 0 && flags.includes('0') && !flags.includes('-')
    ? prefix + digits.padStart(width - prefix.length, '0')
    : pad(prefix + digits, layout)
}

function floatDigits(value: number, letter: string, { flags, precision }: Layout): string {
  const keepsPoint = flags.includes('#')
  const places = precision ?? 6
  const text =
    letter === 'f'
      ? fixed(value, places)
      : letter === 'e'
        ? exponential(value, places)
        : letter === 'g'
          ? general(value, places || 1, keepsPoint)
          : hexadecimal(value, precision)
  return keepsPoint && !text.includes('.') ? text.replace(/(?=[ep][-+])|$/, '.') : text
}

function general(value: number, digits: number, keepsZeros: boolean): string {
  const scientific = exponential(value, digits - 1)
  const exponent = exponentOf(scientific)
  const text = exponent < -4 || exponent >= digits ? scientific : fixed(value, digits - 1 - exponent)
  return keepsZeros || !text.includes('.') ? text : text.replace(/\.?0*(?=e|$)/, '')
}

function fixed(value: number, places: number): string {
  if (value < 1e21 && places <= 100 && !mayBeTie(value, places)) return value.toFixed(places)
  const digits = scaleExactly(value, places).padStart(places + 1, '0')
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`
}

function exponential(value: number, places: number): string {
  const rounded = value.toExponential(Math.min(places, 100))
  let exponent = exponentOf(rounded)
  let mantissa = rounded.slice(0, rounded.indexOf('e'))
  // Rounding up may have raised the exponent, so a tie can lie one place further.
  if (places > 100 || mayBeTie(value, places - exponent) || mayBeTie(value, places - exponent + 1)) {
    exponent = exponentOf(value.toExponential(100))
    const digits = scaleExactly(value, places - exponent).padStart(places + 1, '0')
    if (digits.length > places + 1) exponent++
    mantissa = digits.slice(0, 1) + (places > 0 ? '.' : '') + digits.slice(1, places + 1)
  }
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`
}

function hexadecimal(value: number, places: number | undefined): string {
  const [mantissa, power] = decompose(value)
  const digits =
    places === undefined
      ? mantissa
          .toString(16)
          .padStart(14, '0')
          .replace(/(?<=.)0+$/, '')
      : divideToEven(mantissa << BigInt(4 * places), 1n << 52n)
          .toString(16)
          .padStart(places + 1, '0')
  const exponent = value === 0 ? 0 : power + 52
  return `${digits.replace(/^.(?=.)/, '$&.')}p${exponent < 0 ? '' : '+'}${exponent}`
}

function exponentOf(scientific: string): number {
  return Number(scientific.slice(scientific.indexOf('e') + 1))
}

// JavaScript rounds a number that lies exactly halfway up, and C to the even digit.
function mayBeTie(value: number, places: number): boolean {
  return places < 0 ? Number.isInteger(value) : (value * 2 ** (places + 1)) % 2 === 1
}

/** The digits of value × 10^places, rounded to an integer. */
function scaleExactly(value: number, places: number): string {
  const [mantissa, power] = decompose(value)
  const factor = (twos: number, tens: number): bigint =>
    2n ** BigInt(Math.max(twos, 0)) * 10n ** BigInt(Math.max(tens, 0))
  return divideToEven(mantissa * factor(power, places), factor(-power, -places)).toString()
}

/** The integer and the power of two whose product is the value. */
function decompose(value: number): [bigint, number] {
  const bits = new BigUint64Array(Float64Array.of(value).buffer)[0] ?? 0n
  const exponent = Number(bits >> 52n)
  return [BigInt.asUintN(52, bits) | (exponent > 0 ? 1n << 52n : 0n), Math.max(exponent, 1) - 1075]
}

function divideToEven(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor
  const excess = 2n * (dividend % divisor) - divisor
  return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient
}
