import { splitCharacters, splitLeniently } from './characters.js'
import { dropNewline, forEachInput, readLines, write } from './streams.js'

/** Positions count from 1. One with no last runs to the end of the line. */
export interface Range {
  first: number
  last?: number
}

export interface CutSettings {
  /** "whole characters" counts bytes, and cuts no character in two. */
  unit: 'characters' | 'whole characters' | 'fields'
  ranges: readonly Range[]
  /** Without it, any run of blanks. */
  delimiter?: string
  skipsPlainLines: boolean
}

export function cut(settings: CutSettings, files: readonly string[]): number {
  const { unit, ranges, delimiter, skipsPlainLines } = settings
  const isChosen = (index: number): boolean =>
    ranges.some(({ first, last = Infinity }) => first <= index + 1 && index < last)
  return forEachInput(files, input => {
    for (const line of readLines(input)) {
      const text = dropNewline(line)
      if (unit === 'whole characters') {
        write(`${keepWholeCharacters(text, isChosen)}\n`)
        continue
      }
      const parts = unit === 'fields' ? text.split(delimiter ?? /[ \t]+/) : splitCharacters(text, input.name)
      const chosen = parts.filter((_, index) => isChosen(index))
      if (unit === 'characters') write(`${chosen.join('')}\n`)
      else if (parts.length > 1) write(`${chosen.join(delimiter ?? '\t')}\n`)
      else if (!skipsPlainLines) write(line)
    }
  })
}

/** A character counts as chosen if its last byte is. */
function keepWholeCharacters(text: string, isChosen: (index: number) => boolean): string {
  let end = 0
  return splitLeniently(text)
    .filter(character => isChosen((end += character.length) - 1))
    .join('')
}
