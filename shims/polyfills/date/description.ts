// What the items of a -d text have said so far.
import { addCentury } from '../time/calendar.js'
import { billion } from './instant.js'
import type { DateToken } from './tokens.js'

/** The text is no date. */
export class InvalidDate extends Error {}

export interface TimeOfDay {
  hour: number
  minute: number
  nanoseconds: bigint
}

export class Description {
  /** In nanoseconds. */
  epoch?: bigint
  date?: { month: number; day: number; year?: number }
  time?: TimeOfDay
  weekday?: { number: number; ordinal: number }
  /** Seconds east of UTC, or a season of the local zone. */
  zone?: { offset?: number; isSummer?: boolean }
  relative?: { months: number; days: number; nanoseconds: bigint }

  get isAbsolute(): boolean {
    return Boolean(this.date ?? this.time ?? this.weekday)
  }

  setDate(month: number, day: number, year?: Pick<DateToken, 'value' | 'digits'>): void {
    if (this.date) throw new InvalidDate()
    this.date = { month, day, year: year && readYear(year) }
  }

  setTime(hour: number, minute = 0, nanoseconds = 0n): void {
    if (this.time) throw new InvalidDate()
    this.time = { hour, minute, nanoseconds }
  }

  setWeekday(number: number, ordinal = 0): void {
    if (this.weekday) throw new InvalidDate()
    this.weekday = { number, ordinal }
  }

  setZone(zone: Description['zone']): void {
    if (this.zone) throw new InvalidDate()
    this.zone = zone
  }

  /** The count is in billionths, so that seconds keep their fraction. */
  move(count: bigint, { unit, value }: Pick<DateToken, 'unit' | 'value'>): void {
    this.relative ??= { months: 0, days: 0, nanoseconds: 0n }
    if (unit === 'months' || unit === 'days') this.relative[unit] += Number(count / billion) * value
    else this.relative.nanoseconds += count * BigInt(value)
  }

  /** A number on its own is the year that a date still lacks, or YYYYMMDD, or HH or HHMM. */
  addNumber(number: DateToken): void {
    const { value, digits } = number
    const mayBeYear = !this.relative && (this.time !== undefined || digits > 2)
    const [high, low] = [Math.floor(value / 100), value % 100]
    if (this.date && this.date.year === undefined && mayBeYear) this.date.year = readYear(number)
    else if (digits > 4) this.setDate(high % 100, low, { value: Math.floor(value / 10_000), digits: digits - 4 })
    else if (digits > 2) this.setTime(high, low)
    else this.setTime(value)
  }
}

/** GNU drops the sign of a year. */
function readYear({ value, digits }: Pick<DateToken, 'value' | 'digits'>): number {
  return digits === 2 && value >= 0 ? addCentury(value) : Math.abs(value)
}
