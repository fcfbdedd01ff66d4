// A call in BSD's manner: -r SECONDS, -j and -v, with FreeBSD's meaning.
import { existsSync } from 'node:fs'
import { fromBytes, toPath } from '../../../base/bytes.js'
import { adjustTime } from '../time/bsd-adjust.js'
import { parseByFormat, parseDigits, type BsdDialect } from '../time/bsd-parse.js'
import { readSeconds } from '../time/bsd-seconds.js'
import { checkRange } from '../time/calendar.js'
import { bsdComposites } from '../time/conversions.js'
import { formatTime } from '../time/format-time.js'
import type { LocalClock } from '../time/local-clock.js'
import { loadClock } from '../time/own-clock.js'
import { readClock, type Instant } from './instant.js'
import type { DateInvocation } from './options.js'
import { printLine, readModificationTime, warn } from './streams.js'
import { lookUpLocalZone } from './words.js'

/** %+, unless that is GNU's flag, and %v. %% is matched to step over it. */
const conversionOfBsd = /%(\+(?![\dCFGY])|[%v])/g

/** GNU's -r takes only a file, so a number that names none is meant for BSD. */
export function isBsdCall({ isBsd, value }: DateInvocation): boolean {
  const reference = value('r')
  if (isBsd || !reference) return isBsd
  return readSeconds(reference) !== undefined && !existsSync(toPath(reference))
}

export function runAsBsd(invocation: DateInvocation, inputClock: LocalClock): void {
  const { options, value, time, format } = invocation
  const start = readStart(value('r'))
  const given = time === undefined ? start.seconds : parseTime(time, value('f'), start.seconds, inputClock)
  const outputSetting = value('z')
  const clock = outputSetting === undefined ? inputClock : loadClock(fromBytes(outputSetting))
  const adjustments = options.filter(({ name }) => name === 'v').map(option => option.value ?? '')
  const seconds = adjustTime(given, adjustments, clock)
  const expanded = format.replace(conversionOfBsd, (whole, letter: string) => bsdComposites[letter] ?? whole)
  printLine(formatTime(expanded, clock.toLocal(seconds), time === undefined ? start.nanoseconds : 0))
}

function readStart(reference: string | undefined): Instant {
  if (reference === undefined) return readClock()
  const seconds = readSeconds(reference)
  return seconds === undefined ? readModificationTime(reference) : { seconds: checkRange(seconds), nanoseconds: 0 }
}

function parseTime(text: string, format: string | undefined, now: number, clock: LocalClock): number {
  const dialect: BsdDialect = {
    shows: () => false,
    // Any other zone would be ignored, and the time taken for a local one.
    acceptsZoneName: name =>
      ['', 'GMT', 'UTC'].includes(name) ||
      lookUpLocalZone(name, clock.toLocal(readClock().seconds), clock.zone) !== undefined,
    warn,
  }
  return format === undefined
    ? parseDigits(text, now, clock, dialect)
    : parseByFormat(text, format, now, clock, dialect)
}
