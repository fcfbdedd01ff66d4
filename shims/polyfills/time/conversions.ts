// What each letter of a time format stands for in the C locale, before flags and widths are applied.
import { dayNames, monthNames, secondsInDay, toCalendar, toWall, type CalendarTime } from './calendar.js'
import type { LocalTime } from './local-clock.js'

export const texts: Readonly<Record<string, (time: LocalTime) => string | undefined>> = {
  a: ({ weekday }) => dayNames[weekday]?.slice(0, 3),
  A: ({ weekday }) => dayNames[weekday],
  b: ({ month }) => monthNames[month - 1]?.slice(0, 3),
  B: ({ month }) => monthNames[month - 1],
  h: ({ month }) => monthNames[month - 1]?.slice(0, 3),
  n: () => '\n',
  p: ({ hour }) => (hour < 12 ? 'AM' : 'PM'),
  P: ({ hour }) => (hour < 12 ? 'am' : 'pm'),
  t: () => '\t',
  Z: ({ period }) => period.abbreviation,
}

/** The value, its usual width, and "_" if spaces fill that. */
export const numbers: Readonly<Record<string, (time: LocalTime) => [number, number, '_'?]>> = {
  C: ({ year }) => [Math.trunc(year / 100), 2],
  d: ({ day }) => [day, 2],
  e: ({ day }) => [day, 2, '_'],
  g: time => [Math.abs(findThursday(time).year % 100), 2],
  G: time => [findThursday(time).year, 4],
  H: ({ hour }) => [hour, 2],
  I: ({ hour }) => [hour % 12 || 12, 2],
  j: ({ dayOfYear }) => [dayOfYear + 1, 3],
  k: ({ hour }) => [hour, 2, '_'],
  l: ({ hour }) => [hour % 12 || 12, 2, '_'],
  m: ({ month }) => [month, 2],
  M: ({ minute }) => [minute, 2],
  q: ({ month }) => [Math.ceil(month / 3), 1],
  s: ({ seconds }) => [seconds || 0, 1],
  S: ({ second }) => [second, 2],
  u: ({ weekday }) => [weekday || 7, 1],
  U: ({ dayOfYear, weekday }) => [Math.floor((dayOfYear + 7 - weekday) / 7), 2],
  V: time => [Math.floor(findThursday(time).dayOfYear / 7) + 1, 2],
  w: ({ weekday }) => [weekday, 1],
  W: ({ dayOfYear, weekday }) => [Math.floor((dayOfYear + 8 - (weekday || 7)) / 7), 2],
  y: ({ year }) => [Math.abs(year % 100), 2],
  Y: ({ year }) => [year, 4],
}

export const composites: Readonly<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %-Y',
  D: '%m/%d/%y',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%Ey',
  X: '%H:%M:%S',
}

/** What date prints when it is given no format. */
export const usualFormat = '%a %b %e %H:%M:%S %Z %Y'

export const bsdComposites: Readonly<Record<string, string>> = { '+': usualFormat, 'v': '%e-%b-%Y' }

/** An ISO week belongs to the year of its Thursday. */
function findThursday(time: CalendarTime): CalendarTime {
  return toCalendar(toWall(time) + (4 - (time.weekday || 7)) * secondsInDay)
}
