// strftime as GNU's date has it, in the C locale.
import { composites, numbers, texts } from './conversions.js'
import { UnsupportedTime } from './errors.js'
import type { LocalTime } from './local-clock.js'

type ConversionMatch = [whole: string, flags: string, width: string, modifier: string, colons: string, letter: string]

interface Conversion {
  whole: string
  flags: string
  letter: string
  /** The last of the flags - _ 0 and +. */
  padding?: string
  width?: number
  modifier: string
  colons: number
}

const conversionPattern = /%([-_0^#+]*)(\d*)([EO]?)(:+(?=z)|)([^]?)/g
const lettersAfterModifier: Readonly<Record<string, string>> = {
  E: 'cCnpPqrRstTuxXyYzZ',
  O: 'bBCdegGhHIjklmMnNpPqrRsStTuUVwWyzZ',
}
const widest = 1_000_000

const libcConversionPattern = /%[-_0^#]*\d*[EO]?[^]/g
const onlyOfDate = /[Nq:+]$/
const libcSpellings: Readonly<Record<string, string>> = { '%Y': '%-Y', '%G': '%-G', '%C': '%-C', '%F': '%-Y-%m-%d' }

/** The C library's strftime does not pad years, and prints the conversions that only GNU's date has as they stand. */
export function formatLikeLibc(format: string, time: LocalTime): string {
  const respell = (whole: string): string => libcSpellings[whole] ?? (onlyOfDate.test(whole) ? `%${whole}` : whole)
  return formatTime(format.replace(libcConversionPattern, respell), time)
}

export function formatTime(format: string, time: LocalTime, nanoseconds = 0): string {
  return format.replace(conversionPattern, (...match: ConversionMatch) =>
    match[0] === '%%' ? '%' : formatConversion(readConversion(match), time, nanoseconds),
  )
}

function readConversion([whole, flags, width, modifier, colons, letter]: ConversionMatch): Conversion {
  const isUnsupported = letter === '%' || (modifier === 'O' && colons !== '')
  if (isUnsupported) throw new UnsupportedTime(`the conversion ${whole} is not supported`)
  if (Number(width) > widest) throw new UnsupportedTime(`the width in ${whole} is over ${widest}`)
  return {
    whole,
    flags,
    letter,
    padding: flags.replace(/[#^]/g, '').at(-1),
    width: width ? Number(width) : undefined,
    modifier,
    colons: colons.length,
  }
}

/** One that is not known is printed as it stands. */
function formatConversion(conversion: Conversion, time: LocalTime, nanoseconds: number): string {
  const { whole, flags, letter, modifier, colons } = conversion
  const isKnown = colons <= 3 && (lettersAfterModifier[modifier]?.includes(letter) ?? true)
  const text = isKnown ? convert(conversion, time, nanoseconds) : undefined
  const swapsCase = flags.includes('#')
  const wantsSmall = letter === 'P' || (swapsCase && 'pZ'.includes(letter))
  if (text !== undefined && wantsSmall) return pad(text.toLowerCase(), conversion)
  const raisedBySwap = text === undefined ? /[bh]/ : /[aAbBh]/
  const wantsCapitals = flags.includes('^') || (swapsCase && raisedBySwap.test(letter))
  const padded = pad(text ?? whole, conversion)
  return wantsCapitals ? padded.replace(/[a-z]+/g, small => small.toUpperCase()) : padded
}

function convert(conversion: Conversion, time: LocalTime, nanoseconds: number): string | undefined {
  const { letter, padding = '' } = conversion
  if (letter === 'N') return formatNanoseconds(nanoseconds, conversion)
  if (letter === 'z') return formatOffset(time, conversion)
  if (letter === 'F') return formatIsoDate(time, conversion)
  if (letter === 'D') return formatTime(`%m/%d/%${padding}y`, time)
  const composite = composites[letter]
  return composite ? formatTime(composite, time) : (texts[letter]?.(time) ?? formatNumber(time, conversion))
}

function formatNumber(time: LocalTime, conversion: Conversion): string | undefined {
  const { letter, modifier } = conversion
  const [value, digits = 0, usualPadding = '0'] = numbers[letter]?.(time) ?? []
  if (value === undefined) return undefined
  const isYear = 'CgGyY'.includes(letter)
  // The century of the year -1 is -0.
  const isNegative = value < 0 || Object.is(value, -0)
  const isLeftToLibc = modifier === 'E' ? isYear : modifier === 'O' && letter !== 's' && !isNegative
  if (isLeftToLibc) return formatAsLibc(time, letter, modifier)
  const { width = digits, padding = usualPadding } = conversion
  const showsPlus = isYear && padding === '+' && (width > digits || value >= 10 ** digits)
  const plus = showsPlus ? '+' : ''
  return padNumber(isNegative ? '-' : plus, String(Math.abs(value)), width, padding)
}

/** GNU leaves E and O to the C library, which sees no flags, has no %q, and treats early years in its own way. */
function formatAsLibc(time: LocalTime, letter: string, modifier: string): string {
  if (letter === 'q') return `%${modifier}q`
  if (letter === 'C') return String(Math.floor(time.year / 100))
  if (letter === 'y' || letter === 'g') {
    const year = Number(formatTime(`%${letter.toUpperCase()}`, time))
    return String(((year % 100) + 100) % 100).padStart(2, '0')
  }
  return formatTime(letter === 'Y' || letter === 'G' ? `%-${letter}` : `%${letter}`, time)
}

/** The flags and the width go to the year. */
function formatIsoDate(time: LocalTime, { padding, width }: Conversion): string {
  if (padding === undefined && width === undefined) return formatTime('%+4Y-%m-%d', time)
  const yearWidth = Math.max((width ?? 0) - '-MM-DD'.length, 1)
  return formatTime(`%${padding ?? ''}${yearWidth}Y-%m-%d`, time)
}

/** A fraction is cut and padded on the right. */
function formatNanoseconds(nanoseconds: number, { width = 9, padding }: Conversion): string {
  const digits = String(nanoseconds)
    .padStart(9, '0')
    .slice(0, width)
    .replace(/(?<=.)0+$/, '')
  return padding === '-' ? digits : digits.padEnd(width, padding === '_' ? ' ' : '0')
}

function formatOffset({ period }: LocalTime, { colons, modifier, width, padding = '0' }: Conversion): string {
  const { hour, minute, second } = splitClock(Math.abs(period.offset))
  const isWest = period.offset < 0 || (period.offset === 0 && period.isWestern)
  const sign = isWest ? '-' : '+'
  if (modifier === 'O' && sign === '+') return padNumber(sign, String(hour * 100 + minute), 5, '0')
  if (colons === 0) return padNumber(sign, String(hour * 100 + minute), width ?? 5, padding)
  // Three colons ask for only as many parts as the offset needs.
  const count = colons < 3 ? colons : [minute, second].findLastIndex(part => part > 0) + 1
  const rest = [minute, second]
    .slice(0, count)
    .map(part => `:${String(part).padStart(2, '0')}`)
    .join('')
  return padNumber(sign, `${hour}${rest}`, width ?? 3 + rest.length, padding)
}

function splitClock(seconds: number): { hour: number; minute: number; second: number } {
  return { hour: Math.floor(seconds / 3600), minute: Math.floor(seconds / 60) % 60, second: seconds % 60 }
}

function padNumber(sign: string, digits: string, width: number, padding: string): string {
  if (padding === '-') return sign + digits
  return padding === '_' ? (sign + digits).padStart(width) : sign + digits.padStart(width - sign.length, '0')
}

function pad(text: string, { width = 0, padding }: Conversion): string {
  return padding === '-' ? text : text.padStart(width, padding === '0' || padding === '+' ? '0' : ' ')
}
