// What bash 3.2 makes of a call of a builtin, where that differs.
import type { BashQuirkId } from '../../../tools/bash.js'

export interface Outcome {
  /** With none, the call only needs keeping from what the imitation has added to the shell. */
  id?: BashQuirkId
  /** The host's builtin does the same with these arguments. */
  args?: readonly string[]
  /** The builtin refuses, after doing what `args` say if they are given. */
  failure?: { status: number; message: string }
  /** It prints part of the shell's state, which aside.sh must first put as the script left it. */
  shows?: boolean
  /** Shell code that does the same, given the command that records the difference. */
  code?: (note: string) => string
  /** A command to run before it. */
  before?: string
}

export interface Hints {
  isPosix?: boolean
  /** echo reads escapes even without -e, or may. */
  echoReadsEscapes: boolean
  /** Its output is not thrown away. */
  isHeard: boolean
  /** The code around it holds an escape that bash 3.2 lacks. */
  mentionsEscapes: boolean
}

/** Before the run, a word may hold `unknown`. */
export type Judge = (args: readonly string[], hints: Hints) => Outcome | undefined

export function fail(id: BashQuirkId, status: number, message: string): Outcome {
  return { id, failure: { status, message } }
}
