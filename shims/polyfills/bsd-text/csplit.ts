import { closeSync, rmSync } from 'node:fs'
import { toPath } from '../../../base/bytes.js'
import { writeAll } from '../process/system-calls.js'
import { reportQuirk } from './job.js'
import { matchLines } from './match-lines.js'
import { createFile, explainFailure, Failure, openInput, readLines, write } from './streams.js'

/** Where a piece ends. `times` counts the first time too. */
export type Cut = { times: number } & ({ line: number } | RegexCut)

interface RegexCut {
  /** As the caller wrote it. */
  text: string
  /** For GNU's grep. Without it, no line matches. */
  regex?: string
  offset: number
  keepsPiece: boolean
}

export interface CsplitSettings {
  cuts: readonly Cut[]
  prefix: string
  digits: number
  isSilent: boolean
  keepsFilesOnError: boolean
  grep: string
}

export function csplit(settings: CsplitSettings, [path]: readonly string[]): number {
  const splitter = new Splitter([...readLines(openInput(path))], settings)
  try {
    for (const cut of settings.cuts) {
      if ('line' in cut) splitter.cutAtLine(cut.line, cut.times)
      else splitter.cutAtMatch(cut, cut.times)
    }
    splitter.finish()
  } catch (error) {
    if (!settings.keepsFilesOnError) for (const name of splitter.names) rmSync(toPath(name), { force: true })
    throw error
  }
  return 0
}

class Splitter {
  readonly names: string[] = []
  /** The index of the first line that is in no piece yet. */
  #next = 0
  #hasPassedTheEnd = false

  constructor(
    private readonly lines: readonly string[],
    private readonly settings: CsplitSettings,
  ) {}

  cutAtLine(line: number, times: number): void {
    if (this.#hasRoom() && line <= this.#next) throw new Failure(`${line}: can't go backwards`)
    for (let time = 1; time <= times && this.#hasRoom(); time++) {
      const end = line * time - 1
      if (end > this.lines.length) this.#fail(`${end + 1}: out of range`, true)
      this.#writePiece(end)
    }
  }

  cutAtMatch({ text, regex, offset, keepsPiece }: RegexCut, times: number): void {
    const { grep } = this.settings
    const matches = regex === undefined ? new Set() : matchLines(this.lines, { grep, syntax: '-G', regex })
    if (!matches) throw new Failure(`${text}: bad regular expression`)
    for (let time = 1; time <= times && this.#hasRoom(); time++) {
      if (this.#next === 0 && matches.has(0)) reportQuirk('csplit/skips-the-first-line')
      let found = this.#next + 1
      while (found < this.lines.length && !matches.has(found)) found++
      if (found >= this.lines.length) this.#fail(`${text}: no match`, keepsPiece)
      this.#hasPassedTheEnd = found + offset > this.lines.length
      const end = Math.min(Math.max(found + offset, this.#next), this.lines.length)
      if (keepsPiece) this.#writePiece(end)
      else this.#next = end
    }
  }

  finish(): void {
    if (!this.#hasPassedTheEnd) this.#writePiece(this.lines.length)
  }

  /** The last name is kept for the rest of the input. */
  #hasRoom(): boolean {
    return this.names.length < 10 ** this.settings.digits - 1
  }

  /** The search has by then copied the rest of the input, which -k leaves. */
  #fail(message: string, keepsPiece: boolean): never {
    if (keepsPiece) this.#save(this.lines.length)
    throw new Failure(message)
  }

  #writePiece(end: number): void {
    const size = this.#save(end)
    if (!this.settings.isSilent) write(`${size}\n`)
  }

  #save(end: number): number {
    const name = this.settings.prefix + String(this.names.length).padStart(this.settings.digits, '0')
    const text = this.lines.slice(this.#next, end).join('')
    const descriptor = createFile(name)
    this.names.push(name)
    explainFailure(name, () => writeAll(descriptor, text))
    closeSync(descriptor)
    this.#next = end
    return text.length
  }
}
