// What ssh and a container engine have in common: they start a shell on the far side.
import type { Command } from '../host/programs.js'

/** It reads one line, which leaves the rest of the input to that line's commands. It is safe for any login shell. */
export const bootstrap = 'IFS= read -r shport_line && eval "$shport_line"'

export interface Invocation {
  command: Command
  env: NodeJS.ProcessEnv
}

export interface Link {
  /** Starts the first shell, which lives as long as the far side is needed. */
  first: Invocation
  /** Starts any other. */
  next: Invocation
  /** Runs a script there with this process's streams. Its path needs no quotes. */
  attach: (script: string, hasTerminal: boolean) => Invocation
  /** Why a shell did not start or did not finish, given the last that was printed on its standard error. */
  explain: (errors: string, hadStarted: boolean) => string
  /** Whether a shell did not start only because too many others are running. */
  isCrowded?: (errors: string) => boolean
  /** The folder that outlasts a run. By default, one in the far user's cache. */
  keptFolder?: string
  /** Gives that folder to this user and group. */
  handOver?: (owner: string) => Promise<void>
  close: () => Promise<void>
}

// podman logs each retry before it gives its error.
const loggedLine = /^time="[^"]*" level=(?:warning|info) /

/** Its last lines, on one. */
export function summarize(errors: string): string {
  const lines = errors.split(/[\r\n]+/).filter(line => line.trim() !== '' && !loggedLine.test(line))
  return lines.slice(-3).join(' ').trim().replace(/\.$/, '')
}
