// The ways of BSD's split that GNU's lacks: by a pattern, and around the files that are there.
import { fstatSync, lstatSync } from 'node:fs'
import { attempt } from '../../../base/attempt.js'
import { toPath } from '../../../base/bytes.js'
import { matchLines } from './match-lines.js'
import { createFile, Failure, openInput, readBlocks, readLines, redirectOutput, write, type Input } from './streams.js'

export type Division = { lines: number } | { bytes: number } | { chunks: number } | { regex: string; grep: string }

export interface SplitSettings {
  division: Division
  prefix: string
  alphabet: string
  suffixLength: number
  /** Past "yz" come "zaaa" and the like, so that the names never run out. */
  lengthensSuffix: boolean
  keepsFiles: boolean
}

/** Some text, and whether a new file starts with it. */
type Part = [text: string, startsFile: boolean]

const statuses = { usage: 64, data: 65, noInput: 66, output: 74 }

export function split(settings: SplitSettings, [path]: readonly string[]): number {
  const names = listNames(settings)
  for (const [text, startsFile] of divide(openInput(path, statuses.noInput), settings.division)) {
    if (startsFile) redirectOutput(createFile(names.next().value, statuses.output))
    write(text)
  }
  return 0
}

function* divide(input: Input, division: Division): Generator<Part> {
  if ('regex' in division) {
    const lines = [...readLines(input)]
    const matches = matchLines(lines, { ...division, syntax: '-E' })
    if (!matches) throw new Failure(`${division.regex}: regex is invalid`, statuses.usage)
    yield* lines.map((line, index): Part => [line, index === 0 || matches.has(index)])
  } else if ('lines' in division) {
    let index = 0
    for (const line of readLines(input)) yield [line, index++ % division.lines === 0]
  } else if ('bytes' in division) {
    yield* divideBytes(input, division.bytes, Infinity)
  } else {
    const { size } = fstatSync(input.descriptor)
    if (division.chunks > size) throw new Failure(`can't split into more than ${size} files`)
    yield* divideBytes(input, Math.floor(size / division.chunks), division.chunks)
  }
}

function* divideBytes(input: Input, size: number, mostFiles: number): Generator<Part> {
  let offset = 0
  for (const block of readBlocks(input)) {
    for (let start = 0; start < block.length;) {
      const text = block.slice(start, start + size - (offset % size))
      yield [text, offset % size === 0 && offset / size < mostFiles]
      start += text.length
      offset += text.length
    }
  }
}

function* listNames(settings: SplitSettings): Generator<string, never> {
  const { alphabet, lengthensSuffix, keepsFiles } = settings
  const base = alphabet.length
  for (let { prefix, suffixLength } = settings; ; prefix += alphabet.at(-1), suffixLength++) {
    const count = (lengthensSuffix ? base - 1 : base) * base ** (suffixLength - 1)
    for (let number = 0; number < count; number++) {
      const digits = [...number.toString(base).padStart(suffixLength, '0')]
      const name = prefix + digits.map(digit => alphabet[parseInt(digit, base)]).join('')
      if (!keepsFiles || !attempt(() => lstatSync(toPath(name)))) yield name
    }
    if (!lengthensSuffix) throw new Failure('too many files', statuses.data)
  }
}
