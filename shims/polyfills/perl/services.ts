// What the modules in lib/ ask of the host. They call Perl's syscall, with a name where the number would be.
import { accessSync } from 'node:fs'
import { hostname, machine, release, type, version } from 'node:os'
import { toPath } from '../../../base/bytes.js'
import { Unsupported } from './errors.js'
import { formatLocalTime, makeTime } from './local-time.js'
import type { Hooks } from './machine.js'
import { startCommand } from './start-command.js'
import { Exit, type PerlSystem } from './system.js'

export function hookServices(system: PerlSystem): Hooks {
  const { perl, values, descriptors } = system
  const services: Partial<Record<string, (...args: string[]) => number | string>> = {
    mktime: (...args) => makeTime(perl, args),
    strftime: (format = '', ...args) => formatLocalTime(perl, format, args),
    math: (name = '', ...args) => packNumber(calculate(name, args.map(unpackNumber))),
    uname: () => [type(), hostname(), release(), version(), machine()].join('\0'),
    access(path = '', mode) {
      accessSync(toPath(path), Number(mode))
      return 0
    },
    dup: (from, to) => descriptors.add(descriptors.get(Number(from)), to === undefined ? undefined : Number(to)),
    close(number) {
      descriptors.close(Number(number))
      return 0
    },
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

function unpackNumber(bytes: string): number {
  return toPath(bytes).readDoubleBE()
}

function packNumber(number: number): string {
  const bytes = Buffer.alloc(8)
  bytes.writeDoubleBE(number)
  return bytes.toString('latin1')
}
