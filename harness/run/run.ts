// Runs files × platforms, and writes the report.
import { setMaxListeners } from 'node:events'
import { availableParallelism } from 'node:os'
import { resolve } from 'node:path'
import { isBroken, type Report } from '../../reports/model.js'
import type { TestFile } from '../adapters/test-file.js'
import { loadProject } from '../config/load.js'
import { explainFiredQuirks } from '../diagnose/explain.js'
import { describeForReport, warnOfIdleLayers } from '../platform/describe.js'
import { labelPlans, planPlatforms } from '../platform/plan.js'
import { chooseIsolation, preparePlatforms, type Platform, type PlatformOptions } from '../platform/prepare.js'
import { applyOverrides, readPrereqList, warnOfIdleOverrides } from '../prereqs/overrides.js'
import { UsageError } from '../../reports/usage-error.js'
import type { BaselineOptions } from '../reports/baseline.js'
import { Workspace } from '../workspace.js'
import type { RunEvent } from './events.js'
import { acquireLock } from './lock.js'
import { defaultOut, prepareOutputFolder, readTimes, saveResults } from './output-folder.js'
import { ReportBuilder } from './report-builder.js'
import { runFile, type RunContext } from './run-file.js'
import { runJobs } from './schedule.js'
import { selectFiles } from './select.js'

/** Each option wins over the same key in shport.toml. */
export interface RunOptions extends PlatformOptions, BaselineOptions {
  /** Files, folders and globs. */
  paths?: readonly string[]
  on?: readonly string[]
  jobs?: number
  out?: string
  /** Seconds for each file, or 0 for no limit. */
  timeout?: number
  /** Prerequisites that must hold. */
  require?: readonly string[]
  /** The files' working folder, or "file" for each one's own. */
  cwd?: string
  serial?: boolean
  /** "I/N": run only this share of the files. */
  shard?: string
  /** An earlier report, whose times balance the shards and order the files. */
  times?: string
  /** A name for this machine's column. */
  as?: string
  /** Aborting it ends the running files. The report is then partial. */
  signal?: AbortSignal
  onEvent?: (event: RunEvent) => void
}

// A file with no known time may be the slowest of all.
const unknownMs = 1e9

/** Failing tests are results: it rejects only for a wrong call, with a UsageError. */
export async function run(options: RunOptions = {}): Promise<Report> {
  const project = await loadProject(options)
  const { from, root, settings } = project
  const workers = options.jobs ?? settings.jobs ?? availableParallelism()
  if (!Number.isInteger(workers) || workers < 1) throw new UsageError(`The number of jobs must be a whole number from 1 up, not ${workers}.`)
  const required = readPrereqList([...settings.require ?? [], ...options.require ?? []], { negatable: true })
  const plans = planPlatforms(options.on, project)
  applyOverrides(plans, options, project)
  if (options.as !== undefined) labelPlans(plans, options.as)
  const baseline = (options.baseline ?? settings.baseline ?? options.updateBaseline) === undefined ? undefined : (await import('../reports/baseline.js')).openBaseline(options, project)
  const { files, shard, times } = await selectFiles(options, project)
  const out = options.out === undefined ? resolve(root, settings.out ?? defaultOut) : resolve(from, options.out)

  const builder = new ReportBuilder()
  const emit = (event: RunEvent): void => {
    builder.listen(event)
    options.onEvent?.(event)
  }
  await Workspace.use(async workspace => {
    const platforms = await preparePlatforms(plans, chooseIsolation(options, project), workspace)
    prepareOutputFolder(out, { hideFromGit: options.out === undefined && settings.out === undefined })
    emit({ type: 'start', platforms: platforms.map(platform => describeForReport(platform, plans)), files: files.map(({ path, kind }) => ({ path, kind })), root, out })
    await runMatrix(files, platforms, workers, times ?? readTimes(out), { project, workspace, out }, emit, options.signal)
  })

  const report = builder.build()
  if (shard) report.shard = shard
  explainFiredQuirks(report, plans)
  if (required.length > 0) report.required = required
  const warnings = [...plans.flatMap(warnOfIdleLayers), ...warnOfIdleOverrides(report, plans), ...workers > 1 ? warnOfSharing(report, files) : []]
  if (warnings.length > 0) report.warnings = warnings
  try {
    const message = baseline?.apply(report)
    if (message) emit({ type: 'note', message })
  } finally {
    saveResults(out, report)
  }
  return report
}

async function runMatrix(
  files: readonly TestFile[], platforms: readonly Platform[], workers: number, times: ReadonlyMap<string, number>,
  context: Omit<RunContext, 'signal'>, emit: (event: RunEvent) => void, interrupt: AbortSignal | undefined,
): Promise<void> {
  // After a fault of our own, the other files are ended before it is thrown.
  const fault = new AbortController()
  const signal = AbortSignal.any([fault.signal, ...interrupt ? [interrupt] : []])
  setMaxListeners(0, signal)

  async function runAlone(file: TestFile, platform: Platform, lane: string): Promise<void> {
    const where = { path: file.path, platform: platform.plan.name }
    const release = await acquireLock(lane, signal)
    try {
      if (signal.aborted) return
      emit({ type: 'file-start', ...where })
      const finished = await runFile(file, platform, { ...context, signal })
      if (finished) emit({ type: 'file-end', ...where, ...finished })
    } catch (error) {
      fault.abort(error)
    } finally {
      release()
    }
  }
  const jobs = files.flatMap(file => platforms.map(platform => {
    const lane = chooseLane(file, platform)
    return { lane, expectedMs: times.get(file.path) ?? unknownMs, run: () => runAlone(file, platform, lane) }
  }))
  await runJobs(jobs, workers, signal)
  fault.signal.throwIfAborted()
}

/** These kinds get no scratch folder from their library, so several broken files may be one collision. */
function warnOfSharing(report: Report, files: readonly TestFile[]): string[] {
  const unguarded = new Set(files.filter(({ kind, serialKey }) => (kind === 'tap' || kind === 'bats') && !serialKey).map(({ path }) => path))
  const broken = report.files.filter(({ path, runs }) => unguarded.has(path) && Object.values(runs).some(({ status, exit }) => isBroken(status) && exit !== undefined))
  return broken.length > 1 ? ['These files ran in parallel. If they share a folder, they may have disturbed each other: try --serial.'] : []
}

/** Two runs of one file may share any path that it uses. Only Git's suite is made to run a script twice at once. */
function chooseLane(file: TestFile, platform: Platform): string {
  const mayOverlap = file.kind === 'git' && !file.usesFixedPort
  return file.serialKey ?? (mayOverlap ? `${file.absolutePath} ${platform.plan.name}` : file.absolutePath)
}
