// Reads hexdump's language of formats, in which od's types are written too.
import { readConversion, type Conversion } from './c-format.js'
import { Failure } from './streams.js'

export interface Field extends Conversion {
  /** As written after the layout: "x", "_c" or "_ad". */
  kind: string
  /** The bytes that it takes. */
  size: number
}

export interface Unit {
  repeats: number
  /** Whether the format gave that number. */
  isCounted: boolean
  parts: (string | Field)[]
}

/** One format's units. Each format shows the same block of input. */
export type Format = Unit[]

const unitPattern = /\s*(\d*)\s*(?:\/\s*(\d*)\s*)?"([^"]*)"\s*/y
const conversionPattern = /(%[-+ #0']*\d*(?:\.\d*)?(?:_[aA].?|_.?|.?))/s
const escapes: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }

/** For each kind of conversion, the sizes that it can take. The first is the usual one. */
const sizesByKind: readonly [RegExp, readonly number[]][] = [
  [/^(?:c|_[cpu])$/, [1]],
  [/^[diouxX]$/, [4, 1, 2, 8]],
  [/^[eEfgG]$/, [8, 4]],
]

export function readFormats(texts: readonly string[]): { formats: Format[]; blockSize: number } {
  const formats = texts.map(readUnits)
  const blockSize = Math.max(...formats.map(measureFormat))
  for (const format of formats) {
    // A last unit with no count of its own fills the block.
    const last = format.at(-1)
    const size = last && !last.isCounted ? measureUnit(last) : 0
    if (last && size > 0) last.repeats += Math.floor((blockSize - measureFormat(format)) / size)
  }
  return { formats, blockSize }
}

function readUnits(text: string): Format {
  const units: Format = []
  for (unitPattern.lastIndex = 0; unitPattern.lastIndex < text.length;) {
    const [, repeats, size, quoted] = unitPattern.exec(text) ?? []
    if (quoted === undefined) throw new Failure(`"${text}": bad format`)
    const pieces = quoted.replace(/\\(.)/gs, (_, letter: string) => escapes[letter] ?? letter).split(conversionPattern)
    const parts = pieces.map((piece, index) => (index % 2 === 0 ? piece : readField(piece, Number(size ?? 0))))
    if (size && parts.filter(part => typeof part !== 'string' && part.size > 0).length > 1) {
      throw new Failure('byte count with multiple conversion characters')
    }
    units.push({ repeats: Number(repeats || 1), isCounted: repeats !== '', parts })
  }
  return units
}

function readField(text: string, givenSize: number): Field {
  const [, layout = '', kind = ''] = /^%([-+ #0']*\d*(?:\.\d*)?)(.*)$/s.exec(text) ?? []
  const conversion = readConversion(layout, kind.slice(-1))
  if (/^_[aA][dox]$/.test(kind)) return { ...conversion, kind, size: 0 }
  if (kind === 's') {
    const size = givenSize || conversion.precision
    if (size === undefined) throw new Failure('%s: requires a precision or a byte count')
    return { ...conversion, kind, size }
  }
  const [, sizes] = sizesByKind.find(([pattern]) => pattern.test(kind)) ?? []
  if (!sizes) throw new Failure(`%${kind}: bad conversion character`)
  const size = givenSize ? sizes.find(allowed => allowed === givenSize) : sizes[0]
  if (size === undefined) throw new Failure(`${kind}: bad byte count`)
  return { ...conversion, kind, size }
}

function measureUnit({ parts }: Unit): number {
  return parts.reduce((total, part) => total + (typeof part === 'string' ? 0 : part.size), 0)
}

function measureFormat(format: Format): number {
  return format.reduce((total, unit) => total + unit.repeats * measureUnit(unit), 0)
}
