// The signals of macOS and FreeBSD. Half of them have other numbers on Linux, so they are sent by name.
import { constants } from 'node:os'
import type { Quirk } from '../../quirk.js'
import { bsdSignals } from '../../systems/signals.js'
import { bsd } from '../../where.js'
import { print } from '../../wrapper/code.js'
import { decline, type Context } from '../../wrapper/model.js'

/** By number. Signal 0 only asks whether the process is there. */
export const signalNames: readonly string[] = ['0', ...bsdSignals]

export const signalNumbersQuirk: Quirk = {
  id: 'signal/other-numbers',
  on: bsd,
  source: "FreeBSD's and xnu's sys/signal.h",
  explanation: '{system} numbers many signals otherwise than Linux: USR1 is 30, and 10 is BUS.',
  portable: 'Give the signal by its name.',
}

/** The name of the signal that a word gives by its name or number. */
export function readSignal(word: string, context: Context): string | undefined {
  if (!/^\d+$/.test(word)) return signalNames.slice(1).find(name => name === word.toUpperCase().replace(/^SIG/, ''))
  const name = signalNames[Number(word)]
  if (name !== undefined && findHostNumber(name) !== Number(word)) context.shows(signalNumbersQuirk.id)
  return name
}

/** Sends the signal with the shell's own kill. If that fails, it sets $_shport_status, and says why after `label`. */
export function signalProcess(name: string, pid: number, label: string): string {
  const complain = (reason: string): string => print(`${label}: ${reason}\n`)
  return `kill -s ${requireOnHost(name)} -- ${pid} 2>/dev/null || {
	_shport_status=1
	if test -d /proc/${pid}; then ${complain('Operation not permitted')}; else ${complain('No such process')}; fi >&2
}`
}

export function requireOnHost(name: string): string {
  return findHostNumber(name) === undefined ? decline(`the signal ${name}`) : name
}

export function findHostNumber(name: string): number | undefined {
  return name === '0' ? 0 : (constants.signals as Partial<Record<string, number>>)[`SIG${name}`]
}
