// Moves between seconds since 1970 and a zone's calendar, making the choices that glibc's mktime makes.
import { secondsInDay, toCalendar, toWall, type CalendarTime, type Fields } from './calendar.js'
import type { Period, Zone } from './zone.js'

export interface LocalTime extends CalendarTime {
  seconds: number
  period: Period
}

// No summer time has been shorter than this step, and glibc gives up after about seven years.
const searchStep = 7 * secondsInDay - 3600
const searchLimit = 229_222_800

const fieldNames = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const

export class LocalClock {
  readonly zone: Zone
  /** The search starts at the offset of the last answer, which decides how a repeated time is read. */
  #lastOffset = 0

  constructor(zone: Zone) {
    this.zone = zone
  }

  toLocal(seconds: number): LocalTime {
    const period = this.zone(seconds)
    return { ...toCalendar(seconds + period.offset), seconds, period }
  }

  /** A time that the clocks skip comes out as another. `isSummer` asks for the offset of that season. */
  resolve(fields: Fields, isSummer?: boolean): LocalTime {
    const wall = toWall(fields)
    this.#lastOffset = this.#findOffset(wall, isSummer)
    return this.toLocal(wall - this.#lastOffset)
  }

  /** Undefined if a field is out of its range, or the zone's clocks never show that time. */
  resolveExactly(fields: Fields, isSummer?: boolean): LocalTime | undefined {
    const time = this.resolve(fields, isSummer)
    return fieldNames.every(name => time[name] === fields[name]) ? time : undefined
  }

  #findOffset(wall: number, isSummer: boolean | undefined): number {
    const first = this.zone(wall - this.#lastOffset)
    const second = this.zone(wall - first.offset)
    const third = this.zone(wall - second.offset)
    if (third.offset === second.offset) {
      const isRightSeason = isSummer === undefined || isSummer === third.isSummer
      return isRightSeason ? third.offset : this.#findSeasonOffset(wall - third.offset, isSummer)
    }
    // In a skipped time each offset leads to the other. With no season asked for, the answer lies in summer time.
    const takesSecond =
      second.isSummer === third.isSummer ? second.offset === this.#lastOffset : second.isSummer === (isSummer ?? false)
    return takesSecond ? second.offset : third.offset
  }

  #findSeasonOffset(seconds: number, isSummer: boolean): number {
    for (let distance = searchStep; distance < searchLimit; distance += searchStep) {
      const neighbours = [this.zone(seconds - distance), this.zone(seconds + distance)]
      const period = neighbours.find(near => near.isSummer === isSummer)
      if (period) return period.offset
    }
    return this.zone(seconds).offset + (isSummer ? 3600 : -3600)
  }
}
