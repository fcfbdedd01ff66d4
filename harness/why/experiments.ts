// Runs one file again and again, each time with other parts of a platform switched off.
import type { FinishedRun } from '../../reports/assemble.js'
import { showFirst } from '../../base/text.js'
import type { TestFile } from '../adapters/test-file.js'
import type { Project } from '../config/load.js'
import type { IsolationChoice } from '../config/schema.js'
import type { LintFinding } from '../lint/lint.js'
import type { PlatformPlan } from '../platform/plan.js'
import { preparePlatform } from '../platform/prepare.js'
import { acquireLock } from '../process/lock.js'
import { runFile } from '../run/run-file.js'
import { Workspace } from '../host/workspace.js'
import { labelPart, switchOff, type PlatformPart } from './parts.js'

export interface Setting {
  file: TestFile
  plan: PlatformPlan
  host: PlatformPlan
  project: Project
  /** What lint finds in the file for the platform. */
  flagged: readonly LintFinding[]
  lintFiles: (paths: readonly string[]) => Promise<LintFinding[]>
  isolation: IsolationChoice
  signal: AbortSignal
  onRun?: (description: string, finished: FinishedRun) => void
}

const partsNamed = 3

export class Experiments {
  /** Every run so far, in order. */
  readonly history: FinishedRun[] = []
  readonly #results = new Map<string, FinishedRun>()

  constructor(readonly setting: Setting) {}

  /** An experiment that was made before is answered from memory, unless it is to be made `again`. */
  runWithout(off: readonly PlatformPart[], { again = false } = {}): Promise<FinishedRun> {
    const { plan } = this.setting
    const key = JSON.stringify(off.map(part => `${part.type} ${labelPart(part)}`).sort())
    const names = showFirst(off, partsNamed, labelPart, count => `and ${count} more`).join(', ')
    return this.#run(key, again, switchOff(plan, off), off.length > 0 ? `${plan.name} without ${names}` : plan.name)
  }

  runOnHost({ again = false } = {}): Promise<FinishedRun> {
    return this.#run('host', again, this.setting.host, 'host')
  }

  async #run(key: string, again: boolean, plan: PlatformPlan, description: string): Promise<FinishedRun> {
    const known = this.#results.get(key)
    if (known && !again) return known
    const { file, project, isolation, signal, onRun } = this.setting
    const release = await acquireLock(file.serialKey ?? file.absolutePath, signal)
    const finished = await Workspace.use(async workspace => {
      const platform = await preparePlatform(plan, isolation, workspace)
      return runFile(file, platform, { project, workspace, out: workspace.makeFolder(), signal })
    }).finally(release)
    if (!finished || signal.aborted) throw signal.reason
    this.history.push(finished)
    if (!known) this.#results.set(key, finished)
    onRun?.(known ? `${description}, again` : description, finished)
    return finished
  }
}
