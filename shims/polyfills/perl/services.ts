// Local time, and what the modules in lib/ ask of the host. They call Perl's syscall, with a name where the number would be.
import { accessSync } from 'node:fs'
import { hostname, machine, release, type, version } from 'node:os'
import { toPath } from '../../../base/bytes.js'
import { toCalendar, toWall, type Fields } from '../time/calendar.js'
import { formatLikeLibc } from '../time/format-time.js'
import { findClock } from '../time/own-clock.js'
import type { LocalClock, LocalTime } from '../time/local-clock.js'
import { Unsupported } from './errors.js'
import { opTypes } from './layout.js'
import type { Hooks } from './machine.js'
import { readPerlEnvironment, startCommand } from './start-command.js'
import { Exit, type PerlSystem } from './system.js'

export function hookServices(system: PerlSystem): Hooks {
  const { perl, values, descriptors } = system
  const readClock = (): LocalClock =>
    findClock(
      readPerlEnvironment(perl)
        .find(entry => entry.startsWith('TZ='))
        ?.slice(3),
    )
  /** The arguments are as localtime lists them. */
  const resolve = (args: string[]): { wall: number; time: LocalTime } => {
    const [second = 0, minute = 0, hour = 0, day = 0, month = 0, year = 0, , , summer = -1] = args.map(
      text => Math.trunc(parseFloat(text)) || 0,
    )
    const fields: Fields = { year: year + 1900, month: month + 1, day, hour, minute, second }
    return { wall: toWall(fields), time: readClock().resolve(fields, summer < 0 ? undefined : summer > 0) }
  }

  const services: Partial<Record<string, (...args: string[]) => number | string>> = {
    mktime: (...args) => resolve(args).time.seconds,
    // The hour stays as it was given, even if its season is wrong, as it is for the fields of gmtime in summer.
    strftime(format = '', ...args) {
      const {
        wall,
        time: { period },
      } = resolve(args)
      return formatLikeLibc(format, { ...toCalendar(wall), seconds: wall - period.offset, period })
    },
    math: (name = '', ...args) =>
      packNumber(
        calculate(
          name,
          args.map(bytes => toPath(bytes).readDoubleBE()),
        ),
      ),
    uname: () => [type(), hostname(), release(), version(), machine()].join('\0'),
    access: (path = '', mode) => (accessSync(toPath(path), Number(mode)), 0),
    dup: (from, to) => descriptors.add(descriptors.get(Number(from)), to === undefined ? undefined : Number(to)),
    close: number => (descriptors.close(Number(number)), 0),
    spawn(...args) {
      const redirected = args
        .splice(0, 3)
        .map((number, index) => [index, descriptors.getOnHost(Number(number)).host] as const)
      return startCommand(system, args, new Map(redirected))
    },
    _exit(status) {
      throw new Exit(Number(status) & 255)
    },
  }

  return {
    pp_gpwent: refuseLookup,
    pp_ggrent: refuseLookup,
    pp_syscall() {
      const [name = '', ...args] = values.popList().map(scalar => values.text(scalar))
      const service = services[name]
      if (!service) throw new Unsupported('syscall')
      return values.finish(perl.attempt<number | string | undefined>(() => service(...args), undefined))
    },
    // The build's localtime is gmtime, so it is given the time that a clock on the wall shows.
    pp_gmtime() {
      if (values.opType !== opTypes.localtime) return undefined
      const [given] = values.pop(values.argumentCount)
      const seconds = Math.floor(given ? values.number(given) : Date.now() / 1000)
      if (!Number.isFinite(seconds)) {
        values.push(String(seconds))
        return undefined
      }
      const { offset, isSummer } = readClock().zone(seconds)
      const depth = values.depth
      values.push(seconds + offset)
      const next = values.withArgumentCount(1, () => perl.call('pp_gmtime'))
      const isList = values.depth === depth + 9
      if (isList) perl.call('sv_setiv', values.peek(), BigInt(isSummer))
      return next
    },
  }
}

/** The build would find nobody. */
function refuseLookup(): never {
  throw new Unsupported('Looking up users and groups')
}

function calculate(name: string, [first = NaN, second = NaN]: number[]): number {
  if (name === 'fmod') return first % second
  return name === 'hypot' ? Math.hypot(first, second) : Math[name as 'tan'](first)
}

function packNumber(number: number): string {
  const bytes = Buffer.alloc(8)
  bytes.writeDoubleBE(number)
  return bytes.toString('latin1')
}
