// For a terminal: files × platforms, and each platform's totals.
import { countCases, describeCounts } from '../../counts.js'
import { showStatus } from '../../flaky.js'
import { isBroken, type Report, type ReportFile } from '../../model.js'
import { skipsTheRest } from '../../questions.js'
import { paintStatus, type Style } from '../shared/style.js'
import { fitLabel, fits, layOutNarrow, layOutWide, screenWidth, wrapAtCommas } from './width.js'
import { layOutTable, pluralize, printable } from '../../../base/text.js'

/** So many each have a row. */
export const fewFiles = 50
/** Of a larger suite's files that differ without failing. */
const differingShown = 20
const briefWords = { pass: 'ok', skip: 'skip', flaky: 'FLAKY', fail: 'FAIL', error: 'ERR', timeout: 'TIME' }
const legend = '-N: it passed, but N cases did not run or are known breakages. part: it skips its rest.'

export function formatMatrix(report: Report, style: Style): string[] {
  const { files, platforms } = report
  const names = platforms.map(({ name }) => name)
  const { shown, remarks } = chooseRows(files, names)
  const makeRows = (format: typeof formatCell): { name: string; cells: string[] }[] => [
    ...shown.map(file => ({ name: printable(file.path), cells: names.map(name => format(file, name, style)) })),
    ...remarks.map(name => ({ name, cells: [] })),
  ]
  const totals = names.map(name => describeCounts(countCases(files, name)) || 'no cases')
  const totalRow = { name: style.bold('Total'), cells: totals }
  const wide = layOutWide({ title: 'File', platforms, rows: [...makeRows(formatCell), totalRow] }, style)
  if (fits(wide)) return wide

  const rows = makeRows(formatBriefCell)
  const needsLegend = rows.some(({ cells }) => cells.some(cell => /-\d|part/.test(cell)))
  return [
    ...(shown.length > 0 ? layOutNarrow({ title: 'File', platforms, rows }, style) : remarks),
    ...(needsLegend ? [style.dim(legend)] : []),
    '',
    style.bold('Total'),
    ...formatTotals(report, totals),
  ]
}

/** Every file that broke or is flaky has a row. */
function chooseRows(
  files: readonly ReportFile[],
  platforms: readonly string[],
): { shown: readonly ReportFile[]; remarks: string[] } {
  if (files.length <= fewFiles) return { shown: files, remarks: [] }
  const calm = files.filter(({ runs }) => !Object.values(runs).some(run => isBroken(run.status) || run.flaky))
  const passing = calm.filter(file => passesAlike(file, platforms))
  const skipping = calm.filter(file => skipsAlike(file, platforms))
  const alike = new Set([...passing, ...skipping])
  const differing = calm
    .filter(file => !alike.has(file))
    .map(file => ({ file, cases: file.cases.filter(({ results }) => !agree(results)).length }))
    .sort((a, b) => b.cases - a.cases)
  const unlisted = differing.slice(differingShown).map(({ file }) => file)
  const hidden = new Set([...alike, ...unlisted])
  const remark = (some: readonly ReportFile[], one: string, many: string): string[] =>
    some.length > 0 ? [`${pluralize(some.length, 'file')} that ${some.length === 1 ? one : many}`] : []
  return {
    shown: files.filter(file => !hidden.has(file)),
    remarks: [
      ...remark(unlisted, 'differs less', 'differ less'),
      ...remark(skipping, 'skips alike', 'skip alike'),
      ...remark(passing, 'passes alike', 'pass alike'),
    ],
  }
}

function passesAlike({ runs, cases }: ReportFile, platforms: readonly string[]): boolean {
  return (
    platforms.every(name => runs[name]?.status === 'pass' && !skipsTheRest(runs[name])) &&
    cases.every(({ results }) => agree(results))
  )
}

/** Whole, or from the same case on. */
function skipsAlike({ runs, cases }: ReportFile, platforms: readonly string[]): boolean {
  return (
    platforms.every(name => runs[name] && (runs[name].status === 'skip' || skipsTheRest(runs[name]))) &&
    cases.every(({ results }) => agree(results))
  )
}

function agree(results: Record<string, { status: string }>): boolean {
  return new Set(Object.values(results).map(({ status }) => status)).size === 1
}

function formatCell(file: ReportFile, platform: string, style: Style): string {
  const run = file.runs[platform]
  if (!run) return style.dim('not run')
  const counts = [describeCounts(countCases([file], platform)), skipsTheRest(run) && 'skips the rest']
    .filter(Boolean)
    .join(', ')
  return `${paintStatus(style, showStatus(run))} ${counts}`.trimEnd()
}

function formatBriefCell(file: ReportFile, platform: string, style: Style): string {
  const run = file.runs[platform]
  if (!run) return style.dim('none')
  const status = showStatus(run)
  if (status !== 'pass') return paintStatus(style, status, briefWords[status])
  if (skipsTheRest(run)) return style.yellow('part')
  const { skip, todo, missing } = countCases([file], platform)
  const short = skip + todo + missing
  return short > 0 ? style.yellow(`-${short}`) : paintStatus(style, status, briefWords.pass)
}

function formatTotals({ platforms }: Report, totals: readonly string[]): string[] {
  const labels = platforms.map(platform => fitLabel(platform, screenWidth / 2))
  return layOutTable(labels.map((label, index) => [label, totals[index] ?? ''])).flatMap(line => wrapAtCommas(line))
}
