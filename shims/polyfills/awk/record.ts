// The current record and its fields, split and rebuilt only when asked for.
import { checkLength, countText, hasBudget } from './budget.js'
import { fail, holds, failIf, strikes } from './dialect.js'
import { parseIfNumeric } from './parse-number.js'
import { addWords, splitText } from './split-text.js'
import { InputText, special, toNumber, toText, type Scalar } from './values.js'

const mostOldFields = 99
const mostFields = 50_000_000

export class CurrentRecord {
  #text = ''
  #fields: string[] | undefined
  /** Blanks are searched for only as far as a field is wanted. These are the fields so far. */
  #firstFields: string[] = []
  /** Where that search stopped. */
  #searched = 0
  /** A field that the program set, $0 too, keeps the type of its value. */
  #assigned: Map<number, Scalar> | undefined
  /** FS as it was when the record was set. */
  #separator: Scalar = ' '
  #isParagraph = false
  /** OFS as it was when a field last changed, while the text is out of date. */
  #joiner: string | undefined
  readonly #isLimited = holds('old-limits')

  load(text: string): void {
    this.#text = text
    this.#fields = this.#assigned = this.#joiner = undefined
    this.#firstFields = []
    this.#searched = 0
    this.#separator = special.FS
    this.#isParagraph = toText(special.RS) === ''
  }

  text(index: number): string {
    if (index >= 1) return this.#splitUpTo(index)[Math.trunc(index) - 1] ?? ''
    checkIndex(index)
    if (this.#joiner !== undefined) {
      this.#text = joinFields(this.#split(), this.#joiner)
      this.#joiner = undefined
    }
    return this.#text
  }

  get(index: number): Scalar {
    const whole = Math.trunc(index)
    return this.#assigned?.has(whole) ? this.#assigned.get(whole) : new InputText(this.text(index))
  }

  set(index: number, value: Scalar): Scalar {
    checkIndex(index)
    const whole = Math.trunc(index)
    if (whole === 0) {
      this.load(toText(value))
      if (!(value instanceof InputText)) this.#assigned = new Map([[0, value]])
      return value
    }
    const fields = this.#split()
    if (whole > fields.length) this.#resize(whole)
    fields[whole - 1] = toText(value)
    this.#assigned ??= new Map()
    this.#assigned.set(whole, value)
    this.#invalidateText()
    return value
  }

  count(): number {
    return this.#split().length
  }

  setCount(value: Scalar): Scalar {
    this.#resize(Math.trunc(toNumber(value)))
    if (this.#joiner !== undefined || !strikes('nf-keeps-record')) this.#invalidateText()
    return value
  }

  #resize(count: number): void {
    if (!(count >= 0 && count <= mostFields)) fail(`a record cannot have ${count} fields`)
    checkLength(count)
    const fields = this.#split()
    while (fields.length < count) fields.push('')
    for (; fields.length > count; fields.pop()) this.#assigned?.delete(fields.length)
  }

  #invalidateText(): void {
    this.#assigned?.delete(0)
    const joiner = toText(special.OFS)
    const isCut = joiner.length > 1 && this.count() > 1 && strikes('old-separators')
    this.#joiner = isCut ? joiner.charAt(0) : joiner
  }

  #splitUpTo(count: number): string[] {
    if (this.#fields) return this.#fields
    const mayStopEarly = this.#separator === ' ' && !this.#isLimited
    return mayStopEarly ? this.#searchBlanks(count) : this.#split()
  }

  #searchBlanks(count: number): string[] {
    if (this.#firstFields.length < count)
      this.#searched = addWords(this.#firstFields, count, this.#text, this.#searched)
    return this.#firstFields
  }

  #split(): string[] {
    if (this.#fields) return this.#fields
    this.#fields =
      this.#separator === ' '
        ? this.#searchBlanks(Infinity)
        : splitText(this.#text, toText(this.#separator), this.#isParagraph)
    if (this.#isLimited && this.#fields.length > mostOldFields) failIf('old-limits', 'the record has too many fields')
    return this.#fields
  }
}

/** The operand of $, for an awk that wants it to look like a number. */
export function strictFieldIndex(value: Scalar): number {
  const index = toNumber(value)
  const isNoNumber = index === 0 && parseIfNumeric(toText(value)) === undefined
  if (isNoNumber) failIf('no-empty-field-index', `illegal field $(${toText(value)})`)
  return index
}

function joinFields(fields: string[], joiner: string): string {
  if (hasBudget()) checkLength(fields.reduce((sum, field) => sum + field.length + joiner.length, 0))
  return countText(fields.join(joiner))
}

function checkIndex(index: number): void {
  if (!(index > -1)) fail(`there is no field ${index}`)
}
