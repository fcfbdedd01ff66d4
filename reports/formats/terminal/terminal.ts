// The summary of a run for a terminal.
import { listBashes } from '../../bash.js'
import { countFlaky } from '../../flaky.js'
import { isBroken, type Report } from '../../model.js'
import { findPolyfillUses, type PolyfillUse } from '../../polyfills.js'
import { findNeverTrue } from '../../prereqs.js'
import { listRemotes } from '../../remote.js'
import { findUnmetRequirements } from '../../required.js'
import { listUutils } from '../../uutils.js'
import type { FormatContext } from '../shared/context.js'
import type { Style } from '../shared/style.js'
import { formatMatches } from './answers.js'
import { formatBaselineVerdict } from './baseline.js'
import { formatFailures, formatFlakyRuns } from './failures.js'
import { formatCostliestSkips, formatHeadlines } from './last-screen.js'
import { formatLosses } from './losses.js'
import { fewFiles, formatMatrix } from './matrix.js'
import { formatNeverRun, formatSkips, formatSuggestions } from './prereqs.js'
import { fewPlatforms, screenWidth } from './width.js'
import { joinSections, measure, pluralize, printable } from '../../../base/text.js'

const longestOfSmallRun = 50
/** A terminal's 24 lines, less the report's path and the prompt. The last section has no blank line after it. */
const screenHeight = 23
const leastForFailures = 5
const mostCaveatsOnLastScreen = 4
const skipCausesShown = 15
const partialNotice = 'Interrupted: this report is partial.'

export function formatTerminal(report: Report, context: FormatContext): string {
  const { only, prereqs } = report.filtered ?? {}
  // Totals of the cases that answer a question would pass for those of the run.
  const answersQuestion = only !== undefined || prereqs !== undefined
  return joinSections(answersQuestion ? formatAnswer(report, context) : formatSummary(report, context))
}

/** A short one opens with its failures. In a long one they would scroll away, so they come last. */
function formatSummary(report: Report, context: FormatContext): string[][] {
  const { style } = context
  const failures = formatFailures(report, context)
  const flakyRuns = formatFlakyRuns(report, context)
  const caveats = formatCaveats(report, style)
  const verdict = formatVerdict(report, style)
  const overview = [
    formatMatrix(report, style),
    formatSkips(report, style, skipCausesShown),
    formatLosses(report, style),
    formatPolyfills(report, style),
    formatNeverRun(report, context),
    formatBaselineVerdict(report, style),
  ]
  const short = [...failures, ...flakyRuns, ...overview, caveats, verdict]
  const isSmallRun = report.files.length <= fewFiles && report.platforms.length <= fewPlatforms
  if (countLines(short) <= (isSmallRun ? longestOfSmallRun : screenHeight)) return short

  const skips = formatCostliestSkips(report, style)
  const ending = [skips, caveats, verdict]
  const body = [...overview, ...flakyRuns]
  if (countLines([...failures, ...ending]) <= screenHeight) return [...body, ...failures, ...ending]
  const hasRoomForCaveats = countLines([caveats]) <= mostCaveatsOnLastScreen
  const tail = hasRoomForCaveats ? ending : [skips, [style.yellow('There are warnings above.')], verdict]
  const height = Math.max(leastForFailures, screenHeight - countLines(tail) - 1)
  return [...body, ...failures, hasRoomForCaveats ? [] : caveats, formatHeadlines(report, height, style), ...tail]
}

/** On the screen, where a long line wraps, and with the blank one after each section. */
function countLines(sections: readonly string[][]): number {
  const heights = sections.flat().map(line => Math.ceil(measure(line) / screenWidth) || 1)
  return heights.reduce((sum, height) => sum + height, sections.filter(lines => lines.length > 0).length)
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
    "A test that uses a tool's absolute path, or resets PATH, gets the " +
    (byPath.every(({ remote }) => remote) ? "far side's own tool." : "host's tool. Folders and files are the host's.")
  const warn = (text: string): string => `${style.yellow('warning:')} ${printable(text)}`
  const lines = [
    ...listRemotes(platforms).map(printable),
    ...listBashes(platforms).map(printable),
    ...listUutils(platforms).map(printable),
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
  const problems = describeUnmetRequirements(report)
  if (report.partial) problems.push(partialNotice)
  const unexpected = report.baseline?.unexpected.length
  if (unexpected) problems.push(`The baseline does not allow ${pluralize(unexpected, 'skip')}.`)
  if (report.flakyFails && countFlaky(report) > 0) problems.push('A flaky run is not allowed.')
  return problems
}

/** Platforms that lack one in the same files share a line. */
function describeUnmetRequirements(report: Report): string[] {
  const lines = new Map<string, { prereq: string; place: string; platforms: string[] }>()
  for (const { prereq, platform, files } of findUnmetRequirements(report)) {
    const others = files.length > 1 ? ` and ${pluralize(files.length - 1, 'more file')}` : ''
    const place = `${files[0] ?? ''}${others}`
    const key = `${prereq} ${place}`
    lines.set(key, { prereq, place, platforms: [...(lines.get(key)?.platforms ?? []), platform] })
  }
  return [...lines.values()].map(({ prereq, place, platforms }) =>
    printable(`${prereq} is required, but is missing on ${platforms.join(', ')}: ${place}`),
  )
}
