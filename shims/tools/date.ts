// GNU's date only ever gets a format and a time to show, so no call can set the clock.
import { adjustTime } from '../polyfills/time/bsd-adjust.js'
import { parseByFormat, parseDigits, type BsdDialect } from '../polyfills/time/bsd-parse.js'
import { readSeconds } from '../polyfills/time/bsd-seconds.js'
import { usualFormat } from '../polyfills/time/conversions.js'
import { TimeError } from '../polyfills/time/errors.js'
import { loadHostZone } from '../polyfills/time/load-zone.js'
import { LocalClock } from '../polyfills/time/local-clock.js'
import { quote } from '../../base/shell-quote.js'
import { runWith } from '../wrapper/code.js'
import { Refusal, type Call, type ToolModel } from '../wrapper/model.js'
import { formatQuirks, translateFormat } from './date-format.js'
import { statFile } from './file-status.js'

export const date: ToolModel = {
  quirks: [
    ...formatQuirks,
    {
      id: 'date/r-takes-only-seconds',
      on: { macos: '<10.12' },
      source: 'Apple shell_cmds-179, date/date.c',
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
  ],
  hardOptions: 'afIjnRrvz',
  shell: ['date'],
  translate,
}

const isoPrecisions = ['date', 'hours', 'minutes', 'seconds', 'ns']

function translate(call: Call): string {
  try {
    return translateToGnu(call)
  } catch (error) {
    throw error instanceof TimeError ? new Refusal(error.message) : error
  }
}

function translateToGnu(call: Call): string {
  // A format may stand before the time or after it. Whatever follows a leading format is the time.
  const timeAt = call.operands[0]?.startsWith('+') ? 1 : 0
  const time = call.operands[timeAt]
  const formats = call.operands
    .slice(0, timeAt + 2)
    .filter((operand, index) => index !== timeAt && operand.startsWith('+'))
  if (call.has('a') || (time !== undefined && !call.has('j')))
    throw new Refusal(
      /^[\d.]+$/.test(time ?? '') || call.has('a', 'f')
        ? 'clock_settime: Operation not permitted'
        : 'illegal time format',
    )
  if (call.has('f') && time === undefined) throw new Refusal('-f needs a time to read')

  const zone: Record<string, string> = call.has('u') ? { TZ: 'UTC0' } : {}
  const loadClock = (): LocalClock => new LocalClock(loadHostZone(zone.TZ ?? process.env.TZ))
  const start = readReference(call)
  let { seconds } = start
  if (time !== undefined) {
    const [format, local] = [call.value('f'), loadClock()]
    const dialect: BsdDialect = {
      shows: call.shows,
      acceptsZoneName: () => true,
      warn: line => process.stderr.write(`${line}\n`, 'latin1'),
    }
    seconds =
      format === undefined
        ? parseDigits(time, seconds, local, dialect)
        : parseByFormat(time, format, seconds, local, dialect)
  }
  if (call.has('z')) zone.TZ = call.value('z') ?? ''
  if (call.has('v'))
    seconds = adjustTime(
      seconds,
      call.options.filter(({ name }) => name === 'v').map(({ value = '' }) => value),
      loadClock(),
    )

  const moment =
    call.has('r', 'v') || time !== undefined
      ? ['-d', `@${seconds}${time === undefined && seconds >= 0 ? start.fraction : ''}`]
      : []
  const setZone = zone.TZ === undefined ? '' : `export TZ=${quote(zone.TZ)}\n`
  if (!call.has('I')) return setZone + runWith(moment, [translateFormat(formats.at(-1) ?? chooseFormat(call), call)])
  const precision = call.value('I') ?? 'date'
  if (formats.length > 0 || call.has('R')) throw new Refusal('multiple output formats specified')
  if (!isoPrecisions.includes(precision)) throw new Refusal(`invalid argument '${precision}' for -I`)
  return setZone + runWith([...moment, `-I${precision}`], [])
}

function chooseFormat(call: Call): string {
  return call.has('R') ? '+%a, %d %b %Y %T %z' : `+${usualFormat}`
}

/** -r takes a number or a file. */
function readReference(call: Call): { seconds: number; fraction: string } {
  const given = call.value('r')
  const seconds = given === undefined ? undefined : readSeconds(given)
  if (seconds !== undefined) return { seconds, fraction: '' }
  const nanoseconds =
    given === undefined
      ? BigInt(Date.now()) * 1_000_000n
      : call.shows('date/r-takes-only-seconds')
        ? undefined
        : statFile(given)?.mtimeNs
  if (nanoseconds === undefined) throw new Refusal(`${given}: illegal time`)
  return {
    seconds: Number(nanoseconds / 1_000_000_000n),
    fraction: `.${String(nanoseconds % 1_000_000_000n).padStart(9, '0')}`,
  }
}
