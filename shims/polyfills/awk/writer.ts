// Gathers output, so that it goes out in few writes.
import { blockSize, type ByteSink } from './host.js'

export class Writer {
  readonly #sink: ByteSink
  readonly #mostPending: number
  #pending = ''

  constructor(sink: ByteSink) {
    this.#sink = sink
    this.#mostPending = sink.isUnbuffered ? 0 : blockSize / 4
  }

  get isEmpty(): boolean {
    return this.#pending === ''
  }

  write(text: string): void {
    this.#pending += text
    if (this.#pending.length >= this.#mostPending) this.flush()
  }

  flush(): void {
    if (this.isEmpty) return
    const text = this.#pending
    this.#pending = ''
    this.#sink.write(text)
  }

  close(): void {
    this.#sink.close()
  }
}
