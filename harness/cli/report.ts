// shport report
import { resolve } from 'node:path'
import { filterReport } from '../../reports/filter.js'
import { formats, type FormatName } from '../../reports/formats/formats.js'
import { formatSkips } from '../../reports/formats/terminal.js'
import { formatNeverTrue, formatSuggestions } from '../../reports/formats/terminal-answers.js'
import { printable } from '../../reports/formats/text.js'
import { requireUnfiltered } from '../../reports/merge.js'
import type { Filter, Report } from '../../reports/model.js'
import { findNeverTrue } from '../../reports/prereqs.js'
import { isSuccess } from '../../reports/required.js'
import { groupSkips } from '../../reports/skips.js'
import { loadProject, type ProjectOptions } from '../config/load.js'
import { openBaseline, type BaselineOptions } from '../reports/baseline.js'
import { createFormatContext } from '../reports/context.js'
import { loadReport } from '../reports/load.js'
import { defaultOut } from '../run/output-folder.js'
import { exitStatus } from './exit-status.js'
import { printJson, styleFor } from './terminal.js'

export interface ReportFlags extends BaselineOptions, ProjectOptions, Pick<Filter, 'only' | 'on'> {
  format: FormatName
  json?: boolean
  file?: string[]
  prereq?: string[]
  prereqs?: boolean
  check?: boolean
}

export async function reportCommand(path: string | undefined, flags: ReportFlags): Promise<void> {
  const isGate = flags.check === true || flags.baseline !== undefined || flags.updateBaseline === true
  // Showing a report that is named needs no config, so a broken one must not stand in the way.
  const project = isGate || path === undefined ? await loadProject(flags) : undefined
  const loaded = await loadReport(path ?? resolve(project?.root ?? '', project?.settings.out ?? defaultOut))
  const { report, folder } = loaded
  if (project && isGate) {
    requireUnfiltered(loaded, 'checked')
    const note = openBaseline(flags, project)?.apply(report)
    if (note) console.error(printable(note))
    if (!isSuccess(report)) process.exitCode = exitStatus.failure
  }

  const context = { ...createFormatContext(report, { folder }), style: styleFor(process.stdout) }
  const shown = filterReport(report, { only: flags.only, on: flags.on, files: flags.file, prereqs: flags.prereq })
  const formatName = flags.json ? 'json' : flags.format
  if (flags.prereqs) return printPrereqs(shown, context.knownPrereqs, formatName === 'json')
  process.stdout.write((await formats[formatName]())(shown, context))
}

function printPrereqs(report: Report, known: readonly string[], asJson: boolean): void {
  const neverTrue = findNeverTrue(report, known)
  if (asJson) {
    const prereqs = groupSkips(report).filter(({ isPrereq }) => isPrereq).map(({ cause, counts }) => ({ name: cause, skips: Object.fromEntries(counts) }))
    return printJson({ platforms: report.platforms.map(({ name, simulated }) => ({ name, simulated })), prereqs, neverTrue })
  }
  const style = styleFor(process.stdout)
  const never = neverTrue.length === 0 ? [] : ['', formatNeverTrue(neverTrue, style)]
  console.log([...formatSkips(report, style), ...never, ...formatSuggestions(neverTrue, style)].join('\n') || 'Nothing is skipped.')
}
