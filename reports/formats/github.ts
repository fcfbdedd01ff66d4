// Annotations for GitHub Actions, as workflow commands.
import { listBashes } from '../bash.js'
import { countCases, describeCounts } from '../counts.js'
import { groupFailures, type FailureGroup } from '../failure-groups.js'
import { explainFlakiness } from '../flaky.js'
import { describeSharers, listSharers } from '../host-failures.js'
import { labelPlatform, type Report } from '../model.js'
import { listRemotes } from '../remote.js'
import { listUutils } from '../uutils.js'
import { findLine, listDetails } from './shared/hints.js'
import {
  explainOutcome,
  listCells,
  listFlakyCells,
  listGroupedFailures,
  wholeFile,
  type Cell,
  type FlakyCell,
  type Outcome,
} from './shared/outcomes.js'
import { printable, pluralize, shorten } from '../../base/text.js'
import { describeGate, listTrippedGates, type TrippedGate } from './shared/tripped-gates.js'

type Level = 'error' | 'warning' | 'notice'

interface Annotation {
  title: string
  lines: string[]
  file?: string
  line?: number
}

/** Annotations that compete with other kinds for a level's places. Each is made only if it gets one. */
interface Kind {
  noun: string
  items: (() => Annotation)[]
}

/** GitHub drops a step's later annotations of each level. */
export const keptOfEachLevel = 10
const outputLinesShown = 10
const longestLine = 500

export function formatGithub(report: Report): string {
  const cells = listCells(report)
  const failures = groupFailures(report).flatMap(cell => listGroupedFailures(cell).map(failure => ({ cell, failure })))
  const skipped = cells.filter(({ run }) => run.status === 'skip')
  const gates = listTrippedGates(report)
  // Many skips that the baseline refuses must not crowd out another gate.
  const gatesByTitle = [...new Set(gates.map(({ title }) => title))].map(title =>
    gates.filter(gate => gate.title === title),
  )
  const totals = report.platforms.map(
    platform => `${labelPlatform(platform)}: ${describeCounts(countCases(report.files, platform.name)) || 'no cases'}`,
  )
  return [
    ...annotateLevel('error', [
      ...gatesByTitle.map(alike => gather('tripped gate', alike, describeTrippedGate)),
      gather('failure', failures, ({ cell, failure }) => describeFailure(report, cell, failure)),
    ]),
    ...annotateLevel('warning', [
      gather('flaky run', listFlakyCells(report), describeFlakyRun),
      gather('warning', report.warnings ?? [], warning => ({ title: 'shport', lines: [warning] })),
      gather('stale line', report.baseline?.stale ?? [], describeStaleLine),
      gather('skipped file', skipped, describeSkippedFile),
    ]),
    annotate('notice', {
      title: 'Cases by platform',
      lines: [
        ...totals,
        ...listRemotes(report.platforms).map(printable),
        ...listBashes(report.platforms).map(printable),
        ...listUutils(report.platforms).map(printable),
      ],
    }),
  ].join('')
}

export function annotate(level: Level, { title, lines, file, line }: Annotation): string {
  const properties = Object.entries({ file, line, title }).flatMap(([key, value]) =>
    value ? [`${key}=${escapeProperty(String(value))}`] : [],
  )
  return `::${level} ${properties.join(',')}::${lines.map(escapeData).join('%0A')}\n`
}

function describeFailure({ platforms }: Report, cell: FailureGroup, failure: Outcome): Annotation {
  const { file, platform, others } = cell
  const name = failure.name ?? wholeFile
  return {
    title: `${labelPlatform(platform)}: ${name}`,
    file: file.path,
    line: findLine(cell, failure),
    lines: [
      // The log shows the message alone, so it repeats the place.
      `${labelPlatform(platform)}: ${file.path}: ${name}: ${explainOutcome(failure)}`,
      ...listDetails(cell, failure, outputLinesShown),
      ...describeSharers(listSharers(platforms, file, platform.name, failure.row)),
      ...(others.length > 0 ? [`likewise on ${others.map(labelPlatform).join(', ')}`] : []),
    ],
  }
}

function describeTrippedGate(gate: TrippedGate): Annotation {
  return { title: gate.title, file: gate.file, lines: [describeGate(gate)] }
}

function describeStaleLine(line: string): Annotation {
  return { title: 'A line of the baseline no longer applies', lines: [line] }
}

function describeFlakyRun({ file, platform, flaky }: FlakyCell): Annotation {
  const label = labelPlatform(platform)
  return {
    title: `${label}: flaky`,
    file: file.path,
    lines: [`${label}: ${file.path} is flaky: it ${explainFlakiness(flaky)}`],
  }
}

function describeSkippedFile({ file, platform, run }: Cell): Annotation {
  const label = labelPlatform(platform)
  return {
    title: `${label}: the whole file skipped`,
    file: file.path,
    lines: [`${label}: ${file.path} skipped: ${explainOutcome(run)}`],
  }
}

function gather<Item>(noun: string, items: readonly Item[], describe: (item: Item) => Annotation): Kind {
  return { noun, items: items.map(item => () => describe(item)) }
}

/** The kinds take the places in turn. If some annotations get none, the last place counts them. */
function annotateLevel(level: Level, kinds: readonly Kind[]): string[] {
  const total = kinds.reduce((sum, { items }) => sum + items.length, 0)
  const places = total > keptOfEachLevel ? keptOfEachLevel - 1 : total
  const turns = Array.from({ length: places }, (_, round) => kinds.filter(({ items }) => items.length > round))
  const winners = turns.flat().slice(0, places)
  const shown: Annotation[] = []
  const left = new Map<string, number>()
  for (const kind of kinds) {
    const { noun, items } = kind
    const share = winners.filter(winner => winner === kind).length
    shown.push(...items.slice(0, share).map(describe => describe()))
    if (share < items.length) left.set(noun, (left.get(noun) ?? 0) + items.length - share)
  }
  const rest = [...left].map(([noun, count]) => pluralize(count, `more ${noun}`)).join(' and ')
  if (rest) shown.push({ title: 'shport', lines: [`The report has ${rest}.`] })
  return shown.map(annotation => annotate(level, annotation))
}

function escapeData(text: string): string {
  return shorten(printable(text), longestLine).replaceAll('%', '%25')
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C')
}
