// The heat map's rows: one for a file, and one for each of its cases.
import {
  nameCase,
  type CaseResult,
  type Explanation,
  type ReportCase,
  type ReportFile,
  type ReportPlatform,
} from '../../../model.js'
import { listBlockers, questions, skipsTheRestEverywhere } from '../../../questions.js'
import { lookOfResult, lookOfRun, type Look } from './cells.js'
import { button, element } from './dom.js'
import type { ResultAddress } from './view.js'
import { count, formatNumber } from './words.js'

export interface RowContext {
  /** With only the cases that match. */
  file: ReportFile
  allCases: readonly ReportCase[]
  /** Names the file among the keys that keep the focus. */
  key: string
  platforms: readonly ReportPlatform[]
  isUnexpected: (place: ResultAddress) => boolean
  show: (place: ResultAddress) => void
}

const neverRun = questions['never-run']
const blockersNamed = 4

export function drawFileRow(context: RowContext, isOpen: boolean, toggle: () => void): HTMLElement {
  const { file, allCases, key, platforms } = context
  const nameStart = file.path.lastIndexOf('/') + 1
  const size =
    file.cases.length < allCases.length
      ? `${formatNumber(file.cases.length)} of ${count(allCases.length, 'case')}`
      : count(allCases.length, 'case')
  const label = button(
    { 'data-key': key, 'aria-expanded': file.cases.length > 0 ? isOpen : undefined },
    toggle,
    element(
      'span',
      { class: 'name' },
      element('span', { class: 'quiet' }, file.path.slice(0, nameStart)),
      file.path.slice(nameStart),
    ),
    ' ',
    element('small', {}, size),
    drawFileBlockers(context, isOpen),
  )
  return element(
    'tr',
    { class: 'file' },
    element('th', { scope: 'row' }, label),
    ...platforms.map(({ name: platform }, column) => {
      const run = file.runs[platform]
      return drawCell(context, `${key} ${column}`, run && lookOfRun(file, platform, run), { path: file.path, platform })
    }),
  )
}

export function drawCaseRows(context: RowContext, limit: number): HTMLElement[] {
  const { file, allCases, key, platforms, show } = context
  const occurrences = numberOccurrences(allCases)
  return file.cases.slice(0, limit).map((row, index) => {
    const placeOn = (platform: string = ''): ResultAddress => ({
      path: file.path,
      platform,
      case: row.name,
      occurrence: occurrences.get(row),
    })
    const results = Object.values(row.results)
    const withStatus = (test: (status: string) => boolean): string | undefined =>
      Object.entries(row.results).find(([, { status }]) => test(status))?.[0]
    const mostTelling =
      withStatus(status => status === 'fail') ?? withStatus(status => status !== 'pass') ?? Object.keys(row.results)[0]
    const label = button(
      { 'data-key': `${key}.${index}` },
      () => show(placeOn(mostTelling)),
      element('span', { class: 'name' }, nameCase(row.name)),
      neverRun.ofCase(results) && drawBlockers(results),
    )
    return element(
      'tr',
      { class: 'case' },
      element('th', { scope: 'row' }, label),
      ...platforms.map(({ name }, column) => {
        const result = row.results[name]
        return drawCell(context, `${key}.${index} ${column}`, result && lookOfResult(result), placeOn(name))
      }),
    )
  })
}

function drawCell(
  { isUnexpected, show }: RowContext,
  key: string,
  look: Look | undefined,
  place: ResultAddress,
): HTMLElement {
  const { tone, text, description } = look ?? { tone: 'missing', text: 'not run', description: 'not run' }
  // The baseline's verdict names a case, and another of that name may have run.
  const unexpected = isUnexpected(place) && !tone.startsWith('pass')
  const label = unexpected ? `${description}: the baseline does not allow it` : description
  const opener = element('button', { 'type': 'button', 'data-key': key, 'aria-label': label }, text)
  const cell = element('td', { class: unexpected ? `${tone} unexpected` : tone, title: label }, opener)
  // Beside a long name the cell is taller than its button, and stretching that would double the time for layout.
  cell.addEventListener('click', () => {
    opener.focus()
    show(place)
  })
  return cell
}

/** An open file leaves this to its cases. */
function drawFileBlockers({ file: { runs, cases }, allCases }: RowContext, isOpen: boolean): HTMLElement | false {
  if (skipsTheRestEverywhere(Object.values(runs))) return drawBlockers(Object.values(runs), 'the rest is never run')
  const skips = Object.values(runs).filter(({ status }) => status === 'skip')
  if (cases.length === 0) return neverRun.ofFile(skips, allCases.length > 0) && drawBlockers(skips)
  const resultsOf = ({ results }: ReportCase): CaseResult[] => Object.values(results)
  return !isOpen && cases.every(row => neverRun.ofCase(resultsOf(row))) && drawBlockers(cases.flatMap(resultsOf))
}

function drawBlockers(results: readonly Explanation[], label: string = 'never run'): HTMLElement {
  const blockers = listBlockers(results)
  const others = blockers.length > blockersNamed ? ` and ${blockers.length - blockersNamed} more` : ''
  return element(
    'small',
    { class: 'blockers' },
    ` ${label}: ${blockers.slice(0, blockersNamed).join(', ') || 'no reason given'}${others}`,
  )
}

function numberOccurrences(cases: readonly ReportCase[]): Map<ReportCase, number> {
  const seen = new Map<string, number>()
  return new Map(
    cases.map(row => {
      const occurrence = (seen.get(row.name) ?? 0) + 1
      seen.set(row.name, occurrence)
      return [row, occurrence]
    }),
  )
}
