// BSD's date -v.
import { fromLocalDate, toLocalDate } from './bsd-clock.js'
import { countDays, dayNames, monthNames } from './calendar.js'
import { TimeError } from './errors.js'
import type { Zone } from './zone.js'

const secondsIn: Record<string, number> = { S: 1, M: 60, H: 3600 }

export function adjustTime(seconds: number, adjustment: string, zone: Zone): number {
  const [, signText = '', digits, unit = ''] = /^([-+]?)(?:(\d+)([SMHdwmy])|[A-Za-z]{3,})$/.exec(adjustment) ?? []
  const sign = signText === '' ? 0 : signText === '+' ? 1 : -1
  if (digits && sign && secondsIn[unit]) return seconds + sign * Number(digits) * secondsIn[unit]
  const local = toLocalDate(seconds, zone)
  const isValid = digits ? adjustByNumber(local, sign, Number(digits), unit) : adjustByName(local, sign, adjustment.slice(signText.length, signText.length + 3).toLowerCase())
  if (!isValid) throw new TimeError(`${adjustment}: Cannot apply date adjustment`)
  return fromLocalDate(local, zone)
}

/** With a sign the field moves, and without one it is set. */
function adjustByNumber(local: Date, sign: number, amount: number, unit: string): boolean {
  const day = local.getUTCDate()
  const limit = { S: 59, M: 59, H: 23, d: countDaysOfMonth(local), w: 6, m: 12 }[unit] ?? Infinity
  if (!sign && (amount > limit || (amount === 0 && 'dm'.includes(unit)))) return false
  if (unit === 'S') local.setUTCSeconds(amount)
  if (unit === 'M') local.setUTCMinutes(amount)
  if (unit === 'H') local.setUTCHours(amount)
  if (unit === 'd') local.setUTCDate(sign ? day + sign * amount : amount)
  if (unit === 'w') local.setUTCDate(day + (sign ? sign * amount * 7 : amount - local.getUTCDay()))
  if (unit === 'm') setMonth(local, sign ? local.getUTCMonth() + sign * amount : amount - 1)
  if (unit === 'y') local.setUTCFullYear(sign ? local.getUTCFullYear() + sign * amount : amount + (amount < 69 ? 2000 : amount <= 1900 ? 1900 : 0))
  return true
}

/** With a sign it goes to the nearest such day or month in that direction, which may be this one. */
function adjustByName(local: Date, sign: number, name: string): boolean {
  const distance = (from: number, to: number, cycle: number): number => sign ? sign * ((sign * (to - from) + cycle) % cycle) : to - from
  const [weekday = -1, month = -1] = [dayNames, monthNames].map(names => names.findIndex(full => name.length === 3 && full.toLowerCase().startsWith(name)))
  if (weekday >= 0) local.setUTCDate(local.getUTCDate() + distance(local.getUTCDay(), weekday, 7))
  if (month >= 0) setMonth(local, local.getUTCMonth() + distance(local.getUTCMonth(), month, 12))
  return weekday >= 0 || month >= 0
}

/** 31 January and a month make the last of February, where GNU would run on into March. */
function setMonth(local: Date, month: number): void {
  const day = local.getUTCDate()
  local.setUTCMonth(month, 1)
  local.setUTCDate(Math.min(day, countDaysOfMonth(local)))
}

function countDaysOfMonth(local: Date): number {
  return countDays(local.getUTCFullYear(), local.getUTCMonth() + 1)
}
