// A member's time of change: from an extra field in the local zone, or else the DOS time, which has no zone.
import type { Entry } from 'yauzl'
import { monthNames } from '../time/calendar.js'
import { TimeError } from '../time/errors.js'
import { findClock } from '../time/own-clock.js'
import { failWith, statuses } from './status.js'

type Clock = [year: number, month: number, day: number, hour: number, minute: number, second: number]

const fieldIds = { timestamp: 0x5455, pkwareUnix: 0x000d, unix1: 0x5855, unix2: 0x7855, unix3: 0x7875 }
const dosDateIn2038 = ((2038 - 1980) << 9) | (1 << 5) | 18

export function describeTime(entry: Entry, isDecimal: boolean): string {
  const seconds = unixTime(entry)
  const [year, month, day, hour, minute, second] = seconds === undefined ? dosClock(entry) : localClock(seconds)
  const two = (number: number): string => String(number).padStart(2, '0')
  if (isDecimal) return `${year}${two(month)}${two(day)}.${two(hour)}${two(minute)}${two(second)}`
  const monthName = monthNames[month - 1]?.slice(0, 3) ?? `0${two(month)}`
  return `${two(year % 100)}-${monthName}-${two(day)} ${two(hour)}:${two(minute)}`
}

// Not by way of a Date, which would turn the 31st of February into a day in March.
function dosClock({ lastModFileDate: date, lastModFileTime: time }: Entry): Clock {
  return [1980 + (date >> 9), (date >> 5) & 15, date & 31, time >> 11, (time >> 5) & 63, 2 * (time & 31)]
}

function localClock(seconds: number): Clock {
  try {
    const { year, month, day, hour, minute, second } = findClock(process.env.TZ).toLocal(seconds)
    return [year, month, day, hour, minute, second]
  } catch (error) {
    if (error instanceof TimeError) failWith(statuses.badUsage, error.message)
    throw error
  }
}

// After a field of the newer kinds, even one that holds no time, those of the oldest kind are ignored.
function unixTime({ extraFields, lastModFileDate }: Entry): number | undefined {
  let seconds: number | undefined
  let hasNewerField = false
  for (const { id, data } of extraFields) {
    const isOldest = id === fieldIds.unix1 || id === fieldIds.pkwareUnix
    if (id === fieldIds.timestamp) seconds = readTimestamp(data)
    else if (isOldest && !hasNewerField && data.length >= 8) seconds = data.readUInt32LE(4)
    hasNewerField ||= id === fieldIds.timestamp || id === fieldIds.unix2 || id === fieldIds.unix3
  }
  // With its top bit set, a time is either before 1970 or after 2037. Only the second kind is shown.
  const isBefore1970 = seconds !== undefined && seconds >= 2 ** 31 && lastModFileDate < dosDateIn2038
  return isBefore1970 ? undefined : seconds
}

function readTimestamp(data: Buffer): number | undefined {
  const hasTimeOfChange = data.length >= 5 && (data.readUInt8(0) & 1) !== 0
  return hasTimeOfChange ? data.readUInt32LE(1) : undefined
}
