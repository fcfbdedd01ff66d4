// Parses a POSIX extended regular expression, with awk's escapes, over bytes.
import type { AwkQuirkName } from './quirks.js'
import { fail, holds, strikes } from './dialect.js'
import { controlEscapes, readHexEscape } from './escapes.js'

export type Anchor = '^' | '$' | '<' | '>' | 'y' | 'B'

export type RegexNode =
  | { kind: 'set'; members: Uint8Array }
  | { kind: 'anchor'; anchor: Anchor }
  | { kind: 'sequence' | 'choice'; items: RegexNode[] }
  | { kind: 'group'; item: RegexNode }
  | { kind: 'repeat'; item: RegexNode; min: number; max: number }

const classes = new Map(
  Object.entries({
    alpha: /[A-Za-z]/,
    digit: /\d/,
    alnum: /[A-Za-z\d]/,
    upper: /[A-Z]/,
    lower: /[a-z]/,
    space: /[ \t-\r]/,
    blank: /[ \t]/,
    punct: /[!-/:-@[-`{-~]/,
    print: /[ -~]/,
    graph: /[!-~]/,
    cntrl: /[^ -~\x80-\xff]/,
    xdigit: /[\dA-Fa-f]/,
  }),
)
const gnuSets: Readonly<Record<string, RegExp>> = { s: /[ \t-\r]/, S: /[^ \t-\r]/, w: /\w/, W: /\W/ }
const gnuAnchors: Readonly<Record<string, Anchor>> = { '<': '<', '>': '>', 'y': 'y', 'B': 'B', '`': '^', "'": '$' }
const intervalPattern = /^\{(?=[\d,])(\d*)(?:(,)(\d*))?\}/
const classPattern = /^\[:(\w+):\]/
/** [.a.] or [=a=] */
const namedBytePattern = /^\[([.=])([^])\1\]/
const mostRepeats = 32_767

export function parseRegex(source: string): RegexNode {
  return new RegexParser(source).choice()
}

class RegexParser {
  readonly #source: string
  #rest: string
  #depth = 0

  constructor(source: string) {
    this.#source = this.#rest = source
  }

  choice(): RegexNode {
    const items = [this.#sequence()]
    while (this.#take(/^\|/)) items.push(this.#sequence())
    if (items.length === 1 && items[0]) return items[0]
    const hasEmpty = items.some(item => item.kind === 'sequence' && item.items.length === 0)
    if (hasEmpty) this.#failIf('strict-regex', 'an alternative is empty')
    return { kind: 'choice', items }
  }

  #sequence(): RegexNode {
    const items: RegexNode[] = []
    while (!this.#isAtEndOfSequence()) {
      if (items.length > 0 && this.#rest[0] === '^') this.#failIf('strict-regex', '^ is not at the start')
      const atom = this.#atom()
      // gawk takes a * after ^ for a plain character, and others repeat the ^.
      const isStart = atom.kind === 'anchor' && atom.anchor === '^'
      const mayRepeat = !isStart || (/^[*+?]/.test(this.#rest) && strikes('strict-regex'))
      items.push(mayRepeat ? this.#repeats(atom) : atom)
    }
    return { kind: 'sequence', items }
  }

  #isAtEndOfSequence(): boolean {
    const next = this.#rest[0]
    return next === undefined || next === '|' || (next === ')' && this.#depth > 0)
  }

  #repeats(atom: RegexNode): RegexNode {
    let item = atom
    for (let bounds = this.#bounds(); bounds; bounds = this.#bounds()) item = { kind: 'repeat', item, ...bounds }
    return item
  }

  #bounds(): { min: number; max: number } | undefined {
    const mark = this.#take(/^[*+?]/)?.[0]
    if (mark) return { min: mark === '+' ? 1 : 0, max: mark === '?' ? 1 : Infinity }
    const [interval, least, comma, most] = intervalPattern.exec(this.#rest) ?? []
    if (!interval || strikes('no-intervals')) return undefined
    if (least === '' && strikes('strict-regex')) return undefined
    this.#rest = this.#rest.slice(interval.length)
    const min = Number(least)
    const greatestWritten = most ? Number(most) : min
    if (min > greatestWritten || greatestWritten > mostRepeats) this.#fail(`${interval} is not a valid interval`)
    return { min, max: comma && !most ? Infinity : greatestWritten }
  }

  #atom(): RegexNode {
    const char = this.#takeChar()
    if (char === '.') return setOf(/[^]/)
    if (char === '^' || char === '$') return { kind: 'anchor', anchor: char }
    if (char === '[') return this.#bracket()
    if (char === '(') return this.#group()
    if (char === '\\') return this.#gnuOperator() ?? literal(this.#escape())
    if ('*+?'.includes(char)) this.#failIf('strict-regex', `${char} has nothing to repeat`)
    return literal(char)
  }

  #group(): RegexNode {
    this.#depth++
    const item = this.choice()
    this.#depth--
    if (!this.#take(/^\)/)) this.#fail('a ( is not closed')
    return { kind: 'group', item }
  }

  #gnuOperator(): RegexNode | undefined {
    const char = this.#rest[0] ?? ''
    const set = gnuSets[char]
    const anchor = gnuAnchors[char]
    if (!set && !anchor) return undefined
    // Scripts escape these marks with nothing special in mind, so only letters are refused.
    if (/\w/.test(char)) this.#failIf('undefined-regex-escapes', `\\${char} is not an escape`)
    if (strikes('no-gnu-regex-operators')) return undefined
    this.#takeChar()
    return anchor ? { kind: 'anchor', anchor } : set && setOf(set)
  }

  #escape(): string {
    const octal = this.#take(/^[0-7]{1,3}/)?.[0]
    if (octal) return String.fromCharCode(parseInt(octal, 8) & 0xff)
    const hex = this.#take(/^x([\da-fA-F]{1,2})/)?.[1]
    if (hex) return readHexEscape(hex)
    const char = this.#takeChar() || '\\'
    return controlEscapes[char] ?? char
  }

  #bracket(): RegexNode {
    const members = new Uint8Array(256)
    const isNegated = this.#take(/^\^/) !== undefined
    do {
      const isClass = classPattern.test(this.#rest) && !strikes('no-character-classes')
      const name = isClass && this.#take(classPattern)?.[1]
      if (name) {
        addMatching(members, classes.get(name) ?? this.#fail(`[:${name}:] is not a class`))
        continue
      }
      const low = this.#bracketByte()
      const high = this.#take(/^-(?!\])/) ? this.#bracketByte() : low
      // The awks that are strict elsewhere take a backward range for an empty one.
      if (low > high && !holds('strict-regex')) this.#fail('a range ends before its start')
      members.fill(1, low, high + 1)
    } while (!this.#take(/^\]/))
    return { kind: 'set', members: isNegated ? members.map(member => 1 - member) : members }
  }

  #bracketByte(): number {
    const named = this.#take(namedBytePattern)?.[2]
    if (named) return named.charCodeAt(0)
    const char = this.#takeChar() || this.#fail('a [ is not closed')
    return (char === '\\' ? this.#escape() : char).charCodeAt(0)
  }

  #takeChar(): string {
    const char = this.#rest.charAt(0)
    this.#rest = this.#rest.slice(1)
    return char
  }

  #take(pattern: RegExp): RegExpExecArray | undefined {
    const match = pattern.exec(this.#rest) ?? undefined
    if (match) this.#rest = this.#rest.slice(match[0].length)
    return match
  }

  #failIf(name: AwkQuirkName, message: string): void {
    if (strikes(name)) this.#fail(message)
  }

  #fail(message: string): never {
    return fail(`${message} in the regular expression /${this.#source}/`)
  }
}

const literals = new Map<string, RegexNode>()

function literal(char: string): RegexNode {
  let node = literals.get(char)
  if (!node) {
    const members = new Uint8Array(256)
    members[char.charCodeAt(0)] = 1
    node = { kind: 'set', members }
    literals.set(char, node)
  }
  return node
}

function setOf(pattern: RegExp): RegexNode {
  return { kind: 'set', members: addMatching(new Uint8Array(256), pattern) }
}

function addMatching(members: Uint8Array, pattern: RegExp): Uint8Array {
  for (let byte = 0; byte < 256; byte++) {
    if (pattern.test(String.fromCharCode(byte))) members[byte] = 1
  }
  return members
}
