import { measure, splitLeniently } from './characters.js'
import { reportQuirk } from './job.js'
import { dropNewline, Failure, forEachInput, readLines, write } from './streams.js'

export interface ColumnSettings {
  layout: 'table' | 'across' | 'down'
  pageWidth: number
  separators: string
  /** 0 for no limit. */
  mostFields: number
}

const tabWidth = 8

export function column(settings: ColumnSettings, files: readonly string[]): number {
  const entries: string[] = []
  const status = forEachInput(files, input => {
    for (const line of readLines(input)) {
      if (!/[^ \t-\r]/.test(line)) continue
      if (!line.endsWith('\n')) {
        reportQuirk('column/needs-a-final-newline')
        throw new Failure('line too long')
      }
      entries.push(dropNewline(line))
    }
  })
  const lines = settings.layout === 'table' ? layOutTable(entries, settings) : fillPage(entries, settings)
  for (const line of lines) write(`${line}\n`)
  return status
}

function layOutTable(entries: readonly string[], settings: ColumnSettings): string[] {
  const rows = entries.map(entry => splitFields(entry, settings))
  const widths: number[] = []
  for (const row of rows) row.forEach((field, index) => (widths[index] = Math.max(widths[index] ?? 0, measure(field))))
  const pad = (field: string, index: number): string => field + ' '.repeat((widths[index] ?? 0) - measure(field) + 2)
  return rows.map(row => row.slice(0, -1).map(pad).join('') + (row.at(-1) ?? ''))
}

function splitFields(entry: string, { separators, mostFields }: ColumnSettings): string[] {
  const separating = new Set(splitLeniently(separators))
  const fields: string[] = []
  let isBetweenFields = true
  for (const character of splitLeniently(entry)) {
    const takesTheRest = mostFields > 0 && fields.length === mostFields
    if (!takesTheRest && separating.has(character)) {
      if (isBetweenFields && character !== ' ' && character !== '\t') reportQuirk('column/drops-empty-fields')
      isBetweenFields = true
    } else {
      fields.push((isBetweenFields ? '' : fields.pop()) + character)
      isBetweenFields = false
    }
  }
  return fields
}

function fillPage(entries: readonly string[], { layout, pageWidth }: ColumnSettings): string[] {
  const widest = entries.reduce((most, entry) => Math.max(most, measure(entry)), 0)
  const tabsToColumn = Math.floor(widest / tabWidth) + 1
  const columnCount = Math.max(Math.floor(pageWidth / (tabsToColumn * tabWidth)), 1)
  const rows = Array.from({ length: Math.ceil(entries.length / columnCount) }, (): string[] => [])
  entries.forEach((entry, index) => {
    rows[layout === 'across' ? Math.floor(index / columnCount) : index % rows.length]?.push(entry)
  })
  const pad = (entry: string): string => entry + '\t'.repeat(tabsToColumn - Math.floor(measure(entry) / tabWidth))
  return rows.map(row => row.slice(0, -1).map(pad).join('') + (row.at(-1) ?? ''))
}
