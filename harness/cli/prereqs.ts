// shport prereqs
import type { Style } from '../../reports/formats/shared/style.js'
import { layOutTable, printable } from '../../base/text.js'
import { labelPlatform } from '../../reports/model.js'
import type { History, Releases } from '../prereqs/history.js'
import { probePrereqs, type PrereqRow, type PrereqTable, type ProbeOptions } from '../prereqs/probe.js'
import { printJson, styleFor, watchInterrupts } from './terminal.js'

export interface PrereqsFlags extends ProbeOptions {
  json?: boolean
}

export async function prereqsCommand(names: string[], flags: PrereqsFlags): Promise<void> {
  const table = await probePrereqs({ ...flags, names, signal: watchInterrupts() })
  if (flags.json) return printJson(table)
  const style = styleFor(process.stdout)
  const { prereqs, features = [], releases, warnings = [] } = table
  const sections = [
    formatRows('Prerequisite', prereqs, describePrereq, table, style),
    formatRows('Command or option', features, () => '', table, style),
    releases ? explainReleases(releases, table) : [],
    warnings.map(warning => `${style.yellow('warning:')} ${printable(warning)}`),
  ]
  console.log(
    sections
      .filter(lines => lines.length > 0)
      .map(lines => lines.join('\n'))
      .join('\n\n'),
  )
}

function formatRows(
  heading: string,
  rows: readonly PrereqRow[],
  describe: (row: PrereqRow) => string,
  { platforms, releases }: PrereqTable,
  style: Style,
): string[] {
  if (rows.length === 0) return []
  const versions = new Map(releases?.order.map(({ platform, version }) => [platform, version]))
  const columns = [...new Set([...versions.keys(), ...platforms.map(({ name }) => name)])].flatMap(name =>
    platforms.filter(platform => platform.name === name),
  )
  return layOutTable([
    [heading, ...columns.map(labelPlatform), ...(releases ? ['First', 'Use'] : [])].map(style.bold),
    ...(releases
      ? [[releases.program, ...columns.map(({ name }) => versions.get(name) ?? 'none')].map(style.dim)]
      : []),
    ...rows.map(row => [
      printable(row.name),
      ...columns.map(
        ({ name }) =>
          (row.results[name] ? style.green('yes') : style.yellow('no')) +
          (row.versions?.[name] ? ` (${row.versions[name]})` : ''),
      ),
      ...(row.history ? [row.history.first ?? '-', adviseRange(row.history, style)] : releases ? ['', ''] : []),
      style.dim(printable(describe(row))),
    ]),
  ])
}

function describePrereq({ name, description }: PrereqRow): string {
  return description || (/[<>=!]/.test(name) ? '' : 'not in the catalogue or in shport.toml')
}

function adviseRange({ pattern, range, ranges = [] }: History, style: Style): string {
  if (range) return range
  if (pattern === 'flickers') return style.yellow(`a probe: it comes and goes (${ranges.join(', ')})`)
  if (pattern === 'mixed') return style.yellow('a probe: the release does not decide it')
  return style.dim(pattern === 'always' ? 'in all of these' : 'in none of these')
}

function explainReleases({ program, order }: Releases, { platforms, features }: PrereqTable): string[] {
  const versions = [...new Set(order.map(({ version }) => version))]
  const lacking = platforms.map(({ name }) => name).filter(name => !order.some(({ platform }) => platform === name))
  return [
    `A range is only as exact as the releases at hand (${program} ${versions.join(', ')}): a change may have come in any release between two of them, or outside them.`,
    ...(features ? [`A "no" means that ${program} does not report it. It may still accept it: a probe can tell.`] : []),
    ...(lacking.length > 0
      ? [`Left out of the ranges, since no ${program} reports a version there: ${lacking.join(', ')}.`]
      : []),
  ]
}
