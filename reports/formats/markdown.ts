// A summary for a job's page or a cover letter. Every list is cut short, so its size does not grow with the suite's.
import { listBashes } from '../bash.js'
import { countCases } from '../counts.js'
import { groupFailures, type FailureGroup } from '../failure-groups.js'
import { countFlaky, explainFlakiness, showStatus } from '../flaky.js'
import { describeSharers, listSharers } from '../host-failures.js'
import { caseStatuses, isBroken, type Report } from '../model.js'
import { findPolyfillUses } from '../polyfills.js'
import { findNeverTrue } from '../prereqs.js'
import { countNeverRun, describeAmount, listBlockers } from '../questions.js'
import { groupSkips, type SkipGroup } from '../skips.js'
import { listRemotes } from '../remote.js'
import { listUutils } from '../uutils.js'
import type { FormatContext } from './shared/context.js'
import { findLine, listHints } from './shared/hints.js'
import { code, formatList, formatTable, joinFirst, namePlatform } from './markdown-text.js'
import { listMatches, nameExtent, type Match } from './shared/matches.js'
import { listCells, listFlakyCells, listGroupedFailures, type Cell, type FlakyCell } from './shared/outcomes.js'
import { joinSections, pluralize } from '../../base/text.js'
import { listTrippedGates, type TrippedGate } from './shared/tripped-gates.js'

const platformsShown = 24
const itemsShown = 10
const asidesShown = 5
const matchesShown = 100
const sentenceWidth = 240

export function formatMarkdown(report: Report, { knownPrereqs }: FormatContext): string {
  const cells = listCells(report)
  const broken = cells.filter(({ run }) => isBroken(run.status))
  const skipped = cells.filter(({ run }) => run.status === 'skip')
  const gates = listTrippedGates(report)
  const sections = [
    formatHeading(report, cells.length, broken.length, gates.length),
    formatTotals(report),
    formatList('Tripped gates', gates, itemsShown, formatGate),
    formatList('Failures', groupFailures(report), itemsShown, group => formatFailure(group, report)),
    formatList('Flaky', listFlakyCells(report), itemsShown, formatFlakyRun),
    formatList('Skips by prerequisite', groupSkips(report), itemsShown, group => formatSkipGroup(group, report)),
    formatList('Files skipped whole', skipped, asidesShown, formatSkippedFile),
    // What a filter dropped may be what shows that a prerequisite holds.
    report.filtered ? formatMatches(report) : formatNeverRun(report, knownPrereqs),
    formatPolyfills(report),
    formatList('Lines of the baseline that no longer apply', report.baseline?.stale ?? [], asidesShown, line =>
      code(line, sentenceWidth),
    ),
    formatList('Systems', listRemotes(report.platforms), asidesShown, text => code(text, sentenceWidth)),
    formatList('Shells', listBashes(report.platforms), asidesShown, text => code(text, sentenceWidth)),
    formatList('Tools', listUutils(report.platforms), asidesShown, text => code(text, sentenceWidth)),
    formatList('Warnings', report.warnings ?? [], asidesShown, warning => code(warning, sentenceWidth)),
  ]
  return joinSections(sections)
}

function formatHeading(
  { files, platforms, filtered, shard }: Report,
  runs: number,
  broken: number,
  gates: number,
): string[] {
  const flaky = countFlaky({ files })
  const verdict = chooseVerdict(broken + gates, flaky, filtered !== undefined)
  const filters = Object.entries(filtered ?? {}).map(([key, value]) => code(`${key} ${[value].flat().join(',')}`))
  const sentences = [
    `${pluralize(files.length, 'file')} on ${pluralize(platforms.length, 'platform')}:`,
    `${broken} of ${pluralize(runs, 'run')} failed.`,
    flaky > 0 && `${flaky} passed only on a retry.`,
    shard && `This is shard ${shard.index} of ${shard.count}.`,
    filtered && `Filtered by ${joinFirst(filters, asidesShown, String)}.`,
  ]
  return [`## shport: ${verdict}`, '', sentences.filter(Boolean).join(' ')]
}

function chooseVerdict(faults: number, flaky: number, isFiltered: boolean): string {
  if (faults > 0) return 'FAILED'
  if (flaky > 0) return 'FLAKY'
  return isFiltered ? 'no failure in this selection' : 'passed'
}

function formatTotals({ files, platforms }: Report): string[] {
  const rows = platforms.slice(0, platformsShown).map(platform => ({
    platform,
    counts: countCases(files, platform.name),
    broken: files.filter(({ runs }) => isBroken(runs[platform.name]?.status ?? 'pass')).length,
  }))
  const statuses = [...caseStatuses, 'flaky' as const].filter(
    status => ['pass', 'fail', 'skip'].includes(status) || rows.some(({ counts }) => counts[status] > 0),
  )
  return formatTable([
    ['Platform', ...statuses, 'failed files'],
    ...rows.map(({ platform, counts, broken }) => [
      namePlatform(platform),
      ...statuses.map(status => String(counts[status])),
      String(broken),
    ]),
    ...(platforms.length > rows.length ? [[`and ${platforms.length - rows.length} more`]] : []),
  ])
}

