// exec. Node can't give its process to another program, so it stays, and stands in for the command until that ends.
import { constants } from 'node:os'
import { dieOfSignal } from '../process/system-calls.js'
import type { Children } from './children.js'

const passedOn: readonly NodeJS.Signals[] = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGUSR1', 'SIGUSR2', 'SIGALRM', 'SIGTERM']

/** Leaves Perl at once, from any depth. */
export class Replaced extends Error {
  constructor(readonly pid: number) {
    super('exec')
  }
}

/** Returns the command's exit status, or dies of the same signal. */
export async function standInFor(pid: number, children: Children): Promise<number> {
  for (const signal of passedOn) process.on(signal, () => passOn(signal, pid))
  const status = await children.follow(pid)
  const signal = Object.entries(constants.signals).find(([, number]) => number === status)?.[0]
  if (signal) dieOfSignal(signal as NodeJS.Signals)
  return status >> 8
}

function passOn(signal: NodeJS.Signals, pid: number): void {
  try {
    process.kill(pid, signal)
  } catch {
    // It has just ended.
  }
}
