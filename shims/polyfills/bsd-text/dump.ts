// hexdump and od, which on BSD are one program.
import { convertInteger, padText } from './c-format.js'
import { showField, showWideCharacter } from './dump-field.js'
import { readFormats, type Field, type Unit } from './dump-format.js'
import { Failure, forEachInput, readBlock, write } from './streams.js'

export interface DumpSettings {
  formats: readonly string[]
  skip: number
  /** Without it, all of the input. */
  length?: number
  isOd: boolean
  /** Blocks that repeat the one before become a "*". */
  squeezes: boolean
  /** What ends the output in place of the last offset, if there was any input. */
  ending?: string
}

/** A character that starts in one block may end in the next. */
const lookAhead = 3

export function dump(settings: DumpSettings, files: readonly string[]): number {
  const dumper = new Dumper(settings)
  let toSkip = settings.skip
  let toRead = toSkip + (settings.length ?? Infinity)
  const status = forEachInput(files, input => {
    while (toRead > 0) {
      const bytes = readBlock(input, toRead)
      if (bytes === '') break
      dumper.add(bytes.slice(toSkip))
      toSkip = Math.max(toSkip - bytes.length, 0)
      toRead -= bytes.length
    }
  })
  if (settings.isOd && toSkip > 0) throw new Failure('cannot skip past end of input')
  dumper.finish(toSkip)
  return status
}

class Dumper {
  readonly #formats: Unit[][]
  readonly #blockSize: number
  /** It shows the offset at the end of the input, and nothing before that. */
  readonly #lastUnit: Unit | undefined
  /** The input from `#offset` on. */
  #unread = ''
  #offset: number
  #previous: string | undefined
  #isSqueezing = false
  /** The offset after the last character of several bytes that each field has shown. */
  readonly #characterEnds = new Map<Field, number>()

  constructor(private readonly settings: DumpSettings) {
    const { formats, blockSize } = readFormats(settings.formats)
    const isLast = ({ parts }: Unit): boolean => parts.some(part => typeof part !== 'string' && /^_A/.test(part.kind))
    this.#lastUnit = formats.flat().findLast(isLast)
    this.#formats = formats.map(units => (units.some(isLast) ? units.slice(0, units.findIndex(isLast)) : units))
    this.#blockSize = blockSize
    this.#offset = settings.skip
  }

  add(bytes: string): void {
    if (this.#blockSize === 0) return
    this.#unread += bytes
    while (this.#unread.length >= this.#blockSize + lookAhead) this.#takeBlock()
  }

  /** `unskipped` is what the input lacked of the bytes to skip. */
  finish(unskipped: number): void {
    while (this.#unread !== '') this.#takeBlock()
    const end = BigInt(this.#offset - unskipped)
    if (end === 0n) return
    const parts = this.#lastUnit?.parts.map(part => (typeof part === 'string' ? part : convertInteger(end, part)))
    write(this.settings.ending ?? parts?.join('') ?? '')
  }

  #takeBlock(): void {
    const block = this.#unread.slice(0, this.#blockSize)
    const wasSqueezing = this.#isSqueezing
    this.#isSqueezing = this.settings.squeezes && block === this.#previous
    if (!this.#isSqueezing) for (const format of this.#formats) write(this.#showBlock(format, block.length))
    else if (!wasSqueezing) write('*\n')
    this.#previous = block
    this.#unread = this.#unread.slice(block.length)
    this.#offset += block.length
  }

  #showBlock(format: readonly Unit[], length: number): string {
    let [text, at] = ['', 0]
    for (const { repeats, parts } of format) {
      for (let done = 0; done < repeats; done++) {
        for (const part of parts) {
          if (typeof part === 'string') text += part
          else {
            const isPastTheEnd = at >= length && length < this.#blockSize
            text += isPastTheEnd ? ' '.repeat(part.width) : this.#showAt(part, at)
            at += part.size
          }
        }
      }
      // The last of several repetitions loses the blank that ends it.
      const tail = parts.at(-1)
      if (repeats > 1 && typeof tail === 'string' && /[ \t-\r]$/.test(tail)) text = text.slice(0, -1)
    }
    return text
  }

  #showAt(field: Field, at: number): string {
    const { isOd } = this.settings
    const offset = this.#offset + at
    if (field.kind.startsWith('_a')) return convertInteger(BigInt(offset), field)
    if (isOd && field.kind === '_c') {
      if (offset < (this.#characterEnds.get(field) ?? 0)) return padText('**', field)
      const character = showWideCharacter(field, this.#unread.slice(at, at + 1 + lookAhead))
      this.#characterEnds.set(field, offset + (character?.size ?? 0))
      if (character) return character.text
    }
    return showField(field, this.#unread.slice(at, at + field.size), isOd)
  }
}
