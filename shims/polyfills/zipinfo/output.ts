// Writes the listing and the messages, and keeps the worst status that came with them.
import { errorCode } from '../../../base/error-code.js'
import { BrokenPipe, describeError, writeAll } from '../process/system-calls.js'
import { failWith, statuses } from './status.js'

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
    send(2, `${line}\n`)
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
    send(1, text)
  }
}

function send(descriptor: number, text: string): void {
  try {
    writeAll(descriptor, text)
  } catch (error) {
    if (errorCode(error) === 'EPIPE') throw new BrokenPipe()
    if (descriptor === 1) failWith(statuses.cannotWrite, `cannot write the listing: ${describeError(error)}`)
  }
}
