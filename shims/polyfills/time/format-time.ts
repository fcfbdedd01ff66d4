// strftime as GNU's date has it, in the C locale.
import { composites, numbers, texts } from './conversions.js'
import { UnsupportedTime } from './errors.js'
import type { LocalTime } from './local-clock.js'

interface Conversion {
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

const libcSpellings: Readonly<Record<string, string>> = { '%Y': '%-Y', '%G': '%-G', '%C': '%-C', '%F': '%-Y-%m-%d' }

/** The C library's strftime does not pad years, and prints the conversions that only GNU's date has as they stand. */
export function formatLikeLibc(format: string, time: LocalTime): string {
  return formatTime(
    format.replace(
      /%[-_0^#]*\d*[EO]?[^]/g,
      whole => libcSpellings[whole] ?? (/[Nq:+]$/.test(whole) ? `%${whole}` : whole),
    ),
    time,
  )
}

export function formatTime(format: string, time: LocalTime, nanoseconds = 0): string {
  return format.replace(
    conversionPattern,
    (whole: string, flags: string, width: string, modifier: string, colons: string, letter: string) => {
      if (whole === '%%') return '%'
      if (letter === '%' || (modifier === 'O' && colons))
        throw new UnsupportedTime(`the conversion ${whole} is not supported`)
      if (Number(width) > widest) throw new UnsupportedTime(`the width in ${whole} is over ${widest}`)
      const conversion = {
        letter,
        padding: flags.replace(/[#^]/g, '').at(-1),
        width: width ? Number(width) : undefined,
        modifier,
        colons: colons.length,
      }
      const isKnown = colons.length <= 3 && (lettersAfterModifier[modifier]?.includes(letter) ?? true)
      const text = isKnown ? convert(conversion, time, nanoseconds) : undefined
      if (text !== undefined && (letter === 'P' || (flags.includes('#') && 'pZ'.includes(letter))))
        return pad(text.toLowerCase(), conversion)
      const wantsCapitals =
        flags.includes('^') || (flags.includes('#') && (text === undefined ? /[bh]/ : /[aAbBh]/).test(letter))
      const padded = pad(text ?? whole, conversion)
      return wantsCapitals ? padded.replace(/[a-z]+/g, small => small.toUpperCase()) : padded
    },
  )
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
  if (modifier === 'E' ? isYear : modifier === 'O' && letter !== 's' && !isNegative)
    return formatAsLibc(time, letter, modifier)
  const { width = digits, padding = usualPadding } = conversion
  const showsPlus = isYear && padding === '+' && (width > digits || value >= 10 ** digits)
  return padNumber(isNegative ? '-' : showsPlus ? '+' : '', String(Math.abs(value)), width, padding)
}

/** GNU leaves E and O to the C library, which sees no flags, has no %q, and treats early years in its own way. */
function formatAsLibc(time: LocalTime, letter: string, modifier: string): string {
  if (letter === 'q') return `%${modifier}q`
  if (letter === 'C') return String(Math.floor(time.year / 100))
  if (letter === 'y' || letter === 'g')
    return String(((Number(formatTime(`%${letter.toUpperCase()}`, time)) % 100) + 100) % 100).padStart(2, '0')
  return formatTime(letter === 'Y' || letter === 'G' ? `%-${letter}` : `%${letter}`, time)
}

/** The flags and the width go to the year. */
function formatIsoDate(time: LocalTime, { padding, width }: Conversion): string {
  const year =
    padding === undefined && width === undefined ? '%+4Y' : `%${padding ?? ''}${Math.max((width ?? 0) - 6, 1)}Y`
  return formatTime(`${year}-%m-%d`, time)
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
  const sign = period.offset < 0 || (period.offset === 0 && period.isWestern) ? '-' : '+'
  if (modifier === 'O' && sign === '+') return padNumber(sign, String(hour * 100 + minute), 5, '0')
  if (colons === 0) return padNumber(sign, String(hour * 100 + minute), width ?? 5, padding)
  const count = colons < 3 ? colons : second > 0 ? 2 : minute > 0 ? 1 : 0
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
