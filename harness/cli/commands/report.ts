// shport report
import { resolve } from 'node:path'
import { filterReport } from '../../../reports/filter.js'
import { formats, type FormatName } from '../../../reports/formats/formats.js'
import { formatPrereqs } from '../../../reports/formats/terminal/prereqs.js'
import { printable } from '../../../base/text.js'
import type { Filter, Report } from '../../../reports/model.js'
import { requireUnfiltered } from '../../../reports/part.js'
import { findNeverTrue, surveyPrereqs } from '../../../reports/prereqs.js'
import { isSuccess } from '../../../reports/success.js'
import { groupSkips } from '../../../reports/skips.js'
import { loadProject, type Project, type ProjectOptions } from '../../config/load.js'
import type { FlakyChoice } from '../../config/schema.js'
import { noteIdleRequirements } from '../../prereqs/idle-requirements.js'
import { readPrereqList } from '../../platform/forced-prereqs.js'
import { openBaseline, type BaselineOptions } from '../../results/baseline-file.js'
import { createFormatContext } from '../../results/format-context.js'
import { loadReport } from '../../results/load-report.js'
import { defaultOut } from '../../results/output-folder.js'
import { exitStatus } from '../terminal/exit-status.js'
import { printJson, printWarning, writeLarge } from '../terminal/print.js'
import { styleFor } from '../terminal/style.js'

export interface ReportFlags extends BaselineOptions, ProjectOptions, Pick<Filter, 'only' | 'on'> {
  format: FormatName
  json?: boolean
  file?: string[]
  prereq?: string[]
  prereqs?: boolean
  check?: boolean
  require?: string[]
  flaky?: FlakyChoice
}

const gateFlags = ['check', 'baseline', 'updateBaseline', 'require', 'flaky'] as const

export async function reportCommand(path: string | undefined, flags: ReportFlags): Promise<void> {
  const isGate = gateFlags.some(name => flags[name] !== undefined)
  // Showing a report that is named needs no config, so a broken one must not stand in the way.
  const project = isGate || path === undefined ? await loadProject(flags) : undefined
  const lastRun = resolve(project?.root ?? '', project?.settings.out ?? defaultOut)
  const loaded = await loadReport(path ?? lastRun)
  const { report, folder } = loaded
  if (project && isGate) {
    requireUnfiltered(loaded, 'checked')
    applyGates(report, flags, project)
    if (!isSuccess(report)) process.exitCode = exitStatus.failure
  }

  // The terminal's summary has them, and some other formats have no place for a warning.
  const isSummary = flags.format === 'terminal' && !flags.json && !flags.prereqs
  if (!isSummary) report.warnings?.forEach(printWarning)
  const context = { ...createFormatContext(report, { folder }), style: styleFor(process.stdout) }
  const shown = filterReport(report, { only: flags.only, on: flags.on, files: flags.file, prereqs: flags.prereq })
  // A name that holds only in what the filter dropped is still spelt right.
  if (shown !== report) context.knownPrereqs = [...context.knownPrereqs, ...surveyPrereqs(report).holding]
  if (flags.prereqs && flags.json) return printJson(describePrereqs(shown, context.knownPrereqs))
  const format = flags.prereqs ? formatPrereqs : await formats[flags.json ? 'json' : flags.format]()
  await writeLarge([format(shown, context)])
}

/** The gates of the config and the flags join those that the report was made under. */
function applyGates(report: Report, flags: ReportFlags, project: Project): void {
  const { settings } = project
  const added = readPrereqList([...(settings.require ?? []), ...(flags.require ?? [])], { negatable: true })
  if (added.length > 0) report.required = [...new Set([...(report.required ?? []), ...added])]
  if ((flags.flaky ?? settings.flaky) === 'fail') report.flakyFails = true
  else if (flags.flaky === 'warn') delete report.flakyFails
  noteIdleRequirements(report)
  const note = openBaseline(flags, project)?.apply(report)
  if (note) console.error(printable(note))
}

function describePrereqs(report: Report, known: readonly string[]): object {
  const prereqs = groupSkips(report)
    .filter(({ isPrereq }) => isPrereq)
    .map(({ cause, counts }) => ({ name: cause, skips: Object.fromEntries(counts) }))
  return {
    platforms: report.platforms.map(({ name, simulated }) => ({ name, simulated })),
    prereqs,
    neverTrue: findNeverTrue(report, known),
  }
}
