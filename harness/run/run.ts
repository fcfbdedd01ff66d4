// Runs files × platforms, and writes the report.
import { pluralize } from '../../base/text.js'
import type { Report } from '../../reports/model.js'
import { loadProject } from '../config/load.js'
import type { FlakyChoice } from '../config/schema.js'
import { explainFiredQuirks } from '../diagnose/explain-quirks.js'
import { describeForReport, warnOfPlans } from '../platform/report-entry.js'
import { buildEnvironment } from '../platform/environment.js'
import { labelPlans } from '../platform/plan.js'
import { planAvailablePlatforms } from '../platform/make-plan.js'
import { chooseIsolation, type PlatformOptions } from '../platform/prepare.js'
import { Availability } from '../platform/unavailable.js'
import { warnOfIdleOverrides } from '../prereqs/idle-overrides.js'
import { noteIdleRequirements } from '../prereqs/idle-requirements.js'
import { applyOverrides, readPrereqList } from '../platform/forced-prereqs.js'
import type { BaselineOptions } from '../results/baseline-file.js'
import { Workspace } from '../host/workspace.js'
import { listNeededPaths, prepareColumns, settleColumn } from './columns.js'
import type { RunEvent } from './events.js'
import { chooseWorkers } from './lanes.js'
import { runMatrix } from './matrix.js'
import { locateOutputFolder, prepareOutputFolder, readTimes, saveResults } from '../results/output-folder.js'
import { ReportBuilder } from './report-builder.js'
import { selectFiles } from '../select/select.js'
import { warnOfFlakiness, warnOfOwnPrograms, warnOfSharing, warnOfUnsent } from './warnings.js'
import type { SelectOptions } from '../select/choice.js'

/** Each option wins over the same key in shport.toml. */
export interface RunOptions extends SelectOptions, PlatformOptions, BaselineOptions {
  /** Leave out, with a warning, those of the config's platforms that are not available. Never those in `on`. */
  skipUnavailable?: boolean
  jobs?: number
  /** Prerequisites that must hold. */
  require?: readonly string[]
  /** A name for this machine's column. */
  as?: string
  /** Whether a file that passes only on a retry fails the run. */
  flaky?: FlakyChoice
  /** Aborting it ends the running files. The report is then partial. */
  signal?: AbortSignal
  onEvent?: (event: RunEvent) => void
}

/** Failing tests are results: it rejects only for a wrong call, with a UsageError. */
export async function run(options: RunOptions = {}): Promise<Report> {
  const project = await loadProject(options)
  const { root, settings } = project
  const workers = chooseWorkers(options.jobs, project)
  const required = readPrereqList([...(settings.require ?? []), ...(options.require ?? [])], { negatable: true })
  const { files, shard, times, notes, repeat, isIdle, passedOver } = await selectFiles(options, project)
  const availability = new Availability(options.skipUnavailable && !options.on?.length && !repeat)
  let plans = repeat?.plans ?? (await planAvailablePlatforms(options.on, project, availability))
  if (!repeat) applyOverrides(plans, options, project)
  if (options.as !== undefined) labelPlans(plans, options.as)
  const baseline =
    (options.baseline ?? settings.baseline ?? options.updateBaseline) === undefined
      ? undefined
      : (await import('../results/baseline-file.js')).openBaseline(options, project)
  const out = locateOutputFolder(options, project)

  const builder = new ReportBuilder()
  const emit = (event: RunEvent): void => {
    builder.listen(event)
    options.onEvent?.(event)
  }
  for (const message of notes) emit({ type: 'note', message })
  if (passedOver.length > 0) {
    emit({
      type: 'note',
      message:
        `Passed over ${pluralize(passedOver.length, 'file')} as no test. ` +
        `"shport run --list" names each, with the reason.`,
    })
  }
  // The last report stays, since it may still be needed.
  if (isIdle) return builder.build()

  const columns = await Workspace.use(async workspace => {
    const isolation = chooseIsolation({ isolation: options.isolation ?? repeat?.isolation }, project)
    const { signal } = options
    const columns = await prepareColumns(plans, isolation, workspace, availability, {
      project,
      needed: plans.some(({ remote }) => remote) ? listNeededPaths(files, root) : [],
      out,
      onNote: message => emit({ type: 'note', message }),
      signal,
    })
    plans = columns.map(({ plan }) => plan)
    const cells = files.flatMap(file =>
      columns.filter(({ plan }) => repeat?.includes(file, plan) ?? true).map(column => ({ file, column })),
    )
    const pairs = cells.flatMap(({ file, column: { platform } }) => (platform ? [{ file, platform }] : []))
    // This refuses a platform that a file's "env" undoes, while the last report is still there.
    for (const { file, platform } of pairs) buildEnvironment(platform, project, file.settings.env, workspace)
    prepareOutputFolder(out, { hideFromGit: options.out === undefined && settings.out === undefined })
    emit({
      type: 'start',
      platforms: columns.map(({ plan, platform }) => describeForReport(platform ?? { plan }, plans)),
      files: files.map(({ path, kind }) => ({ path, kind })),
      runs: cells.length,
      root,
      out,
    })
    const errors = new Map(columns.map(column => [column, settleColumn(column, out)]))
    for (const { file, column } of signal?.aborted ? [] : cells) {
      const error = errors.get(column)
      const where = { path: file.path, platform: column.plan.name }
      if (error) emit({ type: 'file-start', ...where })
      if (error) emit({ type: 'file-end', ...where, run: { ...error }, cases: [] })
    }
    await runMatrix(pairs, workers, times ?? readTimes(out), { project, workspace, out }, emit, signal)
    return columns
  })

  const report = builder.build()
  if (shard) report.shard = shard
  explainFiredQuirks(report, plans)
  if (required.length > 0) report.required = required
  if ((options.flaky ?? settings.flaky) === 'fail') report.flakyFails = true
  const unfound = [...warnOfOwnPrograms(report, root), ...columns.flatMap(column => warnOfUnsent(report, column, root))]
  const warnings = [
    ...availability.warnings,
    ...warnOfPlans(plans),
    ...warnOfIdleOverrides(report, plans),
    ...warnOfFlakiness(report),
    ...unfound,
    ...(workers > 1 && unfound.length === 0 ? warnOfSharing(report, files) : []),
  ]
  if (warnings.length > 0) report.warnings = warnings
  noteIdleRequirements(report)
  try {
    const message = baseline?.apply(report)
    if (message) emit({ type: 'note', message })
  } finally {
    saveResults(out, report)
  }
  return report
}
