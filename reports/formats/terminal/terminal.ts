// The summary of a run for a terminal.
import { listBashes } from '../../bash.js'
import { countCases, describeCounts } from '../../counts.js'
import { countFlaky, showStatus } from '../../flaky.js'
import { isBroken, labelPlatform, type Report, type ReportFile } from '../../model.js'
import { findPolyfillUses, type PolyfillUse } from '../../polyfills.js'
import { findNeverTrue } from '../../prereqs.js'
import { skipsTheRest } from '../../questions.js'
import { findUnmetRequirements } from '../../required.js'
import { findLosses } from '../../skips.js'
import type { FormatContext } from '../shared/context.js'
import { paintStatus, type Style } from '../shared/style.js'
import { formatMatches } from './answers.js'
import { formatBaselineVerdict } from './baseline.js'
import { formatFailures, formatFlakyRuns } from './failures.js'
import { formatNeverRun, formatSkips, formatSuggestions } from './prereqs.js'
import { joinSections, layOutTable, pluralize, printable, shorten, showFirst } from '../../../base/text.js'

const rowsAlwaysShown = 50
const causeWidth = 120
const causesShown = 5
const partialNotice = 'Interrupted: this report is partial.'

export function formatTerminal(report: Report, context: FormatContext): string {
  const { only, prereqs } = report.filtered ?? {}
  // Totals of the cases that answer a question would pass for those of the run.
  const answersQuestion = only !== undefined || prereqs !== undefined
  return joinSections(answersQuestion ? formatAnswer(report, context) : formatSummary(report, context))
}

function formatSummary(report: Report, context: FormatContext): string[][] {
  const { style } = context
  return [
    ...formatFailures(report, context),
    ...formatFlakyRuns(report, context),
    formatMatrix(report, style),
    formatSkips(report, style),
    formatLosses(report, style),
    formatPolyfills(report, style),
    formatNeverRun(report, context),
    formatBaselineVerdict(report, style),
    formatCaveats(report, style),
    formatVerdict(report, style),
  ]
}

function formatAnswer(report: Report, context: FormatContext): string[][] {
  const { style } = context
  const only = report.filtered?.only
  return [
    ...(only === 'failed' ? formatFailures(report, context) : []),
    formatMatches(report, style),
    only === 'never-run' ? formatSuggestions(findNeverTrue(report, context.knownPrereqs), style) : [],
    formatBaselineVerdict(report, style),
    formatCaveats(report, style),
    report.partial ? [style.red(partialNotice)] : [],
  ]
}

function formatMatrix({ files, platforms }: Report, style: Style): string[] {
  const names = platforms.map(({ name }) => name)
  const shown = files.length > rowsAlwaysShown ? files.filter(file => !passesAlike(file, names)) : files
  return layOutTable([
    ['File', ...platforms.map(labelPlatform).map(printable)].map(style.bold),
    ...shown.map(file => [printable(file.path), ...names.map(name => formatCell(file, name, style))]),
    ...(shown.length < files.length ? [[`${files.length - shown.length} files that pass alike`]] : []),
    [style.bold('Total'), ...names.map(name => describeCounts(countCases(files, name)) || 'no cases')],
  ])
}

function passesAlike({ runs, cases }: ReportFile, platforms: readonly string[]): boolean {
  return (
    platforms.every(name => runs[name]?.status === 'pass' && !runs[name].flaky && !skipsTheRest(runs[name])) &&
    cases.every(({ results }) => new Set(Object.values(results).map(({ status }) => status)).size === 1)
  )
}

function formatCell(file: ReportFile, platform: string, style: Style): string {
  const run = file.runs[platform]
  if (!run) return style.dim('not run')
  const counts = [describeCounts(countCases([file], platform)), skipsTheRest(run) && 'skips the rest']
    .filter(Boolean)
    .join(', ')
  return `${paintStatus(style, showStatus(run))} ${counts}`.trimEnd()
}

