// Local time, in the zone of Perl's own $ENV{TZ}. The build knows only UTC.
import { toCalendar, toWall, type Fields } from '../time/calendar.js'
import { formatLikeLibc } from '../time/format-time.js'
import type { LocalClock, LocalTime } from '../time/local-clock.js'
import { findClock } from '../time/own-clock.js'
import { opTypes } from './layout.js'
import type { Hooks, Machine } from './machine.js'
import { readPerlEnvironment } from './start-command.js'
import type { PerlSystem } from './system.js'

export function hookLocalTime({ perl, values }: PerlSystem): Hooks {
  return {
    // The build's localtime is gmtime, so it is given the time that a clock on the wall shows.
    pp_gmtime() {
      if (values.opType !== opTypes.localtime) return undefined
      const [given] = values.pop(values.argumentCount)
      const seconds = Math.floor(given ? values.number(given) : Date.now() / 1000)
      if (!Number.isFinite(seconds)) {
        values.push(String(seconds))
        return undefined
      }
      const { offset, isSummer } = findPerlClock(perl).zone(seconds)
      const depth = values.depth
      values.push(seconds + offset)
      const next = values.withArgumentCount(1, () => perl.call('pp_gmtime'))
      const isList = values.depth === depth + 9
      if (isList) perl.call('sv_setiv', values.peek(), BigInt(isSummer))
      return next
    },
  }
}

/** Here and below, the arguments are as localtime lists them. */
export function makeTime(perl: Machine, args: string[]): number {
  return resolve(perl, args).time.seconds
}

/** The hour stays as it was given, even if its season is wrong, as it is for the fields of gmtime in summer. */
export function formatLocalTime(perl: Machine, format: string, args: string[]): string {
  const { wall, time } = resolve(perl, args)
  const { period } = time
  return formatLikeLibc(format, { ...toCalendar(wall), seconds: wall - period.offset, period })
}

function resolve(perl: Machine, args: string[]): { wall: number; time: LocalTime } {
  const numbers = args.map(text => Math.trunc(parseFloat(text)) || 0)
  const [second = 0, minute = 0, hour = 0, day = 0, month = 0, year = 0, , , summer = -1] = numbers
  const fields: Fields = { year: year + 1900, month: month + 1, day, hour, minute, second }
  return { wall: toWall(fields), time: findPerlClock(perl).resolve(fields, summer < 0 ? undefined : summer > 0) }
}

function findPerlClock(perl: Machine): LocalClock {
  const entry = readPerlEnvironment(perl).find(text => text.startsWith('TZ='))
  return findClock(entry?.slice('TZ='.length))
}
