// The tree of a regular expression, which is over bytes, and the parts of it that stand for characters of UTF-8.

export type Anchor = '^' | '$' | '<' | '>' | 'y' | 'B'

export type RegexNode =
  | { kind: 'set'; members: Uint8Array }
  | { kind: 'anchor'; anchor: Anchor }
  | { kind: 'sequence' | 'choice'; items: RegexNode[] }
  | { kind: 'group'; item: RegexNode }
  | { kind: 'repeat'; item: RegexNode; min: number; max: number }

const literals = new Map<string, RegexNode>()
const continuation = /[\x80-\xbf]/
const restOfCharacter: RegexNode = { kind: 'repeat', item: setOf(continuation), min: 0, max: Infinity }

export function literal(text: string): RegexNode {
  if (text.length > 1) return { kind: 'sequence', items: [...text].map(literal) }
  let node = literals.get(text)
  if (!node) {
    const members = new Uint8Array(256)
    members[text.charCodeAt(0)] = 1
    node = { kind: 'set', members }
    literals.set(text, node)
  }
  return node
}

export function setOf(pattern: RegExp): RegexNode {
  return { kind: 'set', members: addMatching(new Uint8Array(256), pattern) }
}

export function addMatching(members: Uint8Array, pattern: RegExp): Uint8Array {
  for (let byte = 0; byte < 256; byte++) {
    if (pattern.test(String.fromCharCode(byte))) members[byte] = 1
  }
  return members
}

/** One of the characters, each given as its bytes. */
export function oneOf(characters: readonly string[]): RegexNode {
  const { lastBytes, restsByFirstByte } = groupByFirstByte(characters)
  const longer = [...restsByFirstByte].map(([byte, rests]) => sequence(literal(byte), oneOf(rests)))
  return choice({ kind: 'set', members: lastBytes }, longer)
}

/** A whole character that is none of these. `first` matches the bytes that may come first. */
export function noneOf(characters: readonly string[], first = /[^\x80-\xbf]/): RegexNode {
  const { lastBytes, restsByFirstByte } = groupByFirstByte(characters)
  const isOther = (isPossible: number, byte: number): number =>
    Number(isPossible && !lastBytes[byte] && !restsByFirstByte.has(String.fromCharCode(byte)))
  const members = addMatching(new Uint8Array(256), first).map(isOther)
  const longer = [...restsByFirstByte].map(([byte, rests]) => sequence(literal(byte), noneOf(rests, continuation)))
  return choice(sequence({ kind: 'set', members }, restOfCharacter), longer)
}

function groupByFirstByte(texts: readonly string[]): {
  lastBytes: Uint8Array
  restsByFirstByte: Map<string, string[]>
} {
  const lastBytes = new Uint8Array(256)
  const restsByFirstByte = new Map<string, string[]>()
  for (const text of texts) {
    const rests = restsByFirstByte.get(text.charAt(0))
    if (text.length === 1) lastBytes[text.charCodeAt(0)] = 1
    else if (rests) rests.push(text.slice(1))
    else restsByFirstByte.set(text.charAt(0), [text.slice(1)])
  }
  return { lastBytes, restsByFirstByte }
}

function sequence(...items: RegexNode[]): RegexNode {
  return { kind: 'sequence', items }
}

function choice(first: RegexNode, others: readonly RegexNode[]): RegexNode {
  return others.length === 0 ? first : { kind: 'choice', items: [first, ...others] }
}
