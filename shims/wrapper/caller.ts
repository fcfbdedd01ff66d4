// What a model may learn about the process that calls the tool. A model runs in another process, with another working
// folder and environment, and its answer is used again unless it asked for more than variables. So it asks here, and
// never looks for itself.
import type { BigIntStats } from 'node:fs'

/** Every string holds bytes, one in each character. Any member may throw an OutOfReach. */
export interface Caller {
  variable(name: string): string | undefined
  /** Each is NAME=VALUE. */
  listEnvironment(): string[]
  /** These give undefined for a path that the caller can't reach either: it is for the tool itself to complain. */
  stat(path: string): BigIntStats | undefined
  statLink(path: string): BigIntStats | undefined
  readLink(path: string): string | undefined
  readFile(path: string): Buffer | undefined
  /** Takes all of standard input. Only for a model that has `runInNode`, which gets the input if the model gives up. */
  takeInput(): Buffer
  /** As `Date.now` and `Math.random`. */
  now(): number
  random(): number
  /** After this the model is in a child of the caller, so it may use Node's own functions and start programs. */
  requireOwnProcess(): void
}

/** The call can't be translated from here. The wrapper then starts Node, where nothing is out of reach. */
export class OutOfReach extends Error {}

export function giveUp(): never {
  throw new OutOfReach()
}
