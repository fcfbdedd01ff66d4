// BSD's date -v.
import { addCentury, countDays, dayNames, monthNames, toCalendar, toWall, type Fields } from './calendar.js'
import { TimeError } from './errors.js'
import type { LocalClock, LocalTime } from './local-clock.js'

/** Undefined if the adjustment is not valid. */
type Change = Partial<Fields> | undefined

/** A sign, and then a number with its unit, or the name of a day or month. */
const adjustmentPattern = /^([-+]?)(?:(\d+)([SMHdwmy])|([A-Za-z]{3})[A-Za-z]*)$/
const fieldByUnit = { S: 'second', M: 'minute', H: 'hour', d: 'day' } as const

export function adjustTime(seconds: number, adjustments: readonly string[], clock: LocalClock): number {
  let time = clock.toLocal(seconds)
  let isSummer: boolean | undefined = time.period.isSummer
  for (const adjustment of adjustments) {
    const [, signText, digits, unit = '', name = ''] = adjustmentPattern.exec(adjustment) ?? []
    const sign = signText ? Number(`${signText}1`) : 0
    const change = digits
      ? changeByNumber(time, sign, Number(digits), unit)
      : changeByName(time, sign, name.toLowerCase())
    if (!change) throw new TimeError(`${adjustment}: Cannot apply date adjustment`)
    // A move by hours, or to a day or month by name, counts in the season that it starts in. So the hour may change.
    if (!sign || /[dwmy]/.test(unit)) isSummer = undefined
    // BSD does not look at the zone again for a weekday that is today.
    const isWeekdayToday = change.day === time.day && !change.month && (name !== '' || unit === 'w')
    if (isWeekdayToday) continue
    time = clock.resolve({ ...time, ...change }, isSummer)
    isSummer = time.period.isSummer
  }
  return time.seconds
}

/** With a sign the field moves, and without one it is set. */
function changeByNumber(time: LocalTime, sign: number, amount: number, unit: string): Change {
  const limit = { S: 59, M: 59, H: 23, d: countDays(time.year, time.month), w: 6, m: 12 }[unit] ?? Infinity
  const isOutOfRange = amount > limit || (amount === 0 && 'dm'.includes(unit))
  if (!sign && isOutOfRange) return undefined
  const apply = (value: number): number => (sign ? value + sign * amount : amount)
  if (unit === 'y') return { year: sign || amount > 1900 ? apply(time.year) : addCentury(amount) }
  if (unit === 'm') return changeMonth(time, apply(time.month))
  if (unit === 'w') return { day: time.day + (sign ? sign * amount * 7 : amount - time.weekday) }
  const field = fieldByUnit[unit as keyof typeof fieldByUnit]
  return { [field]: apply(time[field]) }
}

/** With a sign it goes to the nearest such day or month in that direction, which may be this one. */
function changeByName(time: LocalTime, sign: number, name: string): Change {
  const distance = (from: number, to: number, cycle: number): number =>
    sign ? sign * ((sign * (to - from) + cycle) % cycle) : to - from
  const [weekday = -1, month = -1] = [dayNames, monthNames].map(names =>
    names.findIndex(full => full.slice(0, 3).toLowerCase() === name),
  )
  if (weekday >= 0) return { day: time.day + distance(time.weekday, weekday, 7) }
  return month < 0 ? undefined : changeMonth(time, time.month + distance(time.month, month + 1, 12))
}

/** 31 January and a month make the last of February, where GNU would run on into March. */
function changeMonth(time: LocalTime, wanted: number): Change {
  const { year, month } = toCalendar(toWall({ ...time, month: wanted, day: 1 }))
  return { year, month, day: Math.min(time.day, countDays(year, month)) }
}
