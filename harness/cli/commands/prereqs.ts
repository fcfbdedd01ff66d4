// shport prereqs
import type { Style } from '../../../reports/formats/shared/style.js'
import { layOutTable, printable } from '../../../base/text.js'
import { fits, layOutNarrow } from '../../../reports/formats/terminal/width.js'
import { labelPlatform } from '../../../reports/model.js'
import type { History, Releases } from '../../prereqs/history.js'
import { probePrereqs, type PrereqRow, type PrereqTable, type ProbeOptions } from '../../prereqs/probe.js'
import { exitStatus } from '../terminal/exit-status.js'
import { watchInterrupts } from '../terminal/interrupts.js'
import { printJson, printNote } from '../terminal/print.js'
import { styleFor } from '../terminal/style.js'

export interface PrereqsFlags extends ProbeOptions {
  json?: boolean
}

// What a range or a negation has, and a name has not.
const operator = /[<>=!]/

export async function prereqsCommand(names: string[], flags: PrereqsFlags): Promise<void> {
  const table = await probePrereqs({ ...flags, names, signal: watchInterrupts(), onNote: printNote })
  for (const { message } of table.unreached ?? []) console.error(`shport: ${message}`)
  if (table.unreached) process.exitCode = exitStatus.wrongCall
  if (flags.json) return printJson(table)
  const style = styleFor(process.stdout)
  const { prereqs, features = [], releases, warnings = [] } = table
  const sections = [
    formatRows('Prerequisite', prereqs, describePrereq, table, style),
    formatRows('Command or option', features, () => '', table, style),
    releases ? explainReleases(releases, table) : [],
    warnings.map(warning => `${style.yellow('warning:')} ${printable(warning)}`),
  ]
  const paragraphs = sections.filter(lines => lines.length > 0).map(lines => lines.join('\n'))
  console.log(paragraphs.join('\n\n'))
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
  // The oldest release comes first, and platforms with none last.
  const names = [...new Set([...versions.keys(), ...platforms.map(({ name }) => name)])]
  const columns = names.flatMap(name => platforms.filter(platform => platform.name === name))

  const table = [[heading, ...columns.map(labelPlatform), ...(releases ? ['First', 'Use'] : [])].map(style.bold)]
  if (releases) table.push([releases.program, ...names.map(name => versions.get(name) ?? 'none')].map(style.dim))
  for (const row of rows) {
    const answers = names.map(name => formatAnswer(row, name, style))
    const advice = releases ? formatHistory(row, style) : []
    table.push([printable(row.name), ...answers, ...advice, style.dim(printable(describe(row)))])
  }
  const isTooWide = !fits(layOutTable(table.map(cells => cells.slice(0, names.length + 1))))
  if (releases || !isTooWide) return layOutTable(table)
  const narrowRows = rows.map(row => ({
    name: printable(row.name),
    note: printable(describe(row)),
    cells: names.map(name => formatAnswer(row, name, style)),
  }))
  return layOutNarrow({ title: heading, platforms: columns, rows: narrowRows }, style)
}

function formatAnswer({ results, versions }: PrereqRow, platform: string, style: Style): string {
  const answer = results[platform] ? style.green('yes') : style.yellow('no')
  return versions?.[platform] ? `${answer} (${versions[platform]})` : answer
}

/** The cells under "First" and "Use". */
function formatHistory({ history }: PrereqRow, style: Style): string[] {
  return history ? [history.first ?? '-', adviseRange(history, style)] : ['', '']
}

function describePrereq({ name, description }: PrereqRow): string {
  if (description) return description
  return operator.test(name) ? '' : 'not in the catalogue or in shport.toml'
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
  const notes = [
    `A range is only as exact as the releases at hand (${program} ${versions.join(', ')}): ` +
      'a change may have come in any release between two of them, or outside them.',
  ]
  if (features) notes.push(`A "no" means that ${program} does not report it. It may still accept it: a probe can tell.`)
  if (lacking.length > 0) {
    notes.push(`Left out of the ranges, since no ${program} reports a version there: ${lacking.join(', ')}.`)
  }
  return notes
}
