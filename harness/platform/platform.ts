// A platform that is ready for commands to run on.
import type { Isolation } from '../../reports/model.js'
import type { Enforcement } from './enforcement.js'
import type { PlatformPlan } from './plan.js'

export interface Platform extends Pick<
  Enforcement,
  'locateOriginal' | 'relocate' | 'resolve' | 'nameTemporary' | 'enter'
> {
  plan: PlatformPlan
  isolation: Isolation
  isolationReason?: string
  path: string[]
  sh: string
  /** TMPDIR for a command that is given no other, if the platform has a form of its own for that. */
  temporary?: string
  /** What to start for a program's name or absolute path, or undefined if the platform lacks it. */
  locate: (program: string, path?: readonly string[]) => string | undefined
}
