// What each way of choosing a run's files is given, and what it answers.
import type { TestFile } from '../adapters/test-file.js'
import type { IsolationChoice } from '../config/schema.js'
import type { Overrides } from '../platform/forced-prereqs.js'
import type { PlatformPlan } from '../platform/plan.js'

/** Those of a run's options that bear on its files. */
export interface SelectOptions extends Overrides {
  /** Files, folders and globs. */
  paths?: readonly string[]
  /** Shell commands, each of which runs as one file would. With these and no paths, no folder is searched. */
  command?: string | readonly string[]
  on?: readonly string[]
  out?: string
  /** Seconds for each file, or 0 for no limit. */
  timeout?: number
  /** The files' working folder, or "file" for each one's own. */
  cwd?: string
  serial?: boolean
  /** "I/N": run only this share of the files. */
  shard?: string
  /** An earlier report, whose times balance the shards and order the files. */
  times?: string
  /** Only the files that the changes since the merge base with this revision affect. `true` finds a revision. */
  changed?: string | boolean
  /** Only what broke in the last report in `out`, on the same platforms unless `on` is given. */
  failed?: boolean
  /** How many more times to run a file that breaks. */
  retries?: number
}

export type Discover = (paths: readonly string[], commands?: readonly string[]) => Promise<TestFile[]>

export interface Choice {
  files: TestFile[]
  /** How they were chosen, for the user. */
  notes: string[]
  /** The platforms of an earlier run, and which files to run on each. */
  repeat?: {
    plans: PlatformPlan[]
    isolation?: IsolationChoice
    includes: (file: TestFile, plan: PlatformPlan) => boolean
  }
}
