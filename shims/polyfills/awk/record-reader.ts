// Cuts input into records.
import { checkTime, countText, hasBudget } from './budget.js'
import { holds, loseAfterNul, failIf, strikes } from './dialect.js'
import { blockSize, type ByteSource } from './host.js'
import { toRegex } from './regex.js'
import { special, toText } from './values.js'

const longestOldRecord = 2559

export class RecordReader {
  readonly #source: ByteSource
  readonly #beforeReading: () => void
  readonly #checksRecords = holds('nul-ends-string') || holds('old-limits') || hasBudget()
  #buffer = ''
  #position = 0
  #hasEnded = false

  constructor(source: ByteSource, beforeReading: () => void) {
    this.#source = source
    this.#beforeReading = beforeReading
  }

  /** The next record as RS delimits it, or undefined at the end. */
  read(): string | undefined {
    const record = this.#readBy(toText(special.RS))
    if (record === undefined || !this.#checksRecords) return record
    if (record.length > longestOldRecord) failIf('old-limits', 'the record is too long')
    return loseAfterNul(countText(record))
  }

  close(): void {
    this.#source.close()
  }

  #readBy(separator: string): string | undefined {
    if (separator.length === 1) return this.#readTo(separator)
    return separator === '' ? this.#readParagraph() : this.#readToLong(separator)
  }

  #readTo(separator: string): string | undefined {
    let head = ''
    do {
      const end = this.#buffer.indexOf(separator, this.#position)
      if (end >= 0) return head + this.#cut(end, end + 1, separator)
      head += this.#cutRest()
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
    failIf('no-regex-rs', 'RS is longer than one character')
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
      const isComplete = start >= 0 && (this.#hasEnded || !regex.couldGrow(this.#buffer, start))
      if (isComplete) return this.#cut(start, end, this.#buffer.slice(start, end))
      if (this.#hasEnded) return this.#cutRest() || undefined
      this.#fillForSearch()
    }
  }

  // Each search starts over, so a long record has to grow by a share of its length.
  #fillForSearch(): void {
    const wanted = (this.#buffer.length - this.#position) * 1.5
    const isLong = wanted > 2 * blockSize
    while (this.#fill() && isLong && this.#buffer.length < wanted);
  }

  #cutRest(): string {
    return this.#cut(this.#buffer.length, this.#buffer.length, '')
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
    checkTime()
    const block = this.#source.read()
    this.#hasEnded = block === ''
    // One byte that was already read stays, so that ^ in RS matches only at the start of the file.
    const kept = Math.min(this.#position, 1)
    this.#buffer = this.#buffer.slice(this.#position - kept) + block
    this.#position = kept
    return !this.#hasEnded
  }
}
