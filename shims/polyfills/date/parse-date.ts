// GNU's date -d: finds the instant that a text describes.
import { fromBytes } from '../../../base/bytes.js'
import type { Fields } from '../time/calendar.js'
import { LocalClock, type LocalTime } from '../time/local-clock.js'
import { loadClock } from '../time/own-clock.js'
import { fixedZone } from '../time/zone.js'
import { InvalidDate, type Description, type TimeOfDay } from './description.js'
import { describe } from './grammar.js'
import { billion, toInstant, type Instant } from './instant.js'
import { splitTokens } from './tokens.js'
import { lookUpWord } from './words.js'

const zonePrefix = /^[ \t-\r]*(?:TZ="((?:[^"\\]|\\["\\])*)")?/

/** Undefined if the text is no date. */
export function parseDate(text: string, now: Instant, localClock: LocalClock): Instant | undefined {
  const [prefix = '', setting] = zonePrefix.exec(text) ?? []
  const clock = setting === undefined ? localClock : loadClock(fromBytes(setting.replace(/\\(.)/g, '$1')))
  const today = clock.toLocal(now.seconds)
  try {
    // An empty text means midnight.
    const said = describe(splitTokens(text.slice(prefix.length) || '0', word => lookUpWord(word, today, clock.zone)))
    return toInstant(said.epoch ?? locate(said, today, now.nanoseconds, clock))
  } catch (error) {
    if (error instanceof InvalidDate) return undefined
    throw error
  }
}

/** Months and days move on the calendar, and smaller units by the time that passes. The answer is in nanoseconds. */
function locate(said: Description, today: LocalTime, nowNanoseconds: number, clock: LocalClock): bigint {
  const { date, weekday, zone, relative } = said
  const { hour, minute, nanoseconds } = findTimeOfDay(said, today, nowNanoseconds)
  const { year = today.year, month, day } = date ?? today
  const fields = { year, month, day, hour, minute, second: Number(nanoseconds / billion) }
  const isSummer = findSeason(said, today)

  let local = findStart(fields, isSummer, zone?.offset, clock)
  if (weekday && !date) local = clock.resolve({ ...local, day: local.day + countDaysTo(weekday, local.weekday) })
  if (relative?.months || relative?.days) {
    const moved = { year: local.year, month: local.month + relative.months, day: local.day + relative.days }
    local = clock.resolve({ ...fields, ...moved }, isSummer)
  }
  const seconds = zone?.offset === undefined ? local.seconds : local.seconds + local.period.offset - zone.offset
  return BigInt(seconds) * billion + (nanoseconds % billion) + (relative?.nanoseconds ?? 0n)
}

/** A text that only moves starts from now, and any other that gives no time from midnight. */
function findTimeOfDay(said: Description, today: LocalTime, nowNanoseconds: number): TimeOfDay {
  if (said.time) return said.time
  if (!said.relative || said.isAbsolute) return { hour: 0, minute: 0, nanoseconds: 0n }
  return {
    hour: today.hour,
    minute: today.minute,
    nanoseconds: BigInt(today.second) * billion + BigInt(nowNanoseconds),
  }
}

/** Whether it is summer time, or undefined to leave that to the zone. */
function findSeason({ zone, isAbsolute }: Description, today: LocalTime): boolean | undefined {
  if (zone && zone.offset === undefined) return zone.isSummer
  return isAbsolute ? undefined : today.period.isSummer
}

/** A time that the local clocks skip is good if it comes with its own offset. */
function findStart(
  fields: Fields,
  isSummer: boolean | undefined,
  offset: number | undefined,
  clock: LocalClock,
): LocalTime {
  let start = clock.resolveExactly(fields, isSummer)
  if (offset !== undefined) start ??= new LocalClock(fixedZone(offset, '')).resolveExactly(fields, isSummer)
  if (!start) throw new InvalidDate()
  return start
}

/** "friday" may be today, but "next friday" never is. */
function countDaysTo({ number, ordinal }: { number: number; ordinal: number }, from: number): number {
  const ahead = (number - from + 7) % 7
  return ahead + 7 * (ordinal > 0 && ahead > 0 ? ordinal - 1 : ordinal)
}
