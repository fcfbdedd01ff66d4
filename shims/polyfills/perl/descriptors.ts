// Perl's own table of descriptors. Node has no dup, and keeps low numbers for itself.
import { systemError } from './errors.js'
import { HostStream, type Stream } from './streams.js'

export class Descriptors {
  readonly #streams = new Map<number, Stream>()
  /** Those that a command inherits in its turn, beside 0, 1 and 2. */
  readonly #inherited: Set<number>

  constructor(inherited: readonly number[]) {
    this.#inherited = new Set(inherited)
    for (const number of [0, 1, 2, ...inherited]) this.add(new HostStream(number), number)
  }

  get(number: number): Stream {
    const stream = this.#streams.get(number)
    if (!stream) throw systemError('EBADF')
    return stream
  }

  getOnHost(number: number): HostStream {
    const stream = this.get(number)
    if (!(stream instanceof HostStream)) throw systemError('EROFS')
    return stream
  }

  /** Under the lowest free number, unless one is given. */
  add(stream: Stream, number: number = this.#findFree()): number {
    stream.users += 1
    if (this.#streams.has(number)) this.close(number)
    this.#streams.set(number, stream)
    return number
  }

  close(number: number): void {
    const stream = this.get(number)
    this.#streams.delete(number)
    this.#inherited.delete(number)
    if (--stream.users === 0) stream.close()
  }

  closeAll(): void {
    for (const number of this.#streams.keys()) this.close(number)
  }

  /** By number, with gaps. */
  listForCommand(): (HostStream | undefined)[] {
    return Array.from({ length: Math.max(2, ...this.#inherited) + 1 }, (_, number) => {
      const stream = this.#streams.get(number)
      const isPassedOn = number <= 2 || this.#inherited.has(number)
      return isPassedOn && stream instanceof HostStream ? stream : undefined
    })
  }

  #findFree(): number {
    let number = 0
    while (this.#streams.has(number)) number += 1
    return number
  }
}
