// Runs a file with the tool recorded or absent, with prerequisites forced and with cases left out.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { NamedResult } from '../../reports/assemble.js'
import { createIdentifier } from '../../reports/identity.js'
import type { RunResult } from '../../reports/model.js'
import type { TestFile } from '../adapters/test-file.js'
import type { IsolationChoice } from '../config/schema.js'
import type { PlatformPlan } from '../platform/plan.js'
import { planPlatform } from '../platform/make-plan.js'
import { chooseIsolation, preparePlatform, type PlatformOptions } from '../platform/prepare.js'
import type { Platform } from '../platform/platform.js'
import { applyOverrides, listForced } from '../platform/forced-prereqs.js'
import { runFile, type RunContext } from '../run/run-file.js'
import { planRecorder, readCalls, type Trace } from './recorder.js'

export interface TrialCase extends NamedResult {
  /** From 1. */
  number: number
  /** Which of the cases with this name it is, from 1. */
  occurrence: number
  key: string
}

export interface Trial {
  run: RunResult
  /** By key, in order. */
  cases: Map<string, TrialCase>
}

export type Forced = ReadonlyMap<string, boolean>

interface Recorder {
  platform: Platform
  log: string
}

export class Laboratory {
  readonly #absent: Platform
  readonly #isolation: IsolationChoice
  readonly #context: RunContext
  /** A recorder has one log, so each file that runs at a time needs its own. */
  readonly #idleRecorders: Recorder[] = []
  #recorders = 0

  private constructor(absent: Platform, isolation: IsolationChoice, context: RunContext) {
    this.#absent = absent
    this.#isolation = isolation
    this.#context = context
  }

  static async open(tool: string, options: PlatformOptions, context: RunContext): Promise<Laboratory> {
    const { project, workspace } = context
    // The user's own layers are no part of the experiment, even one that is called no-TOOL.
    const plan = planPlatform(`no-${tool}`, { ...project, settings: {} })
    applyOverrides([plan], options, project)
    const isolation = chooseIsolation(options, project)
    return new Laboratory(await preparePlatform(plan, isolation, workspace), isolation, context)
  }

  get seesAbsolutePaths(): boolean {
    return this.#absent.isolation === 'namespace'
  }

  get warnings(): string[] {
    if (this.seesAbsolutePaths) return []
    return [
      `The tool was traced through PATH alone (${this.#absent.isolationReason}), ` +
        `so calls by an absolute path, a #! line or another PATH were not seen.`,
    ]
  }

  /** Here and below, the results of the `omitted` cases, given by number, mean nothing. */
  async runRecorded(
    file: TestFile,
    forced: Forced = new Map(),
    omitted: readonly number[] = [],
  ): Promise<Trial & Trace> {
    const recorder = this.#idleRecorders.pop() ?? (await this.#prepareRecorder())
    writeFileSync(recorder.log, '')
    const trial = { ...(await this.#run(file, recorder.platform, forced, omitted)), ...readCalls(recorder.log) }
    this.#idleRecorders.push(recorder)
    return trial
  }

  async runWithoutTool(file: TestFile, forced: Forced, omitted: readonly number[] = []): Promise<Trial> {
    return this.#run(file, this.#absent, forced, omitted)
  }

  async #prepareRecorder(): Promise<Recorder> {
    const { workspace } = this.#context
    const log = join(workspace.makeFolder(), 'calls')
    const plan = planRecorder(this.#absent.plan, `recorder-${++this.#recorders}`, log)
    return { platform: await preparePlatform(plan, this.#isolation, workspace), log }
  }

  async #run(file: TestFile, platform: Platform, forced: Forced, omitted: readonly number[]): Promise<Trial> {
    const { signal } = this.#context
    signal.throwIfAborted()
    const finished = await runFile(adjustFile(file, platform.plan, forced, omitted), platform, this.#context)
    if (!finished) throw signal.reason
    const identify = createIdentifier()
    const cases = finished.cases.map((result, index): TrialCase => ({
      ...result,
      ...identify(result.name),
      number: index + 1,
    }))
    return { run: finished.run, cases: new Map(cases.map(result => [result.key, result])) }
  }
}

/** A trial's changes travel as the file's own settings, so that one platform serves them all. */
function adjustFile(file: TestFile, plan: PlatformPlan, forced: Forced, omitted: readonly number[]): TestFile {
  const lists = listForced({ ...plan, forcedPrereqs: new Map([...plan.forcedPrereqs, ...forced]) })
  const selection =
    file.kind === 'shport' && omitted.length > 0 ? [`--run=${omitted.map(number => `!${number}`).join(',')}`] : []
  const env = {
    ...file.settings.env,
    SHPORT_AUDIT: 't',
    SHPORT_OMIT: omitted.join(' '),
    SHPORT_WITH: lists.with.join(' '),
    SHPORT_WITHOUT: lists.without.join(' '),
    // A shared answer would hide a probe's call from every file but the first.
    SHPORT_PREREQ_CACHE: '',
    // Git's lint starts Perl for every script, those that a case starts too, and turns itself off without Perl.
    ...(file.kind === 'git' && { GIT_TEST_EXT_CHAIN_LINT: '0' }),
  }
  return { ...file, settings: { ...file.settings, env, args: [...(file.settings.args ?? []), ...selection] } }
}
