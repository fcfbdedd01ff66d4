// Building blocks for Markdown that also reads well as plain text.
import { labelPlatform, type ReportPlatform } from '../model.js'
import { printable, shorten, showFirst } from '../../base/text.js'

/**
 * Users' text goes in a code span, the one place where GitHub makes no link, mention or emoji of it.
 * Renderers disagree on how to escape a backtick or a bar there, so those give way to lookalikes.
 */
export function code(text: string, width: number = 100): string {
  return `\`${shorten(printable(text), width).replaceAll('`', "'").replaceAll('|', '¦').trim() || '(unnamed)'}\``
}

export function namePlatform(platform: ReportPlatform): string {
  return labelPlatform({ ...platform, name: code(platform.name) })
}

/** Nothing if there are no items. */
export function formatList<Item>(
  heading: string,
  items: readonly Item[],
  limit: number,
  show: (item: Item) => string,
): string[] {
  if (items.length === 0) return []
  return [`### ${heading}`, '', ...showFirst(items, limit, show, count => `and ${count} more`).map(text => `- ${text}`)]
}

export function joinFirst<Item>(items: readonly Item[], limit: number, show: (item: Item) => string): string {
  return showFirst(items, limit, show, count => `and ${count} more`).join(', ')
}

/** The first row is the header, and every column but the first holds numbers. */
export function formatTable([header = [], ...rows]: readonly (readonly string[])[]): string[] {
  const widths = header.map((title, column) => Math.max(title.length, ...rows.map(row => row[column]?.length ?? 0)))
  const rule = widths.map((width, column) => (column === 0 ? '-'.repeat(width) : ':'.padStart(width, '-')))
  const pad = (cell: string, column: number, width: number): string =>
    column === 0 ? cell.padEnd(width) : cell.padStart(width)
  return [header, rule, ...rows].map(row => {
    const cells = widths.map((width, column) => pad(row[column] ?? '', column, width))
    return `| ${cells.join(' | ')} |`
  })
}
