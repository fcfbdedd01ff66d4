// The file that a wrapper makes for one call. The reply goes into it, behind the request, and the wrapper reads on
// from the descriptor that it holds. So no reply can reach another caller, even one with the same process id.
import { closeSync, fstatSync, ftruncateSync, openSync, readSync, writeSync, type Stats } from 'node:fs'
import { fromBytes } from '../../base/bytes.js'
import { quote } from '../../base/shell-quote.js'
import type { WrapperFacts } from '../wrapper/model.js'
import type { CallRequest } from '../wrapper/translate.js'

// A shell reads a line byte by byte. Beyond this, sourcing the whole file is quicker.
const longestShortReply = 256

const block = Buffer.alloc(64 * 1024)
const factsByText = new Map<string, WrapperFacts>()

export class RequestFile {
  readonly #descriptor: number
  #requestLength = 0
  #replyLength = 0

  constructor(path: string) {
    this.#descriptor = openSync(path, 'r+')
  }

  /** Each field ends in a NUL. */
  read(): CallRequest & { memo: string } {
    let text = ''
    for (let count = block.length; count === block.length;) {
      count = readSync(this.#descriptor, block, 0, block.length, null)
      text += block.toString('latin1', 0, count)
    }
    this.#requestLength = text.length
    const [count, facts = '', memo = '', lifted = '', ...args] = text.split('\0').slice(0, -1)
    if (String(args.length) !== count) throw new Error('The request is not whole.')
    return { facts: parseFacts(facts), memo, lifted: lifted ? lifted.split(' ') : [], args }
  }

  /** Takes the place of any earlier reply. */
  reply(code: string): void {
    // The braces make a reply that was cut short a syntax error, so that no half of it runs.
    const whole = `{ ${code}\n}\n`
    const isLong = code.length > longestShortReply
    // The request becomes a comment before the mark that lets the wrapper source it.
    if (isLong) writeSync(this.#descriptor, '#'.repeat(this.#requestLength), 0, 'latin1')
    const text = isLong ? `# long\n_shport_code=${quote(whole)}\n` : whole
    const written = writeSync(this.#descriptor, text, this.#requestLength, 'latin1')
    if (written < this.#replyLength) ftruncateSync(this.#descriptor, this.#requestLength + written)
    this.#replyLength = written
  }

  isSameFile({ ino, dev }: Stats): boolean {
    const own = fstatSync(this.#descriptor)
    return own.ino === ino && own.dev === dev
  }

  close(): void {
    closeSync(this.#descriptor)
  }
}

function parseFacts(text: string): WrapperFacts {
  const facts = factsByText.get(text) ?? (JSON.parse(fromBytes(text)) as WrapperFacts)
  factsByText.set(text, facts)
  return facts
}
