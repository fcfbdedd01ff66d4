// What the two ways of enforcing a plan have in common.
import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { LocateOriginal, ToolChange } from '../../shims/tool-change.js'
import type { Workspace } from '../workspace.js'

export type Command = readonly [program: string, ...args: string[]]

export interface Enforcement {
  /** PATH, apart from the folder of shims. */
  path: string[]
  locateOriginal: LocateOriginal
  /** The command that runs `command` on the platform, in the folder `cwd`. */
  enter: (command: Command, cwd: string) => Command
}

export function writeShim(path: string, change: ToolChange, locateOriginal: LocateOriginal, workspace: Workspace): void {
  const rename = (program: string, name: string): string => {
    const link = join(workspace.makeFolder(), name)
    symlinkSync(program, link)
    return link
  }
  if (change.type === 'script') writeFileSync(path, change.render(locateOriginal, rename), { mode: 0o755 })
  else if (change.type !== 'absent') symlinkSync(locateOriginal(change.program), path)
}