function formatGate({ title, detail, platform, file }: TrippedGate): string {
  return [title, platform && namePlatform(platform), file && code(file), code(detail, sentenceWidth)]
    .filter(Boolean)
    .join(': ')
}

/** Later failures in a file mostly follow from the first, so only that one is named. */
function formatFailure(cell: FailureGroup, { platforms }: Report): string {
  const { file, platform, run, others } = cell
  const failures = listGroupedFailures(cell)
  const [first = run] = failures
  const line = findLine(cell, first)
  const names = failures.flatMap(({ name }) => name ?? [])
  const hasOwnEnding = run.status !== 'fail' && failures.some(({ row }) => !row)
  const reason = run.reason ? `: ${code(run.reason, sentenceWidth)}` : ''
  const cause = hasOwnEnding ? `${run.status}${reason}` : ''
  const summary = [joinFirst(names, 1, code), cause].filter(Boolean).join('; ') || 'failed'
  const hints = listHints(cell, first)
    .slice(-2)
    .map(hint => `\n  - ${code(hint, sentenceWidth)}`)
  const sharers = new Set(failures.flatMap(({ row }) => listSharers(platforms, file, platform.name, row)))
  const shared = describeSharers([...sharers].slice(0, platformsShown), namePlatform).map(note => `\n  - ${note}`)
  if (others.length > 0) shared.push(`\n  - likewise on ${joinFirst(others, platformsShown, namePlatform)}`)
  const place = code(line ? `${file.path}:${line}` : file.path)
  return `${namePlatform(platform)}: ${place}: ${summary}${[...shared, ...hints].join('')}`
}

function formatFlakyRun({ file, platform, flaky }: FlakyCell): string {
  return `${namePlatform(platform)}: ${code(file.path)}: ${code(explainFlakiness(flaky), sentenceWidth)}`
}

function formatSkipGroup({ cause, isPrereq, counts }: SkipGroup, { platforms }: Report): string {
  const costs = platforms.flatMap(platform => {
    const cost = counts.get(platform.name)
    return cost ? [`${describeAmount({ ...cost, rests: 0 })} on ${namePlatform(platform)}`] : []
  })
  return `${code(isPrereq ? cause : `"${cause}"`)}: ${joinFirst(costs, asidesShown, String)}`
}

function formatSkippedFile({ file, platform, run }: Cell): string {
  return `${namePlatform(platform)}: ${code(file.path)}${run.reason ? `: ${code(run.reason)}` : ''}`
}

function formatNeverRun(report: Report, knownPrereqs: readonly string[]): string[] {
  const neverTrue = findNeverTrue(report, knownPrereqs)
  const names = joinFirst(
    neverTrue,
    itemsShown,
    ({ name, suggestion }) => `${code(name)}${suggestion ? ` (did you mean ${code(suggestion)}?)` : ''}`,
  )
  return [
    '### Never run',
    '',
    `${describeAmount(countNeverRun(report.files)).replace(/^the/, 'The')} ran on no platform.`,
    ...(names ? [`Prerequisites that are never true: ${names}.`] : []),
  ]
}

function formatMatches(report: Report): string[] {
  const matches = report.files.flatMap(file => listMatches(file, report.filtered))
  return matches.length > 0
    ? formatList('Matches', matches, matchesShown, match => formatMatch(match, report))
    : ['Nothing matches.']
}

function formatMatch({ path, name, isRest, results }: Match, { platforms }: Report): string {
  const shown = new Map(Object.entries(results).map(([platform, result]) => [platform, showStatus(result)]))
  const where = [...new Set(shown.values())].map(status => {
    const having = platforms.filter(platform => shown.get(platform.name) === status)
    return having.length === platforms.length
      ? `${status} everywhere`
      : `${status} on ${joinFirst(having, 3, namePlatform)}`
  })
  const blockers = listBlockers(
    Object.values(results).filter(({ status }) => status === 'skip' || status === 'missing'),
  )
  const blocked = blockers.length > 0 ? [`blocked by ${joinFirst(blockers, 3, code)}`] : []
  return `${code(path)}: ${name === undefined ? nameExtent(isRest) : code(name)}: ${[...where, ...blocked].join('; ')}`
}

function formatPolyfills(report: Report): string[] {
  const nameOf = (name: string): string =>
    namePlatform(report.platforms.find(platform => platform.name === name) ?? { name, simulated: false })
  return formatList(
    'Polyfills',
    findPolyfillUses(report),
    asidesShown,
    ({ platform, cases, casesByTool, otherFiles, below = '', wonBack }) =>
      [
        `${nameOf(platform)}: ${pluralize(cases, 'case')} ran on a polyfill`,
        cases > 0 && ` (${joinFirst([...casesByTool], asidesShown, ([tool, count]) => `${code(tool)} ${count}`)})`,
        otherFiles > 0 && `; ${pluralize(otherFiles, 'file')} called one outside any known case`,
        wonBack !== undefined && `; ${pluralize(wonBack, 'case')} won back from ${nameOf(below)}`,
      ]
        .filter(Boolean)
        .join(''),
  )
}
