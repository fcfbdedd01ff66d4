// BSD's date -j: reading a time by a format, as strptime does, or from digits.
// Fields that are not given keep their values.
import { addCentury, dayNames, monthNames, toWall, type Fields as CalendarFields } from './calendar.js'
import { usualFormat } from './conversions.js'
import { TimeError } from './errors.js'
import type { LocalClock } from './local-clock.js'

/** With no quirk showing, the reading is FreeBSD's. */
export interface BsdDialect {
  shows: (id: string) => boolean
  acceptsZoneName: (name: string) => boolean
  warn: (line: string) => void
}

interface Fields extends CalendarFields {
  /** Seconds east of UTC, if the text names its zone. */
  offset?: number
  epoch?: number
}

const shorthands: Record<string, string> = {
  'F': '%Y-%m-%d',
  'T': '%H:%M:%S',
  'X': '%H:%M:%S',
  'R': '%H:%M',
  'D': '%m/%d/%y',
  'x': '%m/%d/%y',
  'r': '%I:%M:%S %p',
  'c': '%a %b %e %H:%M:%S %Y',
  '+': usualFormat,
  'h': '%b',
  'B': '%b',
  'A': '%a',
  'e': '%d',
  'k': '%H',
  'l': '%I',
  'n': ' ',
  't': ' ',
}

const matchName = (names: string[]): RegExp =>
  new RegExp(`^(?:${[...names, ...names.map(name => name.slice(0, 3))].join('|')})`, 'i')
const monthNumber = /^(?:0?[1-9](?!\d)|0[1-9]|[1-9]\d)/
const twoDigits = /^ ?\d{1,2}/
/** At a blank or the end of the text, these match nothing. */
const mayBeLeftOut = ['M', 'S', 'Y', 'y']

/** What each conversion matches, its largest value, and the fields that it sets. */
const conversions: Record<string, [RegExp, number, (text: string, fields: Fields) => Partial<Fields>]> = {
  'Y': [/^\d{1,4}/, 9999, text => ({ year: Number(text) })],
  'y': [twoDigits, 99, text => ({ year: addCentury(Number(text)) })],
  'm': [monthNumber, 12, text => ({ month: Number(text) })],
  'b': [matchName(monthNames), NaN, text => ({ month: readMonthName(text) })],
  'd': [twoDigits, 31, text => ({ day: Number(text) })],
  'j': [/^\d{1,3}/, 366, text => ({ month: 1, day: Number(text) })],
  'a': [matchName(dayNames), NaN, () => ({})],
  'u': [/^\d/, 7, () => ({})],
  'w': [/^\d/, 6, () => ({})],
  'H': [twoDigits, 24, text => ({ hour: Number(text) })],
  'I': [twoDigits, 12, text => ({ hour: Number(text) })],
  'p': [/^[AP]M/i, NaN, (text, { hour }) => ({ hour: (hour % 12) + (/^p/i.test(text) ? 12 : 0) })],
  'M': [twoDigits, 59, text => ({ minute: Number(text) })],
  'S': [twoDigits, 60, text => ({ second: Number(text) })],
  's': [/^-?\d+/, NaN, text => ({ epoch: Number(text) })],
  'Z': [/^[A-Z]*/, NaN, text => (text === 'GMT' || text === 'UTC' ? { offset: 0 } : {})],
  'z': [/^[-+]\d\d(?::?\d\d)?/, NaN, text => ({ offset: readOffset(text) })],
  '%': [/^%/, NaN, () => ({})],
}

export function parseByFormat(
  text: string,
  format: string,
  now: number,
  clock: LocalClock,
  dialect: BsdDialect,
): number {
  const expanded = expandShorthands(format)
  const fields: Fields = clock.toLocal(now)
  let rest = text
  for (const [piece, letter] of expanded.matchAll(/%(.)|./gs)) {
    if (mayBeLeftOut.includes(letter ?? '') && /^(?:\s|$)/.test(rest)) continue
    const [pattern, largest = NaN, read] = conversions[letter ?? ''] ?? []
    const matched = pattern ? pattern.exec(rest)?.[0] : matchLiteral(piece, rest)
    const isOddOffset =
      letter === 'z' && !/^[-+]\d{4}$/.test(matched ?? '') && dialect.shows('date/offset-has-no-colon')
    const isOddZone = letter === 'Z' && !dialect.acceptsZoneName(matched ?? '')
    if (matched === undefined || Number(matched) > largest || isOddOffset || isOddZone)
      throw new TimeError(`Failed conversion of \`\`${text}'' using format \`\`${format}''`)
    Object.assign(fields, read?.(matched, fields))
    rest = rest.slice(matched.length)
  }
  if (rest) dialect.warn(`Warning: Ignoring ${rest.length} extraneous characters in date string (${rest})`)
  return toSeconds(fields, clock)
}

/** [[[[[cc]yy]mm]dd]HH]MM[.ss], or on macOS with the year last. */
export function parseDigits(text: string, now: number, clock: LocalClock, dialect: BsdDialect): number {
  const [, digits = '', second = '0'] = /^((?:\d\d){1,6})(?:\.(\d\d))?$/.exec(text) ?? []
  const isYearLast = digits.length > 8 && dialect.shows('date/year-comes-last')
  const [year, rest] = isYearLast ? [digits.slice(8), digits.slice(0, 8)] : [digits.slice(0, -8), digits.slice(-8)]
  const fields: Fields = clock.toLocal(now)
  const pairsFromEnd = (rest.match(/../g) ?? []).map(Number).reverse()
  const [minute = NaN, hour = fields.hour, day = fields.day, month = fields.month] = pairsFromEnd
  const isInRange = minute < 60 && hour < 24 && day < 32 && month < 13
  if (!isInRange) throw new TimeError('illegal time format')
  const fullYear = year.length === 2 ? addCentury(Number(year)) : Number(year || fields.year)
  return toSeconds({ year: fullYear, month, day, hour, minute, second: Number(second) }, clock)
}

/** A blank in the format takes any number of them. */
function matchLiteral(piece: string, text: string): string | undefined {
  if (/\s/.test(piece)) return /^\s*/.exec(text)?.[0]
  return text.startsWith(piece) ? piece : undefined
}

function readMonthName(text: string): number {
  return monthNames.findIndex(name => name.toLowerCase().startsWith(text.toLowerCase())) + 1
}

/** From +HH, +HHMM or +HH:MM. */
function readOffset(text: string): number {
  const minutes = Number(text.slice(1, 3)) * 60 + Number(text.slice(3).replace(':', ''))
  return (text.startsWith('-') ? -60 : 60) * minutes
}

function expandShorthands(format: string): string {
  return format.replace(/%[-_0EO]?(.)/gs, (_, letter: string) => {
    const meaning = shorthands[letter]
    return meaning === undefined ? `%${letter}` : expandShorthands(meaning)
  })
}

function toSeconds({ offset, epoch, ...fields }: Fields, clock: LocalClock): number {
  return epoch ?? (offset === undefined ? clock.resolve(fields).seconds : toWall(fields) - offset)
}
