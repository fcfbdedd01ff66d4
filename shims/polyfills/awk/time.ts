// systime, mktime and strftime, in the C locale and the zone that TZ names.
import { toWall } from '../time/calendar.js'
import { usualFormat } from '../time/conversions.js'
import { TimeError } from '../time/errors.js'
import { formatLikeLibc } from '../time/format-time.js'
import { findClock } from '../time/load-zone.js'
import { LocalClock } from '../time/local-clock.js'
import { fixedZone } from '../time/zone.js'
import { fail, strikes } from './dialect.js'

const utcClock = new LocalClock(fixedZone(0, 'GMT'))

export function systime(): number {
  return Math.floor(Date.now() / 1000)
}

export function mktime(specification: string, inUtc = 0): number {
  const match = /^\s*([-+]?\d+(?:\s+[-+]?\d+){5,6})/.exec(specification)?.[1]
  if (!match) return -1
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0, summer = -1] = match.split(/\s+/).map(Number)
  const fields = { year, month, day, hour, minute, second }
  return failOnTimeError(
    'mktime',
    () => chooseClock(inUtc, toWall(fields)).resolve(fields, summer < 0 ? undefined : summer > 0).seconds,
  )
}

export function strftime(format = usualFormat, time = systime(), inUtc = 0): string {
  const seconds = Math.trunc(time)
  return failOnTimeError('strftime', () => formatLikeLibc(format, chooseClock(inUtc, seconds).toLocal(seconds)))
}

function chooseClock(inUtc: number, seconds: number): LocalClock {
  const local = findClock(process.env.TZ)
  return inUtc === 0 || (local.zone(seconds).offset !== 0 && strikes('no-utc-flag')) ? local : utcClock
}

function failOnTimeError<Result>(name: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    if (error instanceof TimeError) fail(`${name}: ${error.message}`)
    throw error
  }
}
