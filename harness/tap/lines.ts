// Cuts a byte stream into clean lines, in bounded memory.
import { StringDecoder } from 'node:string_decoder'
import { terminalEscapes } from '../../base/text.js'

// A longer line keeps both its ends: the result is at one, and the directive at the other.
const keptAtEachEnd = 16_384

// NUL, and the shifts between a terminal's character sets, go too.
const unseen = new RegExp(String.raw`${terminalEscapes.source}|[\x00\x0e\x0f]`, 'g')

export function removeEscapes(text: string): string {
  return text.replace(unseen, '')
}

export class LineSplitter {
  readonly #decoder = new StringDecoder('utf8')
  readonly #onLine: (line: string) => void
  #pending = ''

  constructor(onLine: (line: string) => void) {
    this.#onLine = onLine
  }

  write(chunk: Uint8Array): void {
    const lines = (this.#pending + this.#decoder.write(chunk)).split('\n')
    this.#pending = cap(lines.pop() ?? '')
    for (const line of lines) this.#emit(line)
  }

  end(): void {
    const last = this.#pending + this.#decoder.end()
    this.#pending = ''
    if (last) this.#emit(last)
  }

  #emit(line: string): void {
    const clean = removeEscapes(cap(line)).replace(/^\ufeff/, '')
    this.#onLine(clean.trimEnd())
  }
}

function cap(line: string): string {
  return line.length > 2 * keptAtEachEnd ? line.slice(0, keptAtEachEnd) + line.slice(-keptAtEachEnd) : line
}
