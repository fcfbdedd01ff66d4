// Each broken or flaky run for a terminal: what failed, what it printed, and how to repeat it.
import { findQuirks, groupFailures, type FailureGroup } from '../../failure-groups.js'
import { explainFlakiness } from '../../flaky.js'
import { describeSharers, listSharers } from '../../host-failures.js'
import {
  isCrash,
  labelPlatform,
  nameCase,
  nameCodePlace,
  type FiredQuirk,
  type Report,
  type ReportCase,
  type ReportFile,
  type ReportPlatform,
  type RunResult,
} from '../../model.js'
import type { FormatContext } from '../shared/context.js'
import { listFlakyCells, type Cell } from '../shared/outcomes.js'
import { paintStatus, type Style } from '../shared/style.js'
import { screenWidth, wrapAtCommas } from './width.js'
import { pluralize, printable, showFirst } from '../../../base/text.js'

// Later failures in a file mostly follow from the first.
const casesShownInFull = 3
const casesNamed = 10
const filesNamed = 3
const quirksShown = 4
const outputLinesShown = 40
const indent = '      '

export function formatFailures(report: Report, context: FormatContext): string[][] {
  const blocks = new Map<string | FailureGroup, [FailureGroup, ...FailureGroup[]]>()
  for (const group of groupFailures(report)) {
    const key = findObstacle(group) ?? group
    blocks.get(key)?.push(group)
    if (!blocks.has(key)) blocks.set(key, [group])
  }
  return [...blocks].map(([key, groups]) =>
    typeof key === 'string' && (groups.length > 1 || groups[0].others.length > 0)
      ? formatObstacle(groups, context)
      : formatFailure(groups[0], report, context),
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

function formatObstacle(groups: readonly [FailureGroup, ...FailureGroup[]], context: FormatContext): string[] {
  const { style } = context
  const platforms = [...new Set(groups.flatMap(({ platform, others }) => [platform, ...others].map(labelPlatform)))]
  const paths = [...new Set(groups.map(({ file }) => file.path))]
  const named = showFirst(paths, filesNamed, String, count => `and ${count} more`)
  const files = named.map(path => style.bold(printable(path))).join(', ')
  const heading = `${paintStatus(style, 'error')}  ${printable(platforms.join(', '))}  ${files}`
  const [{ run }] = groups
  // They have one log between them where a setup failed.
  const log = run.log && groups.every(group => group.run.log === run.log) && context.locateLog(run.log)
  const evidence = log ? [...quoteOutput(run.output, style), `log:    ${printable(log)}`] : []
  return [
    ...wrapAtCommas(heading),
    ...[`cause: ${printable(run.reason ?? '')}`, ...evidence].map(line => indent + line),
  ]
}

function formatFailure(cell: FailureGroup, report: Report, context: FormatContext): string[] {
  const { file, platform, run, others, rows: failed, hasEnding, status } = cell
  const { style } = context
  const details = failed
    .slice(0, casesNamed)
    .flatMap((row, index) => [
      `${style.red('failed:')} ${nameCase(printable(row.name))}`,
      ...(index < casesShownInFull ? explainCase(cell, row, style) : []),
      ...nameSharers(cell, report, row),
    ])
  if (failed.length > casesNamed) details.push(`and ${pluralize(failed.length - casesNamed, 'more case')}`)
  if (hasEnding || !isCrash(run)) details.push(...explainEnding(cell, failed, style), ...nameSharers(cell, report))
  // Where a failed case has differences of its own, those from outside any case would only distract.
  const hasOwnQuirks = failed.some(({ name }) => run.quirks?.some(quirk => quirk.case === name))
  if (!hasOwnQuirks) details.push(...explainQuirks(cell, undefined, style))
  details.push(...explainOtherQuirks(cell, style))
  if (run.polyfills) {
    const tools = printable(run.polyfills.join(' and '))
    details.push(style.yellow(`it called the polyfill for ${tools}, which may be the cause`))
  }
  details.push(...listNextSteps(cell, context))
  const alike = others.map(other => printable(labelPlatform(other)))
  if (alike.length > 0) details.unshift(...wrapDetail(`likewise on ${alike.join(', ')}`))
  return formatBlock(paintStatus(style, status), file, platform, details, style)
}

/** Differences that the first platform did not show. Any of them may be a second cause. */
function explainOtherQuirks({ file, run, others, rows }: FailureGroup, style: Style): string[] {
  const names = rows.length > 0 ? rows.slice(0, casesShownInFull).map(({ name }) => name) : [undefined]
  const listQuirks = (from: RunResult): FiredQuirk[] =>
    names.flatMap(name => findQuirks(from, name).slice(-quirksShown))
  const told = new Set(listQuirks(run).map(({ id }) => id))
  const lines: string[] = []
  for (const other of others) {
    for (const quirk of listQuirks(file.runs[other.name] ?? run)) {
      if (told.has(quirk.id)) continue
      told.add(quirk.id)
      lines.push(...formatQuirk(quirk, other, file.path, style, `on ${labelPlatform(other)}, another difference`))
    }
  }
  return lines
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
  return describeSharers(listSharers(platforms, file, platform.name, row))
    .map(printable)
    .flatMap(wrapDetail)
}

function wrapDetail(text: string): string[] {
  return wrapAtCommas(text, screenWidth - indent.length)
}

function listNextSteps({ file, platform, run }: Cell, context: FormatContext): string[] {
  const log = run.log && context.locateLog(run.log)
  const repeat = context.repeatCommand(file.path, platform.name)
  const steps: string[] = []
  if (log) steps.push(`log:    ${printable(log)}`)
  if (repeat) steps.push(`repeat: ${printable(repeat)}`)
  if (repeat && platform.simulated && !platform.remote)
    steps.push(`why:    ${printable(repeat.replace(/^shport run/, 'shport why'))}`)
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
  lead: string = 'a difference',
): string[] {
  const { explanation = '', portable = '' } = platform.quirks?.[id] ?? {}
  const inCase = line ? `in the case at ${path}:${line}` : 'in this case'
  const around = name === undefined ? 'in the file' : inCase
  const where = at ? `at ${nameCodePlace(at)}` : around
  const lines = [call, `${explanation.replace(/\.$/, '')} (${id}).`, portable].flatMap(text =>
    text ? [`  ${printable(text)}`] : [],
  )
  return [style.yellow(printable(`${lead} ${where}:`)), ...lines]
}

function quoteOutput(output: string | undefined, style: Style): string[] {
  if (!output) return []
  const lines = output.split('\n')
  const shown = lines.length > outputLinesShown ? ['…', ...lines.slice(-outputLinesShown)] : lines
  return shown.map(line => `${style.dim('|')} ${printable(line)}`.trimEnd())
}
