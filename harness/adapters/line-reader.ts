// What the readers of frameworks that print no TAP have in common.
import { LineSplitter } from '../tap/lines.js'
import type { Reading } from '../tap/reader.js'
import { Tail } from '../tap/tail.js'
import type { Ending } from '../tap/verdict.js'
import type { Reader } from './adapter.js'

/** Reads line by line, and keeps what was printed since it was last taken. */
export abstract class LineReader implements Reader {
  readonly #splitter = new LineSplitter(line => this.readLine(line))
  #printed = new Tail()

  write(chunk: Uint8Array): void {
    this.#splitter.write(chunk)
  }

  end(ending: Ending, errors: string | undefined): Reading {
    this.#splitter.end()
    return this.conclude(ending, errors)
  }

  protected abstract readLine(line: string): void

  protected abstract conclude(ending: Ending, errors: string | undefined): Reading

  protected keep(line: string): void {
    this.#printed.add(line)
  }

  protected takePrinted(): string | undefined {
    const printed = this.#printed.read()
    this.#printed = new Tail()
    return printed
  }
}
