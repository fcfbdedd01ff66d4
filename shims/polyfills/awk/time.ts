// systime, mktime and strftime, in the C locale and the zone that TZ names.
import { fail, strikes } from './dialect.js'

const dayNames = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday']
const monthNames = ['January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September', 'October', 'November', 'December']
const composites: Readonly<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %Y', D: '%m/%d/%y', x: '%m/%d/%y', F: '%Y-%m-%d', T: '%H:%M:%S', X: '%H:%M:%S', R: '%H:%M', r: '%I:%M:%S %p', h: '%b',
}
const dayMs = 86_400_000

/** The offset is in seconds east of UTC. */
interface Zone { offset: number, name: () => string }

const utc: Zone = { offset: 0, name: () => 'GMT' }

export function systime(): number {
  return Math.floor(Date.now() / 1000)
}

export function mktime(specification: string, inUtc = 0): number {
  const match = /^\s*([-+]?\d+(?:\s+[-+]?\d+){5,6})/.exec(specification)?.[1]
  if (!match) return -1
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0, isSummer = -1] = match.split(/\s+/).map(Number)
  const wall = new Date(0).setUTCFullYear(year, month - 1, day) / 1000 + hour * 3600 + minute * 60 + second
  if (Number.isNaN(wall)) return -1
  if (wantsUtc(inUtc, wall)) return wall
  const offsets = [0, 6].map(half => localZone(Date.UTC(year, half) / 1000).offset)
  if (isSummer >= 0) return wall - (isSummer > 0 ? Math.max(...offsets) : Math.min(...offsets))
  // A time that a change of the clocks skips or repeats is read by the offset before the change.
  const [before = 0, after = 0] = [-1, 1].map(days => localZone(wall + days * 86_400).offset)
  return wall - ([before, after].find(offset => localZone(wall - offset).offset === offset) ?? before)
}

export function strftime(format = '%a %b %e %H:%M:%S %Z %Y', time = systime(), inUtc = 0): string {
  const seconds = Math.trunc(time)
  if (Number.isNaN(new Date(seconds * 1000).getTime())) fail(`strftime is given the time ${time}`)
  const zone = wantsUtc(inUtc, seconds) ? utc : localZone(seconds)
  const wall = new Date((seconds + zone.offset) * 1000)
  return format.replace(/%([-_0^]?)(\d*)[EO]?([^])/g, (whole, flag: string, width: string, letter: string) => {
    const composite = composites[letter]
    const value = composite ? strftime(composite, time, inUtc) : letter === 's' ? String(seconds) : convert(letter, wall, zone) ?? whole
    if (typeof value === 'string') return (flag === '^' ? value.toUpperCase() : value).padStart(Number(width))
    const [number, digits, filler = '0'] = value
    return flag === '-' ? String(number) : String(number).padStart(Number(width) || digits, flag === '_' ? ' ' : flag === '0' ? '0' : filler)
  })
}

function wantsUtc(flag: number, seconds: number): boolean {
  return flag !== 0 && !(localZone(seconds).offset !== 0 && strikes('no-utc-flag'))
}

/** Text, or a number with its width and filler. */
function convert(letter: string, wall: Date, zone: Zone): string | [number, number, string?] | undefined {
  const [year, weekday, hour] = [wall.getUTCFullYear(), wall.getUTCDay(), wall.getUTCHours()]
  const sinceMonday = (weekday + 6) % 7
  // An ISO week belongs to the year of its Thursday.
  const thursday = new Date(wall.getTime() + (3 - sinceMonday) * dayMs)
  switch (letter) {
    case 'a': case 'A': return dayNames[weekday]?.slice(0, letter === 'a' ? 3 : undefined)
    case 'b': case 'B': return monthNames[wall.getUTCMonth()]?.slice(0, letter === 'b' ? 3 : undefined)
    case 'C': return [Math.floor(year / 100), 2]
    case 'd': return [wall.getUTCDate(), 2]
    case 'e': return [wall.getUTCDate(), 2, ' ']
    case 'g': return [thursday.getUTCFullYear() % 100, 2]
    case 'G': return [thursday.getUTCFullYear(), 1]
    case 'H': return [hour, 2]
    case 'I': return [hour % 12 || 12, 2]
    case 'j': return [dayOfYear(wall) + 1, 3]
    case 'k': return [hour, 2, ' ']
    case 'l': return [hour % 12 || 12, 2, ' ']
    case 'm': return [wall.getUTCMonth() + 1, 2]
    case 'M': return [wall.getUTCMinutes(), 2]
    case 'p': return hour < 12 ? 'AM' : 'PM'
    case 'P': return hour < 12 ? 'am' : 'pm'
    case 'S': return [wall.getUTCSeconds(), 2]
    case 'u': return [sinceMonday + 1, 1]
    case 'U': return [Math.floor((dayOfYear(wall) + 7 - weekday) / 7), 2]
    case 'V': return [Math.floor(dayOfYear(thursday) / 7) + 1, 2]
    case 'w': return [weekday, 1]
    case 'W': return [Math.floor((dayOfYear(wall) + 7 - sinceMonday) / 7), 2]
    case 'y': return [year % 100, 2]
    case 'Y': return [year, 1]
    case 'z': return (zone.offset < 0 ? '-' : '+') + new Date(Math.abs(zone.offset) * 1000).toISOString().slice(11, 16).replace(':', '')
    case 'Z': return zone.name()
    default: return { 'n': '\n', 't': '\t', '%': '%' }[letter]
  }
}

function dayOfYear(date: Date): number {
  return Math.floor((date.getTime() - new Date(0).setUTCFullYear(date.getUTCFullYear())) / dayMs)
}

function localZone(seconds: number): Zone {
  const setting = process.env.TZ ?? ''
  // Node knows zones by name, and takes most of POSIX's own forms for UTC.
  const fixed = /^(?:([A-Za-z]{3,})|<([^>]+)>)([-+]?)(\d+)(?::(\d+))?(?::(\d+))?$/.exec(setting)
  if (fixed) {
    const [, name, quotedName = '', sign, hours, minutes = 0, rest = 0] = fixed
    return { offset: (sign === '-' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(rest)), name: () => name ?? quotedName }
  }
  if (setting.includes(',')) fail(`TZ=${setting} has rules for summer time, which are not supported: name a zone, such as Europe/Paris`)
  const date = new Date(seconds * 1000)
  return { offset: Math.round(-date.getTimezoneOffset() * 60), name: () => abbreviateZone(date) }
}

// Each locale has abbreviations only for the zones near it.
function abbreviateZone(date: Date): string {
  const names = ['en-US', 'en-GB', 'en-AU', 'en-IN'].map(locale => (
    new Intl.DateTimeFormat(locale, { timeZoneName: 'short' }).formatToParts(date).find(part => part.type === 'timeZoneName')?.value ?? ''
  ))
  return names.find(name => /^[A-Z]+$/.test(name)) ?? names[0] ?? ''
}
