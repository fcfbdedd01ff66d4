// Cuts a byte stream into clean lines, in bounded memory.
import { StringDecoder } from 'node:string_decoder'

// A longer line keeps both its ends: the result is at one, and the directive at the other.
const keptAtEachEnd = 16_384

// eslint-disable-next-line no-control-regex
const terminalEscapes = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[()][0-9A-Z]|[=>78])|[\x00\x0e\x0f]/g

export function removeEscapes(text: string): string {
  return text.replace(terminalEscapes, '')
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
    this.#onLine(removeEscapes(cap(line)).replace(/^\ufeff/, '').trimEnd())
  }
}

function cap(line: string): string {
  return line.length > 2 * keptAtEachEnd ? line.slice(0, keptAtEachEnd) + line.slice(-keptAtEachEnd) : line
}
