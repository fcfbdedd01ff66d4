// Writes the listing and the messages, and keeps the worst status that came with them.
import { writeSync } from 'node:fs'
import { errorCode } from '../../error-code.js'
import { BrokenPipe, describeError, whenReady } from '../system-calls.js'
import { fail, statuses } from './status.js'

const blockSize = 16_384

export class Output {
  status: number = statuses.ok
  #pending = ''

  print(line: string): void {
    this.write(`${line}\n`)
  }

  write(text: string): void {
    this.#pending += text
    if (this.#pending.length >= blockSize) this.flush()
  }

  /** A line that scripts may look for. Info-ZIP puts it in the listing whenever that has totals. */
  remark(line: string, isInListing: boolean): void {
    if (isInListing) return this.print(line)
    this.flush()
    writeAll(2, `${line}\n`)
  }

  complain(status: number, message: string): void {
    this.raiseStatus(status)
    this.remark(`zipinfo (shport's polyfill): ${message}`, false)
  }

  raiseStatus(status: number): void {
    this.status = Math.max(this.status, status)
  }

  flush(): void {
    const text = this.#pending
    this.#pending = ''
    writeAll(1, text)
  }
}

function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text, 'latin1')
  try {
    for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done))
  } catch (error) {
    if (errorCode(error) === 'EPIPE') throw new BrokenPipe()
    if (descriptor === 1) fail(statuses.cannotWrite, `cannot write the listing: ${describeError(error)}`)
  }
}
