// A platform that is ready for commands to run on.
import type { Isolation } from '../../reports/model.js'
import type { LocateOriginal } from '../../shims/tool-change.js'
import type { Command } from '../host/programs.js'
import type { PlatformPlan } from './plan.js'

export interface Platform {
  plan: PlatformPlan
  isolation: Isolation
  isolationReason?: string
  path: string[]
  sh: string
  /** What to start for a program's name or absolute path, or undefined if the platform lacks it. */
  locate: (program: string, path?: readonly string[]) => string | undefined
  locateOriginal: LocateOriginal
  enter: (command: Command, cwd: string) => Command
}
