import { measureCharacter, splitCharacters } from './characters.js'
import { forEachInput, readLines, write } from './streams.js'

export function expand({ stops }: { stops: readonly number[] }, files: readonly string[]): number {
  return forEachInput(files, input => {
    for (const line of readLines(input)) write(expandLine(splitCharacters(line, input.name), stops))
  })
}

function expandLine(characters: readonly string[], stops: readonly number[]): string {
  let [text, column] = ['', 0]
  for (const character of characters) {
    const width = character === '\t' ? findStop(column, stops) - column : measureCharacter(character)
    text += character === '\t' ? ' '.repeat(width) : character
    column = character === '\b' ? Math.max(column - 1, 0) : column + width
  }
  return text
}

/** A single stop is an interval. Past the last of several, a tab is one blank. */
function findStop(column: number, stops: readonly number[]): number {
  const [interval = 8] = stops
  return stops.length > 1 ? (stops.find(stop => stop > column) ?? column + 1) : column + interval - (column % interval)
}
