// Does tr's work in a UTF-8 locale, where GNU's knows only bytes.
import { fromBytes, isUtf8, toBytes } from '../../../base/bytes.js'
import type { Call } from '../../wrapper/model.js'
import { makePlan, type Plan } from './plan.js'

export const badBytes = 'tr/refuses-bad-utf-8'
export const readsCharacters = 'tr/reads-characters'

/** Texts hold one byte in each character. */
export class Converter {
  hasFailed = false
  /** The start of a character whose end has not come yet. */
  #pending = ''
  #previous?: string
  readonly #plan: Plan
  /** For each character met so far, what it becomes, and whether that is squeezed. */
  readonly #known = new Map<string, readonly [string, boolean]>()
  #hasDiffered = false

  constructor(private readonly call: Call) {
    this.#plan = makePlan(call, true)
  }

  /** The output for more of the input, up to any bad byte. An empty text is the input's end. */
  feed(more: string): string {
    const input = this.#pending + more
    let [output, at] = ['', 0]
    while (at < input.length) {
      const length = measure(input.charCodeAt(at))
      if (at + length > input.length && more !== '') break
      const [converted, isSqueezed] = this.#lookUp(input.slice(at, at + length)) ?? []
      if (converted === undefined) return output
      if (converted !== '' && !(isSqueezed && converted === this.#previous)) output += this.#previous = converted
      at += length
    }
    this.#pending = input.slice(at)
    return output
  }

  #lookUp(character: string): readonly [string, boolean] | undefined {
    return this.#known.get(character) ?? this.#learn(character)
  }

  #learn(character: string): readonly [string, boolean] | undefined {
    if (!isUtf8(character)) {
      this.hasFailed = this.call.shows(badBytes)
      return undefined
    }
    const code = this.#plan.convert(fromBytes(character).codePointAt(0) ?? 0)
    const converted = code === undefined ? '' : toBytes(String.fromCodePoint(code))
    if (character.length > 1 || converted.length > 1) this.#compareWithBytes(character, converted)
    const entry = [converted, code !== undefined && this.#plan.squeezes(code)] as const
    this.#known.set(character, entry)
    return entry
  }

  #compareWithBytes(character: string, converted: string): void {
    if (this.#hasDiffered) return
    const { convert } = makePlan(this.call, false)
    const codes = [...character].flatMap(byte => convert(byte.charCodeAt(0)) ?? [])
    this.#hasDiffered = String.fromCharCode(...codes) !== converted && this.call.shows(readsCharacters)
  }
}

/** A character's length, by its first byte. */
function measure(firstByte: number): number {
  if (firstByte < 0xc2 || firstByte > 0xf4) return 1
  return firstByte < 0xe0 ? 2 : firstByte < 0xf0 ? 3 : 4
}
