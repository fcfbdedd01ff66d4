// How a process ended, from the numbers that another machine's log gives.
import { constants } from 'node:os'
import type { Ending } from '../tap/verdict.js'

export function readWaitStatus(status: number): Ending {
  const signal = status & 0x7f
  return signal === 0 ? { exit: status >> 8 } : { signal: nameSignal(signal) }
}

/** Other numbers mean different signals on different systems. */
export function nameSignal(number: number): string {
  const isPortable = [1, 2, 3, 6, 9, 11, 13, 14, 15].includes(number)
  return (
    Object.entries(constants.signals).find(([, value]) => isPortable && value === number)?.[0] ?? `signal ${number}`
  )
}