function formatLosses(report: Report, style: Style): string[] {
  if (report.platforms.length < 2) return []
  const losses = findLosses(report)
  return [
    style.bold('What each platform loses (cases that pass on another)'),
    ...report.platforms.flatMap((platform, index) => {
      const { total = 0, causes = [] } = losses[index] ?? {}
      return [
        `${printable(labelPlatform(platform))} loses ${total > 0 ? pluralize(total, 'case') : 'nothing'}`,
        ...showFirst(
          causes,
          causesShown,
          ({ cause, count }) => `${String(count).padStart(6)}  ${shorten(printable(cause), causeWidth)}`,
          count => `        and ${pluralize(count, 'more cause')}`,
        ),
      ]
    }),
  ]
}

function formatPolyfills(report: Report, style: Style): string[] {
  const uses = findPolyfillUses(report)
  return uses.length === 0 ? [] : [style.bold('Polyfills'), ...uses.map(use => printable(describePolyfillUse(use)))]
}

function describePolyfillUse({ platform, cases, casesByTool, otherFiles, below, wonBack }: PolyfillUse): string {
  const tools = cases > 0 ? ` (${[...casesByTool].map(([tool, count]) => `${tool} ${count}`).join(', ')})` : ''
  const files = otherFiles > 0 ? `, and ${pluralize(otherFiles, 'file')} called one outside any known case` : ''
  const use = `${platform}: ${pluralize(cases, 'case')} ran on a polyfill${tools}${files}.`
  if (wonBack !== undefined) return `${use} ${pluralize(wonBack, 'case')} won back from ${below}.`
  return below ? `${use} Add ${below} to --on to count those won back.` : use
}

function formatCaveats({ platforms, shard, warnings = [] }: Report, style: Style): string[] {
  const byPath = platforms.filter(({ isolation }) => isolation === 'path')
  const pathCaveat =
    `${byPath.map(({ name }) => name).join(', ')}: simulated by PATH alone (${byPath[0]?.isolationReason}). ` +
    "A test that uses a tool's absolute path, or resets PATH, gets the host's tool. Folders and files are the host's."
  const warn = (text: string): string => `${style.yellow('warning:')} ${printable(text)}`
  const lines = [
    ...listBashes(platforms).map(printable),
    ...(byPath.length > 0 ? [warn(pathCaveat)] : []),
    ...warnings.map(warn),
  ]
  return shard
    ? [...lines, `This is shard ${shard.index}/${shard.count}. "shport merge" joins it with the others.`]
    : lines
}

function formatVerdict(report: Report, style: Style): string[] {
  const runs = report.files.flatMap(file => Object.values(file.runs))
  const broken = runs.filter(({ status }) => isBroken(status)).length
  const skipped = runs.filter(({ status }) => status === 'skip').length
  const flaky = countFlaky(report)
  const passed = runs.length - broken - skipped - flaky
  const counts = [`${passed} passed`, flaky > 0 && `${flaky} flaky`, `${broken} failed`, `${skipped} skipped`]
  const tally = `${pluralize(runs.length, 'run')}: ${counts.filter(Boolean).join(', ')}`
  const problems = listProblems(report)
  if (broken > 0 || problems.length > 0) return [...problems, tally].map(style.red)
  return [flaky > 0 ? style.yellow(tally) : style.green(tally)]
}

/** What fails the report, apart from its broken runs. */
function listProblems(report: Report): string[] {
  const problems = findUnmetRequirements(report).map(({ prereq, platform, files }) => {
    const others = files.length > 1 ? ` and ${pluralize(files.length - 1, 'more file')}` : ''
    return printable(`${prereq} is required, but is missing on ${platform}: ${files[0] ?? ''}${others}`)
  })
  if (report.partial) problems.push(partialNotice)
  const unexpected = report.baseline?.unexpected.length
  if (unexpected) problems.push(`The baseline does not allow ${pluralize(unexpected, 'skip')}.`)
  if (report.flakyFails && countFlaky(report) > 0) problems.push('A flaky run is not allowed.')
  return problems
}
