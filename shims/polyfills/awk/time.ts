// systime, mktime and strftime, in the C locale and the zone that TZ names.
import { fromBytes } from '../../../base/bytes.js'
import { toWall } from '../time/calendar.js'
import { usualFormat } from '../time/conversions.js'
import { TimeError } from '../time/errors.js'
import { formatLikeLibc } from '../time/format-time.js'
import { loadZone } from '../time/load-zone.js'
import { LocalClock } from '../time/local-clock.js'
import { fixedZone } from '../time/zone.js'
import { checkSteps, abandon, hasBudget } from './budget.js'
import { fail, strikes } from './dialect.js'
import { currentHost } from './host.js'

const sixOrSevenNumbers = /^\s*([-+]?\d+(?:\s+[-+]?\d+){5,6})/
const utc = fixedZone(0, 'GMT')
const stepsToFormatByte = 2000
const hugeWidth = /%[-_0^#+]*[1-9]\d{3}/

/** It remembers its last answer, so it lasts for one run. */
let localClock: LocalClock | undefined

export function forgetClock(): void {
  localClock = undefined
}

export function systime(): number {
  return Math.floor(Date.now() / 1000)
}

export function mktime(specification: string, inUtc = 0): number {
  const match = sixOrSevenNumbers.exec(specification)?.[1]
  if (!match) return -1
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0, summer = -1] = match.split(/\s+/).map(Number)
  const fields = { year, month, day, hour, minute, second }
  const isSummer = summer < 0 ? undefined : summer > 0
  return failOnTimeError('mktime', () => chooseClock(inUtc, toWall(fields)).resolve(fields, isSummer).seconds)
}

export function strftime(format = usualFormat, time = systime(), inUtc = 0): string {
  checkSteps(format.length * stepsToFormatByte)
  if (hasBudget() && hugeWidth.test(format)) abandon()
  const seconds = Math.trunc(time)
  return failOnTimeError('strftime', () => formatLikeLibc(format, chooseClock(inUtc, seconds).toLocal(seconds)))
}

function chooseClock(inUtc: number, seconds: number): LocalClock {
  localClock ??= loadLocalClock()
  const isLocal = inUtc === 0 || (localClock.zone(seconds).offset !== 0 && strikes('no-utc-flag'))
  return isLocal ? localClock : new LocalClock(utc)
}

function loadLocalClock(): LocalClock {
  const [setting, folder] = ['TZ', 'TZDIR'].map(name => {
    const bytes = currentHost().variable(name)
    return bytes && fromBytes(bytes)
  })
  // It would be found from this process's working folder, and not from the caller's.
  if (hasBudget() && folder && !folder.startsWith('/')) abandon()
  return new LocalClock(loadZone(setting, folder))
}

function failOnTimeError<Result>(name: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    if (error instanceof TimeError) fail(`${name}: ${error.message}`)
    throw error
  }
}
