// awk's arrays.
import { holds, strikes } from './dialect.js'
import { inHashOrder } from './hash-order.js'
import { parseShortInteger } from './parse-number.js'
import { InputText, toText, type Scalar } from './values.js'

/** A subscript that is a small natural number is kept as one, which spares most conversions. */
export type Key = string | number

const zero = 48
/** V8 copies a substring that is shorter than this. */
const shortestView = 13
const longestCopied = 2047

export class Table {
  readonly #elements = new Map<Key, Scalar>()
  #peakSize = 0

  get size(): number {
    return this.#elements.size
  }

  has(key: Key): boolean {
    return this.#elements.has(key)
  }

  /** Reading an element creates it. */
  get(key: Key): Scalar {
    const value = this.#elements.get(key)
    if (value === undefined && !this.#elements.has(key)) this.#elements.set(detach(key), undefined)
    return value
  }

  set<Stored extends Scalar>(key: Key, value: Stored): Stored {
    this.#elements.set(detach(key), detachValue(value))
    return value
  }

  /** Holds the parts of one text, from 1 up. They need no copies, since the next split lets go of them all. */
  fill(parts: string[]): void {
    this.clear()
    parts.forEach((part, i) => this.#elements.set(i + 1, new InputText(part)))
  }

  delete(key: Key): void {
    this.#peakSize = Math.max(this.#peakSize, this.size)
    this.#elements.delete(key)
  }

  clear(): void {
    this.#elements.clear()
    this.#peakSize = 0
  }

  entries(): Iterable<[Key, Scalar]> {
    return this.#elements.entries()
  }

  /** In the order of `for (key in array)`: numbers ascend, as scripts written with gawk expect. */
  keys(): string[] {
    const inserted = [...this.#elements.keys()]
    const areNumbers = inserted.every(key => typeof key === 'number')
    const usual = (areNumbers ? inserted.toSorted((a, b) => a - b) : inserted).map(String)
    if (!holds('hash-order')) return usual
    const hashed = inHashOrder(inserted.map(String), Math.max(this.#peakSize, this.size))
    if (hashed.some((key, i) => key !== usual[i])) strikes('hash-order')
    return hashed
  }
}

export function toKey(value: Scalar): Key {
  const isSmallNatural = typeof value === 'number' && value >= 0 && value < 1e9 && (value | 0) === value
  if (isSmallNatural) return value | 0
  const text = toText(value)
  const hasLeadingZero = text.length > 1 && text.charCodeAt(0) === zero
  if (text.length > 9 || hasLeadingZero) return text
  const number = parseShortInteger(text)
  return number < 0 ? text : number
}

// V8 makes a long substring a view of its parent, so one kept field would keep a whole block of input alive.
// A very long text is left alone: it wastes little, and copying one that grows would take quadratic time.
function detach<Kept extends Key>(kept: Kept): Kept {
  const mayBeView = typeof kept === 'string' && kept.length >= shortestView && kept.length <= longestCopied
  return mayBeView ? (` ${kept}`.slice(1) as Kept) : kept
}

function detachValue(value: Scalar): Scalar {
  if (value instanceof InputText) return value.text.length >= shortestView ? new InputText(detach(value.text)) : value
  return typeof value === 'string' ? detach(value) : value
}
