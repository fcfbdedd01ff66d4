// Annotations for GitHub Actions, as workflow commands.
import { countCases, describeCounts } from '../counts.js'
import { explainFlakiness } from '../flaky.js'
import { labelPlatform, type Report } from '../model.js'
import { findLine, listDetails } from './hints.js'
import { explainOutcome, listCells, listFailures, listFlakyCells, wholeFile, type Cell, type FlakyCell, type Outcome } from './outcomes.js'
import { printable, pluralize, shorten, showFirst } from './text.js'
import { describeGate, listTrippedGates } from './tripped-gates.js'

type Level = 'error' | 'warning' | 'notice'

interface Annotation {
  title: string
  lines: string[]
  file?: string
  line?: number
}

// GitHub keeps 50 annotations of a job. More would only fill the log.
const shownOfEachKind = 50
const outputLinesShown = 10
const longestLine = 500

export function formatGithub(report: Report): string {
  const cells = listCells(report)
  const failures = cells.flatMap(cell => listFailures(cell).map(failure => ({ cell, failure })))
  const totals = report.platforms.map(platform => `${labelPlatform(platform)}: ${describeCounts(countCases(report.files, platform.name)) || 'no cases'}`)
  return [
    ...annotateFirst('error', 'failure', failures, ({ cell, failure }) => describeFailure(cell, failure)),
    ...annotateFirst('error', 'tripped gate', listTrippedGates(report), gate => ({ title: gate.title, file: gate.file, lines: [describeGate(gate)] })),
    ...annotateFirst('warning', 'flaky run', listFlakyCells(report), describeFlakyRun),
    ...annotateFirst('warning', 'warning', report.warnings ?? [], warning => ({ title: 'shport', lines: [warning] })),
    ...annotateFirst('warning', 'stale line', report.baseline?.stale ?? [], line => ({ title: 'A line of the baseline no longer applies', lines: [line] })),
    ...annotateFirst('warning', 'skipped file', cells.filter(({ run }) => run.status === 'skip'), describeSkippedFile),
    annotate('notice', { title: 'Cases by platform', lines: totals }),
  ].join('')
}

function describeFailure(cell: Cell, failure: Outcome): Annotation {
  const name = failure.name ?? wholeFile
  return {
    title: `${labelPlatform(cell.platform)}: ${name}`,
    file: cell.file.path,
    line: findLine(cell, failure),
    // The log shows the message alone, so it repeats the place.
    lines: [`${labelPlatform(cell.platform)}: ${cell.file.path}: ${name}: ${explainOutcome(failure)}`, ...listDetails(cell, failure, outputLinesShown)],
  }
}

function describeFlakyRun({ file, platform, flaky }: FlakyCell): Annotation {
  const label = labelPlatform(platform)
  return { title: `${label}: flaky`, file: file.path, lines: [`${label}: ${file.path} is flaky: it ${explainFlakiness(flaky)}`] }
}

function describeSkippedFile({ file, platform, run }: Cell): Annotation {
  const label = labelPlatform(platform)
  return { title: `${label}: the whole file skipped`, file: file.path, lines: [`${label}: ${file.path} skipped: ${explainOutcome(run)}`] }
}

function annotateFirst<Item>(level: Level, noun: string, items: readonly Item[], describe: (item: Item) => Annotation): string[] {
  const annotateRest = (count: number): string => annotate(level, { title: 'shport', lines: [`The report has ${pluralize(count, `more ${noun}`)}.`] })
  return showFirst(items, shownOfEachKind, item => annotate(level, describe(item)), annotateRest)
}

export function annotate(level: Level, { title, lines, file, line }: Annotation): string {
  const properties = Object.entries({ file, line, title }).flatMap(([key, value]) => value ? [`${key}=${escapeProperty(String(value))}`] : [])
  return `::${level} ${properties.join(',')}::${lines.map(escapeData).join('%0A')}\n`
}

function escapeData(text: string): string {
  return shorten(printable(text), longestLine).replaceAll('%', '%25')
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C')
}
