// Keeps tables and lists within a terminal's width, however many platforms there are.
import { labelPlatform, type ReportPlatform } from '../../model.js'
import type { Style } from '../shared/style.js'
import { layOutTable, measure, printable, shorten } from '../../../base/text.js'

export const screenWidth = 100
/** So many can each be named in full wherever they come up. */
export const fewPlatforms = 4

const gap = '  '
/** What the cells must leave for the names of rows and platforms. */
const leastRoomForNames = 28

export interface PlatformTable {
  title: string
  platforms: readonly ReportPlatform[]
  /** A row's name and note are plain text. One with no cells is a remark. */
  rows: readonly { name: string; cells: readonly string[]; note?: string }[]
}

export function fits(lines: readonly string[]): boolean {
  return lines.every(line => measure(line) <= screenWidth)
}

/** A column for each platform, under its name. It may not fit. */
export function layOutWide({ title, platforms, rows }: PlatformTable, style: Style): string[] {
  return layOutTable([
    [title, ...platforms.map(labelPlatform).map(printable)].map(style.bold),
    ...rows.map(({ name, cells }) => [name, ...cells]),
  ])
}

/**
 * The platforms' names descend in steps, so a column is only as wide as its cells, and each row's name comes last.
 * Platforms that still don't fit get a table of their own.
 */
export function layOutNarrow({ title, platforms, rows }: PlatformTable, style: Style): string[] {
  const widths = platforms.map((_, column) => Math.max(1, ...rows.map(({ cells }) => measure(cells[column] ?? ''))))
  const pad = (cell: string, column: number): string => cell + ' '.repeat((widths[column] ?? 0) - measure(cell)) + gap
  return splitColumns(widths).flatMap((columns, band) => {
    const rulers = columns.map(column => pad('|', column))
    const heads = platforms
      .filter((_, column) => columns.includes(column))
      .map((platform, step) => {
        const lead = rulers.slice(0, step).join('')
        return style.dim(lead) + style.bold(fitLabel(platform, screenWidth - lead.length))
      })
    const room = screenWidth - rulers.join('').length
    const body = rows.map(({ name, cells, note }) => {
      if (cells.length === 0) return name
      const roomForNote = room - name.length - gap.length
      const aside = note && roomForNote > 1 ? gap + style.dim(shorten(note, roomForNote)) : ''
      return columns.map(column => pad(cells[column] ?? '', column)).join('') + cutMiddle(name, room) + aside
    })
    return [...(band > 0 ? [''] : []), ...heads, style.dim(rulers.join('')) + style.bold(title), ...body]
  })
}

/** Breaks a line that lists things after its commas, and indents what follows. */
export function wrapAtCommas(text: string, width: number = screenWidth): string[] {
  const [first = '', ...pieces] = text.split(/(?<=,) /)
  const lines = [first]
  for (const piece of pieces) {
    const longer = `${lines.at(-1)} ${piece}`
    if (measure(longer) > width) lines.push(`  ${piece}`)
    else lines[lines.length - 1] = longer
  }
  return lines
}

/** Both ends of a path tell it from its neighbours. */
export function cutMiddle(text: string, width: number): string {
  if (text.length <= width) return text
  const end = Math.floor(width / 2)
  return `${text.slice(0, width - end - 1)}…${text.slice(-end)}`
}

export function fitLabel(platform: ReportPlatform, width: number): string {
  const mark = labelPlatform({ ...platform, name: '' })
  return shorten(printable(platform.name), width - mark.length) + mark
}

function splitColumns(widths: readonly number[]): number[][] {
  const bands: number[][] = []
  let used = Infinity
  for (const [column, width] of widths.entries()) {
    if (used + width + gap.length > screenWidth - leastRoomForNames) {
      bands.push([])
      used = 0
    }
    bands.at(-1)?.push(column)
    used += width + gap.length
  }
  return bands
}
