// A platform that is ready for commands to run on.
import type { Isolation } from '../../reports/model.js'
import type { Project } from '../config/load.js'
import type { Remote } from '../remote/open.js'
import type { Enforcement } from './enforcement.js'
import type { PlatformPlan } from './plan.js'

export interface Platform extends Pick<
  Enforcement,
  'locateOriginal' | 'relocate' | 'resolve' | 'nameTemporary' | 'enter'
> {
  plan: PlatformPlan
  /** If it is a container or another machine. Its paths are then the far side's, and `enter` does not serve. */
  remote?: Remote
  isolation: Isolation
  isolationReason?: string
  path: string[]
  sh: string
  /** TMPDIR for a command that is given no other, if the platform has a form of its own for that. */
  temporary?: string
  /** What to start for a program's name or absolute path, or undefined if the platform lacks it. */
  locate: (program: string, path?: readonly string[]) => string | undefined
}

/** What it takes to prepare a platform that is a container or another machine. */
export interface FarContext {
  project: Project
  /** Paths that go across even if Git ignores them. */
  needed?: readonly string[]
  /** The output folder, which does not. */
  out?: string
  /** Copy nothing, and run no setup. */
  withoutProject?: boolean
  onNote?: ((message: string) => void) | undefined
  signal?: AbortSignal | undefined
}
