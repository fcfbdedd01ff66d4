// Runs one file again and again, each time with other parts of a platform switched on.
import type { FinishedRun } from '../../reports/assemble.js'
import type { TestFile } from '../adapters/test-file.js'
import type { Project } from '../config/load.js'
import type { IsolationChoice } from '../config/schema.js'
import type { PlatformPlan } from '../platform/plan.js'
import { preparePlatform } from '../platform/prepare.js'
import { acquireLock } from '../run/lock.js'
import { runFile } from '../run/run-file.js'
import { Workspace } from '../workspace.js'
import { keepParts, listParts, type Part } from './parts.js'

export interface Setting {
  file: TestFile
  plan: PlatformPlan
  host: PlatformPlan
  project: Project
  isolation: IsolationChoice
  signal: AbortSignal
  onRun?: (description: string, finished: FinishedRun) => void
}

const partsNamed = 4

export class Laboratory {
  readonly parts: Part[]
  runs = 0
  repeats = 0
  readonly #results = new Map<string, FinishedRun>()

  constructor(readonly setting: Setting) {
    this.parts = listParts(setting.plan)
  }

  /** An experiment that was made before is answered from memory, unless it is to be repeated. */
  run(parts: readonly Part[], { lifted = [], again = false }: { lifted?: readonly string[], again?: boolean } = {}): Promise<FinishedRun> {
    const { plan } = this.setting
    const key = JSON.stringify([parts.map(part => this.parts.indexOf(part)).sort(), lifted])
    const off = this.parts.filter(part => !parts.includes(part))
    const choice = off.length === 0 ? '' : parts.length === 0 ? ' with every part off' : off.length < parts.length ? ` without ${nameParts(off)}` : ` with only ${nameParts(parts)}`
    return this.#runPlan(again ? undefined : key, keepParts(plan, parts, lifted), `${plan.name}${choice}${lifted.length > 0 ? `, less ${lifted.join(', ')}` : ''}`)
  }

  runOnHost({ again = false }: { again?: boolean } = {}): Promise<FinishedRun> {
    return this.#runPlan(again ? undefined : 'host', this.setting.host, 'host')
  }

  async #runPlan(key: string | undefined, plan: PlatformPlan, description: string): Promise<FinishedRun> {
    const known = key && this.#results.get(key)
    if (known) return known
    const { file, project, isolation, signal, onRun } = this.setting
    const release = await acquireLock(file.serialKey ?? file.absolutePath, signal)
    const finished = await Workspace.use(async workspace => {
      const platform = await preparePlatform(plan, isolation, workspace)
      return runFile(file, platform, { project, workspace, out: workspace.makeFolder(), signal })
    }).finally(release)
    signal.throwIfAborted()
    this.runs += 1
    if (key) this.#results.set(key, finished as FinishedRun)
    else this.repeats += 1
    onRun?.(description, finished as FinishedRun)
    return finished as FinishedRun
  }
}

function nameParts(parts: readonly Part[]): string {
  return parts.length > partsNamed ? `${parts.length} parts` : parts.map(({ name }) => name).join(', ')
}
