// What the two ways of enforcing a plan have in common.
import { symlinkSync } from 'node:fs'
import type { ToolChange } from '../../shims/tool-change.js'

export type Command = readonly [program: string, ...args: string[]]

export interface Enforcement {
  /** PATH, apart from the folder of shims. */
  path: string[]
  /** Where a program of the host's is found from inside, even if the platform hides or replaces it. */
  locateOriginal: (program: string) => string
  /** The command that runs `command` on the platform, in the folder `cwd`. */
  enter: (command: Command, cwd: string) => Command
}

export function writeShim(path: string, change: ToolChange, locateOriginal: Enforcement['locateOriginal']): void {
  if (change.type === 'link') symlinkSync(locateOriginal(change.program), path)
}
