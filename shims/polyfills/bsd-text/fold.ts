import { isUtf8 } from '../../../base/bytes.js'
import { measureCharacter, splitLeniently } from './characters.js'
import { reportQuirk } from './job.js'
import { forEachInput, readBlocks, write, type Input } from './streams.js'

export interface FoldSettings {
  width: number
  countsBytes: boolean
  breaksAtBlanks: boolean
}

export function fold(settings: FoldSettings, files: readonly string[]): number {
  return forEachInput(files, input => foldInput(input, settings))
}

function foldInput(input: Input, { width, countsBytes, breaksAtBlanks }: FoldSettings): void {
  const advance = countsBytes ? (column: number, character: string): number => column + character.length : moveCursor
  let line: string[] = []
  let column = 0
  for (const character of readCharacters(input)) {
    if (character === '\n') {
      write(`${line.splice(0).join('')}\n`)
      column = 0
      continue
    }
    if (advance(column, character) > width) {
      const afterBlank = breaksAtBlanks ? line.findLastIndex(earlier => earlier === ' ' || earlier === '\t') + 1 : 0
      const length = afterBlank || line.length
      write(`${line.slice(0, length).join('')}\n`)
      line = line.slice(length)
      column = line.reduce(advance, 0)
    }
    column = advance(column, character)
    line.push(character)
  }
  write(line.join(''))
}

/** The input may have no lines and no end, as from /dev/urandom. fold takes a bad byte for its end. */
function* readCharacters(input: Input): Generator<string> {
  let unfinished = ''
  for (const block of readBlocks(input)) {
    const bytes = unfinished + block
    unfinished = /(?:[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/.exec(bytes.slice(-3))?.[0] ?? ''
    for (const character of splitLeniently(bytes.slice(0, bytes.length - unfinished.length))) {
      if (character >= '\x80' && !isUtf8(character)) return reportQuirk('locale/refuses-bad-utf-8')
      if (character.length > 1) reportQuirk('locale/counts-characters')
      yield character
    }
  }
}

function moveCursor(column: number, character: string): number {
  if (character === '\b') return Math.max(column - 1, 0)
  if (character === '\t') return column + 8 - (column % 8)
  return character === '\r' ? 0 : column + measureCharacter(character)
}
