// Zones in POSIX's notation, such as CET-1CEST,M3.5.0,M10.5.0/3.
import { countDays, secondsInDay, startOfMonth, toCalendar } from './calendar.js'
import { UnsupportedTime } from './errors.js'
import { makePeriod, type Zone } from './zone.js'

const name = '([A-Za-z]{3,}|<[-+A-Za-z\\d]{3,}>)'
const clock = '([-+]?\\d+(?::\\d+){0,2})'
const day = '(J[1-9]\\d{0,2}|\\d{1,3}|M(?:0?[1-9]|1[0-2])\\.[1-5]\\.[0-6])'
const standardPart = new RegExp(`^(?:${name}${clock}?)?(.*)$`, 's')
const summerPart = new RegExp(`^${name}${clock}?(?:,${day}(?:/${clock})?,${day}(?:/${clock})?|,?)$`)

export function hasPosixOffset(text: string): boolean {
  return standardPart.exec(text)?.[2] !== undefined
}

/**
 * As in glibc, text with no offset means UTC under whatever name it starts with, and the default rules are those of
 * the USA.
 */
export function parsePosixZone(text: string): Zone {
  const [, standardName = '', standardOffset, rest = ''] = standardPart.exec(text) ?? []
  const standard = makePeriod(readOffset(standardOffset ?? '0'), false, unquote(standardName))
  if (standardOffset === undefined || rest === '') return () => standard

  const [, summerName, summerOffset, startDay = 'M3.2.0', startTime = '2', endDay = 'M11.1.0', endTime = '2'] =
    summerPart.exec(rest) ?? []
  if (summerName === undefined)
    throw new UnsupportedTime(
      `TZ=${text} has a malformed rule for summer time: expected the form CET-1CEST,M3.5.0,M10.5.0/3`,
    )
  const summer = makePeriod(summerOffset ? readOffset(summerOffset) : standard.offset + 3600, true, unquote(summerName))
  return seconds => {
    const { year } = toCalendar(seconds)
    // glibc places the changes of all earlier years in 1970.
    const newYear = startOfMonth(Math.max(year, 1970), 1)
    const start = newYear + findDayOfYear(startDay, year) * secondsInDay + readClock(startTime) - standard.offset
    const end = newYear + findDayOfYear(endDay, year) * secondsInDay + readClock(endTime) - summer.offset
    const isSummer = start > end ? seconds >= start || seconds < end : seconds >= start && seconds < end
    return isSummer ? summer : standard
  }
}

function findDayOfYear(rule: string, year: number): number {
  const [number = 0, week = 0, weekday = 0] = rule.replace(/^[JM]/, '').split('.').map(Number)
  // J never counts 29 February.
  if (rule.startsWith('J')) return number >= 60 && countDays(year, 2) === 29 ? number : number - 1
  if (!rule.startsWith('M')) return number
  const first = toCalendar(startOfMonth(year, number))
  const daysOn = ((weekday - first.weekday + 7) % 7) + 7 * (week - 1)
  return first.dayOfYear + (daysOn < countDays(year, number) ? daysOn : daysOn - 7)
}

/** POSIX counts westward, and glibc caps each part. */
function readOffset(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.split(':').map(part => Math.abs(Number(part)))
  const size = Math.min(hours, 24) * 3600 + Math.min(minutes, 59) * 60 + Math.min(seconds, 59)
  return text.startsWith('-') ? size : -size
}

function readClock(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.split(':').map(part => Math.abs(Number(part)))
  return (text.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds)
}

function unquote(text: string): string {
  return text.replace(/[<>]/g, '')
}
