// The local calendar as BSD's date -v and -j use it. A local time is a Date whose UTC fields are the local ones.
import { toCalendar } from './calendar.js'
import { TimeError } from './errors.js'
import { LocalClock } from './local-clock.js'
import type { Zone } from './zone.js'

export function toLocalDate(seconds: number, zone: Zone): Date {
  const local = new Date((seconds + zone(seconds).offset) * 1000)
  if (Number.isNaN(local.getTime())) throw new TimeError('invalid time')
  return local
}

export function fromLocalDate(local: Date, zone: Zone): number {
  const wall = local.getTime() / 1000
  // A time that summer time leaps over is read as an hour later.
  for (const shift of Number.isNaN(wall) ? [] : [0, 3600]) {
    const time = new LocalClock(zone).resolveExactly(toCalendar(wall + shift))
    if (time) return time.seconds
  }
  throw new TimeError('nonexistent time')
}
