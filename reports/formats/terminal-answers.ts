// For a terminal: the cases that a filter let through, the prerequisites that never hold, and what a baseline says.
import { describeStatus } from '../flaky.js'
import { labelPlatform, type Explanation, type Report, type ReportPlatform } from '../model.js'
import { findNeverTrue } from '../prereqs.js'
import { countNeverRun, listBlockers } from '../questions.js'
import type { FormatContext } from './context.js'
import type { Style } from './style.js'
import { describePlace, pluralize, printable, showFirst } from './text.js'

const linesShown = 50
const headings = { 'failed': 'Failed', 'skipped': 'Skipped', 'differs': 'Differs between platforms', 'never-run': 'Run on no platform' }

export function formatMatches({ files, platforms, filtered }: Report, style: Style): string[] {
  const describe = (results: Record<string, Explanation & { status: string }>): string => printable(filtered?.only === 'never-run'
    ? `blocked by ${listBlockers(Object.values(results)).join(', ') || 'no stated cause'}`
    : groupResults(results, platforms))
  const lines = files.flatMap(({ path, runs, cases }) => {
    const tellsMore = cases.length === 0 || Object.values(runs).some(({ status }) => status === 'error' || status === 'timeout')
    return [
      `${style.bold(printable(path))}${tellsMore ? `  the whole file: ${describe(runs)}` : ''}`,
      ...cases.map(({ name, results }) => `  - ${printable(name) || '(unnamed case)'}  ${style.dim(describe(results))}`),
    ]
  })
  const [cases, whole] = [files.reduce((sum, file) => sum + file.cases.length, 0), files.filter(file => file.cases.length === 0).length]
  const heading = filtered?.only ? headings[filtered.only] : 'Skipped for these prerequisites'
  return [style.bold(`${heading}: ${describeCount(cases, whole)}`), `Of ${platforms.map(platform => printable(labelPlatform(platform))).join(', ')}.`, ...lines]
}

/** As in "pass on host; skip (missing PERL) on no-perl (simulated), busybox (simulated)". */
function groupResults(results: Record<string, Explanation & { status: string }>, platforms: readonly ReportPlatform[]): string {
  const groups = new Map<string, string[]>()
  for (const platform of platforms) {
    const result = results[platform.name]
    const outcome = result && describeStatus(result)
    if (outcome) groups.set(outcome, [...groups.get(outcome) ?? [], labelPlatform(platform)])
  }
  return [...groups].map(([outcome, labels]) => `${outcome} on ${labels.join(', ')}`).join('; ')
}

/** With one platform, a prerequisite that is false there is no news, unless it looks mistyped. */
export function formatNeverRun(report: Report, { style, knownPrereqs }: FormatContext): string[] {
  const { cases, files } = countNeverRun(report.files)
  const isMatrix = report.platforms.length > 1
  const neverTrue = findNeverTrue(report, knownPrereqs)
  return [
    ...isMatrix && cases + files > 0 ? [`${style.bold('Run on no platform:')} ${describeCount(cases, files)}. "shport report --only never-run" lists them.`] : [],
    ...isMatrix && neverTrue.length > 0 ? [formatNeverTrue(neverTrue, style)] : [],
    ...formatSuggestions(neverTrue, style),
  ]
}

export function formatNeverTrue(neverTrue: readonly { name: string }[], style: Style): string {
  return `${style.bold('Never true on any platform:')} ${printable(neverTrue.map(({ name }) => name).join(', '))}`
}

export function formatSuggestions(neverTrue: readonly { name: string, suggestion?: string }[], style: Style): string[] {
  return neverTrue.flatMap(({ name, suggestion }) => suggestion ? [style.yellow(printable(`The prerequisite ${name} is never true. Did you mean ${suggestion}?`))] : [])
}

export function formatBaselineVerdict({ baseline, platforms }: Report, style: Style): string[] {
  const { unexpected = [], stale = [] } = baseline ?? {}
  const labels = new Map(platforms.map(platform => [platform.name, labelPlatform(platform)]))
  const list = (heading: string, lines: readonly string[]): string[] => lines.length === 0 ? [] : [
    heading, ...showFirst(lines, linesShown, line => `  - ${printable(line)}`, count => `  and ${count} more`),
  ]
  return [
    ...list(style.red('Skips that the baseline does not allow. If they are meant, add them with --update-baseline.'),
      unexpected.map(skip => `${describePlace(labels.get(skip.platform) ?? skip.platform, skip.file, skip.case)}${skip.reason ? `  (${skip.reason})` : ''}`)),
    ...list(style.yellow('Stale entries of the baseline, which no longer apply to any skip here:'), stale),
  ]
}

function describeCount(cases: number, files: number): string {
  return [(cases > 0 || files === 0) && pluralize(cases, 'case'), files > 0 && pluralize(files, 'whole file')].filter(Boolean).join(' and ')
}
