// Blocking, buffered reading of records and writing of text on file descriptors.
import { readSync } from 'node:fs'
import { errorCode } from '../../../base/error-code.js'
import { BrokenPipe, describeError, whenReady, writeAll } from '../system-calls.js'
import { fail, holds, loseAfterNul, refuseIf, strikes } from './dialect.js'
import { toRegex } from './regex.js'
import { special, toText } from './values.js'

const blockSize = 65_536
const longestOldRecord = 2559
const block = Buffer.allocUnsafe(blockSize)

export class Reader {
  readonly descriptor: number
  readonly #beforeReading: () => void
  readonly #hasQuirks = holds('nul-ends-string') || holds('old-limits')
  #buffer = ''
  #position = 0
  #hasEnded = false

  constructor(descriptor: number, beforeReading: () => void) {
    this.descriptor = descriptor
    this.#beforeReading = beforeReading
  }

  /** The next record as RS delimits it, or undefined at the end. */
  read(): string | undefined {
    const separator = toText(special.RS)
    const record =
      separator.length === 1
        ? this.#readTo(separator)
        : separator === ''
          ? this.#readParagraph()
          : this.#readToLong(separator)
    if (record === undefined || !this.#hasQuirks) return record
    if (record.length > longestOldRecord) refuseIf('old-limits', 'the record is too long')
    return loseAfterNul(record)
  }

  #readTo(separator: string): string | undefined {
    let head = ''
    do {
      const end = this.#buffer.indexOf(separator, this.#position)
      if (end >= 0) return head + this.#cut(end, end + 1, separator)
      head += this.#cut(this.#buffer.length, this.#buffer.length, '')
    } while (this.#fill())
    return head || undefined
  }

  #readParagraph(): string | undefined {
    do {
      while (this.#buffer[this.#position] === '\n') this.#position++
    } while (this.#position === this.#buffer.length && this.#fill())
    return this.#readToMatch('\n\n+|\n$')
  }

  #readToLong(separator: string): string | undefined {
    refuseIf('no-regex-rs', 'RS is longer than one character')
    if (strikes('rs-first-character')) return this.#readTo(separator.charAt(0))
    const record = this.#readToMatch(holds('nul-ends-regex-record') ? `(${separator})|\0` : separator)
    if (special.RT === '\0') strikes('nul-ends-regex-record')
    return record
  }

  #readToMatch(source: string): string | undefined {
    const regex = toRegex(source)
    for (;;) {
      const start = regex.findNonEmpty(this.#buffer, this.#position)
      const { end } = regex
      if (start >= 0 && (this.#hasEnded || !regex.couldGrow(this.#buffer, start)))
        return this.#cut(start, end, this.#buffer.slice(start, end))
      if (this.#hasEnded) return this.#cut(this.#buffer.length, this.#buffer.length, '') || undefined
      // Each search starts over, so a long record has to grow by a share of its length.
      const wanted = (this.#buffer.length - this.#position) * 1.5
      while (this.#fill() && wanted > 2 * blockSize && this.#buffer.length < wanted);
    }
  }

  #cut(end: number, next: number, terminator: string): string {
    const record = this.#buffer.slice(this.#position, end)
    if (next > this.#position) special.RT = terminator
    this.#position = next
    return record
  }

  #fill(): boolean {
    if (this.#hasEnded) return false
    this.#beforeReading()
    const size = whenReady(() => readSync(this.descriptor, block))
    this.#hasEnded = size === 0
    // One byte that was already read stays, so that ^ in RS matches only at the start of the file.
    const kept = Math.min(this.#position, 1)
    this.#buffer = this.#buffer.slice(this.#position - kept) + block.toString('latin1', 0, size)
    this.#position = kept
    return size > 0
  }
}

export class Writer {
  readonly descriptor: number
  readonly #name: string
  #pending = ''
  #unreadBytes = 0

  constructor(descriptor: number, name: string) {
    this.descriptor = descriptor
    this.#name = name
  }

  get isEmpty(): boolean {
    return this.#pending === ''
  }

  write(text: string): void {
    this.#pending += text
    if (this.#pending.length >= blockSize / 4 || this.descriptor === 2) this.flush()
  }

  flush(): void {
    if (this.isEmpty) return
    const text = this.#pending
    this.#pending = ''
    try {
      writeAll(this.descriptor, text)
    } catch (error) {
      if (errorCode(error) === 'EPIPE' || errorCode(error) === 'ECONNRESET') {
        if (this.descriptor <= 2) throw new BrokenPipe()
        // What fits in a pipe, a faster awk could have written before the command ended.
        if ((this.#unreadBytes += text.length) <= blockSize) return
      }
      fail(`cannot write to ${this.#name}: ${describeError(error)}`)
    }
  }
}
