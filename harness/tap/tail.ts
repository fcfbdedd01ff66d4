// Keeps the last lines of an output, to show beside a failure.
import { shorten } from '../../base/text.js'

const linesKept = 100
const lineWidth = 500

export class Tail {
  #lines: string[] = []

  add(line: string): void {
    this.#lines.push(line)
    if (this.#lines.length > 2 * linesKept) this.#lines = this.#lines.slice(-linesKept)
  }

  /** Undefined when there was nothing but blank lines. */
  read(): string | undefined {
    const text = this.#lines
      .slice(-linesKept)
      .map(line => shorten(line, lineWidth))
      .join('\n')
    return text.replace(/^\n+/, '').trimEnd() || undefined
  }
}
