// A POSIX awk. With no quirk holding it is a polyfill, and with some it stands for another system's awk.
import type { Differences } from '../../quirk.js'
import { BrokenPipe, dieOfBrokenPipe } from '../process/system-calls.js'
import { execute } from './execute.js'
import { createProcessHost } from './process-host.js'

export interface AwkOptions {
  /** Bytes that were already taken from standard input. They are read before descriptor 0. */
  earlierInput?: Buffer
}

/** `args` lack the program's name, and hold one byte in each character. Returns the exit status. */
export function runAwk(args: readonly string[], differences?: Differences, { earlierInput }: AwkOptions = {}): number {
  try {
    return execute(args, differences, createProcessHost(earlierInput?.toString('latin1')))
  } catch (error) {
    if (error instanceof BrokenPipe) return dieOfBrokenPipe()
    throw error
  }
}
