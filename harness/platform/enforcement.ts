// What the two ways of enforcing a plan have in common.
import { symlinkSync, writeFileSync } from 'node:fs'
import type { LocateOriginal, ToolChange } from '../../shims/tool-change.js'

export type Command = readonly [program: string, ...args: string[]]

export interface Enforcement {
  /** PATH, apart from the folder of shims. */
  path: string[]
  locateOriginal: LocateOriginal
  /** The command that runs `command` on the platform, in the folder `cwd`. */
  enter: (command: Command, cwd: string) => Command
}

export function writeShim(path: string, change: ToolChange, locateOriginal: LocateOriginal): void {
  if (change.type === 'script') writeFileSync(path, change.render(locateOriginal), { mode: 0o755 })
  else if (change.type !== 'absent') symlinkSync(locateOriginal(change.program), path)
}
