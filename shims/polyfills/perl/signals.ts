// Signals can be sent and ignored.
// A handler can't run, since nothing can interrupt the module: the signal then ends the program.
import { constants } from 'node:os'
import { dieOfSignal } from '../process/system-calls.js'
import { polyfillName, Unsupported } from './errors.js'
import { fields } from './layout.js'
import type { Hooks } from './machine.js'
import type { PerlSystem } from './system.js'

const keyIsScalar = -2
const uncatchable = ['KILL', 'STOP']

export function hookSignals({ perl, values, children, signals }: PerlSystem): Hooks {
  let alarmAt = 0
  const ignore = (): void => {}

  return {
    // The build knows no signal's name.
    magic_setsig(scalar, magic) {
      const key = perl.int(magic + fields.magic.name)
      const name = perl.int(magic + fields.magic.length) === keyIsScalar ? values.text(key) : perl.text(key)
      if (!(`SIG${name}` in constants.signals)) return undefined
      const setting = scalar && values.isDefined(scalar) ? values.text(scalar) : ''
      if (setting === '' || setting === 'DEFAULT') signals.delete(name)
      else signals.set(name, setting === 'IGNORE' ? 'ignored' : 'handled')
      if (name === 'PIPE' || uncatchable.includes(name)) return 0
      process.off(`SIG${name}`, ignore)
      if (setting === 'IGNORE') process.on(`SIG${name}`, ignore)
      return 0
    },
    pp_alarm() {
      const [seconds = 0] = values.pop(1).map(scalar => Math.max(0, Math.trunc(values.number(scalar))))
      const left = Math.max(0, Math.round((alarmAt - performance.now()) / 1000))
      alarmAt = performance.now() + 1000 * seconds
      children.send({
        type: 'alarm',
        ms: 1000 * seconds,
        message: signals.get('ALRM') === 'handled' ? `${polyfillName} can't run the handler for SIGALRM.\n` : '',
      })
      return values.finish(left)
    },
  }
}

/** `signal` is a name or a number. With a minus it goes to the process group. */
export function sendSignal({ signals }: PerlSystem, signal: string, pid: number): void {
  const bare = signal.replace(/^-?(?:SIG)?/, '')
  const [name, number = 0] =
    Object.entries(constants.signals).find(([known, value]) => known === `SIG${bare}` || value === Number(bare)) ?? []
  if (!name && !/^(?:0|ZERO)$/.test(bare)) throw new Unsupported(`The signal ${signal}`)
  if (name && pid === process.pid) {
    const setting = signals.get(name.slice(3))
    if (setting === 'handled') throw new Unsupported(`Running a handler for ${name}`)
    if (setting === 'ignored') return
    return dieOfSignal(name as NodeJS.Signals)
  }
  process.kill(signal.startsWith('-') ? -pid : pid, number)
}
