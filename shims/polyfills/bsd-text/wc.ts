// wc with -L, which on BSD counts bytes or characters, not columns, and only in lines that have their newline.
import { splitLeniently } from './characters.js'
import { forEachInput, readLines, write } from './streams.js'

type Counts = Record<'lines' | 'words' | 'size' | 'longest', number>

export interface WcSettings {
  shown: readonly (keyof Counts)[]
  countsCharacters: boolean
}

export function wc({ shown, countsCharacters }: WcSettings, files: readonly string[]): number {
  const writeCounts = (counts: Counts, label: string): void =>
    write(`${shown.map(name => ` ${String(counts[name]).padStart(7)}`).join('')}${label}\n`)
  const total: Counts = { lines: 0, words: 0, size: 0, longest: 0 }
  const status = forEachInput(files, input => {
    const counts: Counts = { lines: 0, words: 0, size: 0, longest: 0 }
    for (const line of readLines(input)) {
      const { length } = countsCharacters ? splitLeniently(line) : line
      for (const tally of [counts, total]) addLine(tally, line, length)
    }
    writeCounts(counts, files.length > 0 ? ` ${input.name}` : '')
  })
  if (files.length > 1) writeCounts(total, ' total')
  return status
}

function addLine(counts: Counts, line: string, length: number): void {
  counts.words += line.match(/[^ \t-\r]+/g)?.length ?? 0
  counts.size += length
  if (!line.endsWith('\n')) return
  counts.lines++
  counts.longest = Math.max(counts.longest, length - 1)
}
