import { splitCharacters } from './characters.js'
import { reportQuirk } from './job.js'
import { dropNewline, forEachInput, readLines, write } from './streams.js'

export function rev(_: object, files: readonly string[]): number {
  return forEachInput(files, input => {
    for (const line of readLines(input)) {
      if (!line.endsWith('\n')) reportQuirk('rev/ends-the-line')
      write(`${splitCharacters(dropNewline(line), input.name).reverse().join('')}\n`)
    }
  })
}
