// Takes the far side's own messages out of a stream. Each is a mark, words and a newline, and may fall anywhere.
export interface MarkListener {
  onText: (text: Buffer) => void
  onMessage: (word: string, rest: string) => void
}

export class MarkReader {
  readonly #mark: Buffer
  #held: Buffer = Buffer.alloc(0)

  constructor(
    mark: string,
    private readonly listener: MarkListener,
  ) {
    this.#mark = Buffer.from(`${mark} `)
  }

  write(chunk: Buffer): void {
    let rest = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk
    for (;;) {
      const start = rest.indexOf(this.#mark)
      const textEnd = start >= 0 ? start : this.#findStartOfCutMark(rest)
      if (textEnd > 0) this.listener.onText(rest.subarray(0, textEnd))
      const end = start >= 0 ? rest.indexOf('\n', start) : -1
      if (end < 0) return void (this.#held = rest.subarray(textEnd))
      const [word = '', ...others] = rest.toString('utf8', start + this.#mark.length, end).split(' ')
      this.listener.onMessage(word, others.join(' '))
      rest = rest.subarray(end + 1)
    }
  }

  #findStartOfCutMark(text: Buffer): number {
    for (let start = Math.max(text.length - this.#mark.length + 1, 0); start < text.length; start++) {
      const isCutMark = text[start] === this.#mark[0] && this.#mark.indexOf(text.subarray(start)) === 0
      if (isCutMark) return start
    }
    return text.length
  }
}
