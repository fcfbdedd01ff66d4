// The Gregorian calendar, with no zones. A wall time counts the seconds since 1970 as a clock on the wall shows them.
import { UnsupportedTime } from './errors.js'

export const monthNames = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
]
export const dayNames = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday']
export const secondsInDay = 86_400

/** Months and days count from 1. */
export interface Fields {
  year: number
  month: number
  day: number
  hour: number
  minute: number
  second: number
}

/** Both count from 0: on Sunday, and on 1 January. */
export interface CalendarTime extends Fields {
  weekday: number
  dayOfYear: number
}

// Date ends in the year 275760, but the calendar repeats every 400 years.
const secondsInCycle = 146_097 * secondsInDay

/** A field that is out of its range carries into the next. */
export function toWall({ year, month, day, hour, minute, second }: Fields): number {
  return checkRange(startOfMonth(year, month) + (day - 1) * secondsInDay + hour * 3600 + minute * 60 + second)
}

export function toCalendar(wall: number): CalendarTime {
  const cycles = Math.floor(checkRange(wall) / secondsInCycle)
  const date = new Date((wall - cycles * secondsInCycle) * 1000)
  const year = date.getUTCFullYear() + 400 * cycles
  return {
    year,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    weekday: date.getUTCDay(),
    dayOfYear: Math.floor((wall - startOfMonth(year, 1)) / secondsInDay),
  }
}

export function startOfMonth(year: number, month: number): number {
  const months = (year - 2000) * 12 + month - 1
  const cycles = Math.floor(months / 4800)
  return Date.UTC(2000, months - cycles * 4800) / 1000 + cycles * secondsInCycle
}

export function countDays(year: number, month: number): number {
  return (startOfMonth(year, month + 1) - startOfMonth(year, month)) / secondsInDay
}

/** POSIX's reading of a year of two digits. */
export function addCentury(year: number): number {
  return year + (year < 69 ? 2000 : 1900)
}

/** Past this range a number no longer holds every second. */
export function checkRange(seconds: number): number {
  if (!Number.isSafeInteger(seconds))
    throw new UnsupportedTime('the time is out of range: it is over 285 million years from 1970')
  return seconds
}
