// GNU's date only ever gets a format and a time to show, so no call can set the clock.
import { quote } from '../../base/shell-quote.js'
import { adjustTime } from '../polyfills/time/bsd-adjust.js'
import { parseByFormat, parseDigits, type BsdDialect } from '../polyfills/time/bsd-parse.js'
import { readSeconds } from '../polyfills/time/bsd-seconds.js'
import { secondsInDay } from '../polyfills/time/calendar.js'
import { usualFormat } from '../polyfills/time/conversions.js'
import { TimeError } from '../polyfills/time/errors.js'
import type { LocalClock } from '../polyfills/time/local-clock.js'
import { freebsdSource, illumosSource, netbsdSource, openbsdSource, shellCmds } from '../systems/sources.js'
import { isKnown } from '../unknown.js'
import { bsd, openAndNetBsd } from '../where.js'
import { print, runTool } from '../wrapper/code.js'
import { decline, Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { findLast } from '../wrapper/options.js'
import { loadCallerClock } from './shared/clock.js'
import { formatQuirks, translateFormat } from './shared/date-format.js'

export const date: ToolModel = {
  grammars: {
    macos: { short: 'f:I::jnRr:uv:z:', since: { R: '10.12', I: '12.3', z: '15.4' }, source: shellCmds('date') },
    freebsd: { short: 'f:I::jnRr:uv:z:', source: freebsdSource('date') },
    openbsd: { short: 'af:jr:uz:', source: openbsdSource('date', '2022') },
    netbsd: { short: 'ad:f:jnRr:Uuz:', source: `${netbsdSource('date')}; a report of 2026 for -U and -z` },
    illumos: { short: 'a:Rr:u', source: illumosSource('date', '2017') },
    solaris: { short: 'a:u', source: 'OpenSolaris cmd/date/date.c' },
    posix: { short: 'u', source: 'POSIX date' },
  },
  insteadOf: {
    '-d': 'Try `date -r SECONDS`, `date -v` or `date -j -f` when `date -d` fails.',
    '--date': 'Try `date -r SECONDS`, `date -v` or `date -j -f` when `date --date` fails.',
    '-I': 'Give the format, as in +%Y-%m-%d.',
  },
  quirks: [
    ...formatQuirks,
    {
      id: 'date/r-takes-only-seconds',
      on: { macos: '<10.12', ...openAndNetBsd },
      isCertain: true,
      source: `Apple shell_cmds-179, date/date.c; ${openbsdSource('date', '2022')}; ${netbsdSource('date')}`,
      explanation: "{system}'s date -r takes seconds, and not a file.",
      portable: 'Try stat -f %m when date -r fails.',
    },
    {
      id: 'date/offset-has-no-colon',
      on: { macos: '*' },
      source: "Apple's Libc, stdtime/FreeBSD/strptime.c",
      explanation: "{system}'s date reads %z only as +hhmm.",
      portable: 'Take the colon out first.',
    },
    {
      id: 'date/year-comes-last',
      on: { macos: '*' },
      source: 'Apple shell_cmds-329, date/date.c',
      explanation: "{system}'s date reads digits as mmddHHMMyyyy, and FreeBSD's with the year first.",
      portable: 'Give a format with -f.',
    },
    {
      id: 'date/knows-only-its-zone',
      on: bsd,
      source: "FreeBSD's and Apple's strptime.c",
      explanation: "{system}'s date reads %Z only as GMT or a name of the local zone, and on FreeBSD as UTC.",
      portable: 'Take the name off, and give the zone with TZ or -u.',
    },
    {
      id: 'date/u-says-GMT',
      on: { illumos: '*' },
      sign: /\b(?:GMT|UTC)\b/,
      source: illumosSource('date', '2017'),
      explanation: "{system}'s date -u names the zone GMT, and GNU's UTC.",
      portable: 'Write the name in the format, in the place of %Z.',
    },
  ],
  // -n kept other machines from being told of a new time, and now does nothing. BSD's -a only sets the clock slowly.
  effects: { translated: 'I R a d f j r u v z', inert: 'n openbsd:a netbsd:a' },
  translate,
  inspect,
}

interface Moment {
  seconds: number
  fraction: string
}

const utc = 'UTC0'
const secondsInQuarter = 91 * secondsInDay
const isoPrecisions = ['date', 'hours', 'minutes', 'seconds', 'ns']

function translate(call: Call): string {
  try {
    return translateToGnu(call)
  } catch (error) {
    if (!(error instanceof TimeError)) throw error
    const isUnreadable = error.message.startsWith('Failed conversion')
    if (!isUnreadable) throw new Refusal(error.message)
    return `${print(`${error.message}\ndate: illegal time format\n`)} >&2\nexit 1`
  }
}

function translateToGnu(call: Call): string {
  const { time, formats } = readOperands(call)
  const warnings: string[] = []
  const warn = (line: string): void => {
    if (call.system !== 'openbsd') warnings.push(`${print(`${line}\n`)} >&2`)
  }
  const moment = findMoment(call, time, warn)
  const zone = chooseZone(call)
  return [
    ...warnings,
    ...(zone === undefined ? [] : [`export TZ=${quote(zone)}`]),
    runTool(call, [...(moment === undefined ? [] : ['-d', moment]), spellFormat(call, formats)]),
  ].join('\n')
}

/** A format may stand before the time or after it. Whatever follows a leading format is the time. */
function readOperands(call: Call): { time: string | undefined; formats: string[] } {
  const timeAt = call.operands[0]?.startsWith('+') ? 1 : 0
  const time = call.operands[timeAt]
  const setsClock = call.value('a') !== undefined || (time !== undefined && !call.has('j'))
  if (setsClock) {
    const isWellFormed = /^[\d.]+$/.test(time ?? '') || call.value('a') !== undefined || call.has('f')
    throw new Refusal(isWellFormed ? 'clock_settime: Operation not permitted' : 'illegal time format')
  }
  if (call.has('f') && time === undefined && call.system !== 'openbsd') throw new Refusal('-f needs a time to read')
  const candidates = call.operands.slice(0, timeAt + 2)
  return { time, formats: candidates.filter((operand, index) => index !== timeAt && operand.startsWith('+')) }
}

/** As GNU's -d takes it. Undefined is now. */
function findMoment(call: Call, time: string | undefined, warn: (line: string) => void): string | undefined {
  // NetBSD's parsedate and GNU's parser have one ancestor, and no difference between them is modelled.
  if (findLast(call, 'dr') === 'd') return time === undefined ? call.value('d') : decline('date -d with a time')
  if (time === undefined && !call.has('r', 'v')) return undefined
  const start = readReference(call)
  let { seconds } = start
  if (time !== undefined) {
    const format = call.value('f')
    const unmodelled = /%[CUVW]/.exec(format?.replaceAll('%%', '') ?? '')?.[0]
    if (unmodelled) decline(`date -f with ${unmodelled}`)
    // -z is only for the output.
    const clock = loadCallerClock(call, call.has('u') ? utc : undefined)
    const acceptsZoneName = (name: string): boolean =>
      listZoneNames(call, clock, start.seconds).includes(name) || !call.shows('date/knows-only-its-zone')
    const dialect: BsdDialect = { shows: call.shows, acceptsZoneName, warn }
    seconds =
      format === undefined
        ? parseDigits(time, seconds, clock, dialect)
        : parseByFormat(time, format, seconds, clock, dialect)
  }
  const adjustments = call.options.filter(({ name }) => name === 'v').map(({ value = '' }) => value)
  if (adjustments.length > 0) seconds = adjustTime(seconds, adjustments, loadCallerClock(call, chooseZone(call)))
  return `@${seconds}${time === undefined && seconds >= 0 ? start.fraction : ''}`
}

function listZoneNames({ system }: Call, clock: LocalClock, now: number): string[] {
  const seasons = [0, 1, 2, 3].map(quarter => clock.zone(now - quarter * secondsInQuarter).abbreviation)
  // FreeBSD's lets the name be missing.
  return ['GMT', ...seasons, ...(system === 'freebsd' ? ['UTC', ''] : [])]
}

/** Undefined is the caller's own. */
function chooseZone(call: Call): string | undefined {
  if (call.has('u') && call.shows('date/u-says-GMT')) return 'GMT0'
  return call.value('z') ?? (call.has('u') ? utc : undefined)
}

function spellFormat(call: Call, formats: readonly string[]): string {
  if (!call.has('I')) return translateFormat(formats.at(-1) ?? chooseFormat(call), call)
  const precision = call.value('I') ?? 'date'
  if (formats.length > 0 || call.has('R')) throw new Refusal('multiple output formats specified')
  if (!isoPrecisions.includes(precision)) throw new Refusal(`invalid argument '${precision}' for -I`)
  return `-I${precision}`
}

function chooseFormat(call: Call): string {
  if (!call.has('R')) return `+${usualFormat}`
  return `+%a, ${call.system === 'netbsd' ? '%-e' : '%d'} %b %Y %T %z`
}

/** -r takes a number or a file. */
function readReference(call: Call): Moment {
  const given = call.value('r')
  if (given === undefined) return splitNanoseconds(BigInt(call.caller.now()) * 1_000_000n)
  const seconds = readSeconds(given)
  if (seconds !== undefined) return { seconds, fraction: '' }
  const file = call.shows('date/r-takes-only-seconds') ? undefined : call.caller.stat(given)
  if (!file) throw new Refusal(`${given}: illegal time`)
  return splitNanoseconds(file.mtimeNs)
}

function splitNanoseconds(nanoseconds: bigint): Moment {
  return {
    seconds: Number(nanoseconds / 1_000_000_000n),
    fraction: `.${String(nanoseconds % 1_000_000_000n).padStart(9, '0')}`,
  }
}

function inspect(call: Call): void {
  const reference = call.value('r')
  const refersToFile = reference !== undefined && isKnown(reference) && readSeconds(reference) === undefined
  if (refersToFile) call.shows('date/r-takes-only-seconds')
  for (const format of call.operands) if (format.startsWith('+') && isKnown(format)) translateFormat(format, call)
}
