// GNU's date in the C locale, with BSD's -v and -j. Nothing here can set the clock.
import { BrokenPipe, dieOfBrokenPipe } from '../process/system-calls.js'
import { TimeError, UnsupportedTime } from '../time/errors.js'
import { formatTime } from '../time/format-time.js'
import type { LocalClock } from '../time/local-clock.js'
import { loadClock } from '../time/own-clock.js'
import { isBsdCall, runAsBsd } from './bsd.js'
import { readClock, type Instant } from './instant.js'
import { readInvocation, type DateInvocation } from './options.js'
import { parseDate } from './parse-date.js'
import { printLine, readLines, readModificationTime, warn } from './streams.js'

const polyfillName = "date (shport's polyfill)"
const usage = `Usage: date [-u] [-d TEXT | -f FILE | -r FILE] [OUTPUT]
       date [-u] [-r SECONDS] [-z ZONE] [-v ADJUSTMENT]... [-j [[-f FORMAT] TIME]] [OUTPUT]
OUTPUT is +FORMAT, -I[PRECISION], -R or --rfc-3339=PRECISION.
This is ${polyfillName}. It never sets the clock.`

/** `args` lack the program's name, and hold one byte in each character. Returns the exit status. */
export function runDate(args: readonly string[]): number {
  try {
    return run(readInvocation(args))
  } catch (error) {
    if (error instanceof BrokenPipe) return dieOfBrokenPipe()
    if (!(error instanceof TimeError)) throw error
    warn(`${error instanceof UnsupportedTime ? polyfillName : 'date'}: ${error.message}`)
    return 1
  }
}

function run(invocation: DateInvocation): number {
  const { has } = invocation
  if (has('help', 'version')) {
    printLine(has('help') ? usage : polyfillName)
    return 0
  }
  const clock = loadClock(has('u') ? 'UTC0' : process.env.TZ)
  if (!isBsdCall(invocation)) return runAsGnu(invocation, clock)
  runAsBsd(invocation, clock)
  return 0
}

function runAsGnu({ value, format }: DateInvocation, clock: LocalClock): number {
  // GNU reads exactly %-N as all the digits that the clock has.
  const fullFormat = format.replace(/%%|%-N/g, conversion => (conversion === '%%' ? conversion : '%N'))
  const show = ({ seconds, nanoseconds }: Instant): void =>
    printLine(formatTime(fullFormat, clock.toLocal(seconds), nanoseconds))
  const [text, file, reference] = ['d', 'f', 'r'].map(value)
  if (text === undefined && file === undefined) {
    show(reference === undefined ? readClock() : readModificationTime(reference))
    return 0
  }
  let status = 0
  for (const line of file === undefined ? [text ?? ''] : readLines(file)) {
    const instant = parseDate(line, readClock(), clock)
    if (instant) {
      show(instant)
    } else {
      warn(`date: invalid date '${line}'`)
      status = 1
    }
  }
  return status
}
