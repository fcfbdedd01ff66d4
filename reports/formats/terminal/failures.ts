// Each broken or flaky run for a terminal: what failed, what it printed, and how to repeat it.
import { explainFlakiness } from '../../flaky.js'
import { describeSharers, hasOwnFailure, isSharedWithHost, listSharers } from '../../host-failures.js'
import {
  labelPlatform,
  nameCase,
  nameCodePlace,
  type FiredQuirk,
  type Report,
  type ReportCase,
  type ReportFile,
  type ReportPlatform,
} from '../../model.js'
import type { FormatContext } from '../shared/context.js'
import { listCells, listFlakyCells, type Cell } from '../shared/outcomes.js'
import { paintStatus, type Style } from '../shared/style.js'
import { pluralize, printable, showFirst } from '../../../base/text.js'

// Later failures in a file mostly follow from the first.
const casesShownInFull = 3
const casesNamed = 10
const filesNamed = 3
const quirksShown = 4
const outputLinesShown = 40
const indent = '      '

export function formatFailures(report: Report, context: FormatContext): string[][] {
  const groups = new Map<string | Cell, [Cell, ...Cell[]]>()
  for (const cell of listCells(report).filter(({ file, platform }) => hasOwnFailure(file, platform.name))) {
    const key = findObstacle(cell) ?? cell
    groups.get(key)?.push(cell)
    if (!groups.has(key)) groups.set(key, [cell])
  }
  return [...groups.values()].map(cells =>
    cells.length > 1 ? formatObstacle(cells, context.style) : formatFailure(cells[0], report, context),
  )
}

export function formatFlakyRuns(report: Report, { style, locateLog }: FormatContext): string[][] {
  return listFlakyCells(report).map(({ file, platform, flaky }) => {
    const logs = flaky.failures
      .flatMap(({ log }) => (log && locateLog(log)) ?? [])
      .map(log => `log:    ${printable(log)}`)
    const details = [printable(explainFlakiness(flaky)), ...quoteOutput(flaky.failures[0]?.output, style), ...logs]
    return formatBlock(paintStatus(style, 'flaky'), file, platform, details, style)
  })
}

/** What kept a run from starting, such as a framework that is not installed. */
function findObstacle({ platform, run: { status, exit, signal, reason } }: Cell): string | undefined {
  return status === 'error' && exit === undefined && signal === undefined && !platform.imported ? reason : undefined
}

function formatObstacle(cells: readonly [Cell, ...Cell[]], style: Style): string[] {
  const platforms = [...new Set(cells.map(({ platform }) => labelPlatform(platform)))]
  const paths = [...new Set(cells.map(({ file }) => file.path))]
  const named = showFirst(paths, filesNamed, String, count => `and ${count} more`)
  return [
    `${paintStatus(style, 'error')}  ${printable(platforms.join(', '))}  ${style.bold(printable(named.join(', ')))}`,
    `${indent}cause: ${printable(cells[0].run.reason ?? '')}`,
  ]
}

function formatFailure(cell: Cell, report: Report, context: FormatContext): string[] {
  const { file, platform, run } = cell
  const { style } = context
  const failed = file.cases.filter(
    row => row.results[platform.name]?.status === 'fail' && !isSharedWithHost(file, platform.name, row),
  )
  const details = failed
    .slice(0, casesNamed)
    .flatMap((row, index) => [
      `${style.red('failed:')} ${nameCase(printable(row.name))}`,
      ...(index < casesShownInFull ? explainCase(cell, row, style) : []),
      ...nameSharers(cell, report, row),
    ])
  if (failed.length > casesNamed) details.push(`and ${pluralize(failed.length - casesNamed, 'more case')}`)
  if (!isSharedWithHost(file, platform.name))
    details.push(...explainEnding(cell, failed, style), ...nameSharers(cell, report))
  // Where a failed case has differences of its own, those from outside any case would only distract.
  const hasOwnQuirks = failed.some(({ name }) => run.quirks?.some(quirk => quirk.case === name))
  if (!hasOwnQuirks) details.push(...explainQuirks(cell, undefined, style))
  if (run.polyfills) {
    const tools = printable(run.polyfills.join(' and '))
    details.push(style.yellow(`it called the polyfill for ${tools}, which may be the cause`))
  }
  details.push(...listNextSteps(cell, context))
  return formatBlock(paintStatus(style, run.status), file, platform, details, style)
}

function explainCase(cell: Cell, { name, results }: ReportCase, style: Style): string[] {
  return [...quoteOutput(results[cell.platform.name]?.output, style), ...explainQuirks(cell, name, style)]
}

function explainEnding({ platform, run }: Cell, failed: readonly ReportCase[], style: Style): string[] {
  // The one case of a script that answers by its exit status has shown that already.
  const isShown = failed.some(({ results }) => results[platform.name]?.output?.includes(run.output ?? ''))
  const output = isShown ? [] : quoteOutput(run.output, style)
  if (run.reason) return [`cause: ${printable(run.reason)}`, ...output]
  return output.length > 0 ? ['standard error:', ...output] : []
}

function explainQuirks({ file, platform, run }: Cell, name: string | undefined, style: Style): string[] {
  return (run.quirks ?? [])
    .filter(quirk => quirk.case === name)
    .slice(-quirksShown)
    .flatMap(quirk => formatQuirk(quirk, platform, file.path, style))
}

function nameSharers({ file, platform }: Cell, { platforms }: Report, row?: ReportCase): string[] {
  return describeSharers(listSharers(platforms, file, platform.name, row)).map(printable)
}

function listNextSteps({ file, platform, run }: Cell, context: FormatContext): string[] {
  const log = run.log && context.locateLog(run.log)
  const repeat = context.repeatCommand(file.path, platform.name)
  const steps: string[] = []
  if (log) steps.push(`log:    ${printable(log)}`)
  if (repeat) steps.push(`repeat: ${printable(repeat)}`)
  if (repeat && platform.simulated) steps.push(`why:    ${printable(repeat.replace(/^shport run/, 'shport why'))}`)
  return steps
}

function formatBlock(
  status: string,
  file: ReportFile,
  platform: ReportPlatform,
  details: readonly string[],
  style: Style,
): string[] {
  const heading = `${status}  ${printable(labelPlatform(platform))}  ${style.bold(printable(file.path))}`
  return [heading, ...details.map(line => indent + line)]
}

function formatQuirk(
  { id, call, at, case: name, line }: FiredQuirk,
  platform: ReportPlatform,
  path: string,
  style: Style,
): string[] {
  const { explanation = '', portable = '' } = platform.quirks?.[id] ?? {}
  const inCase = line ? `in the case at ${path}:${line}` : 'in this case'
  const around = name === undefined ? 'in the file' : inCase
  const where = at ? `at ${nameCodePlace(at)}` : around
  const lines = [call, `${explanation.replace(/\.$/, '')} (${id}).`, portable].flatMap(text =>
    text ? [`  ${printable(text)}`] : [],
  )
  return [style.yellow(`a difference ${printable(where)}:`), ...lines]
}

function quoteOutput(output: string | undefined, style: Style): string[] {
  if (!output) return []
  const lines = output.split('\n')
  const shown = lines.length > outputLinesShown ? ['…', ...lines.slice(-outputLinesShown)] : lines
  return shown.map(line => `${style.dim('|')} ${printable(line)}`.trimEnd())
}
