// Parses a POSIX extended regular expression, with awk's escapes, over bytes.
import { fromBytes, toBytes } from '../../../base/bytes.js'
import type { AwkQuirkName } from './quirks.js'
import { checkSteps } from './budget.js'
import { matchesCharacters, splitCharacters } from './characters.js'
import { fail, holds, strikes } from './dialect.js'
import { controlEscapes, readHexEscape, readUnicodeEscape } from './escapes.js'
import { addMatching, literal, noneOf, oneOf, setOf, type Anchor, type RegexNode } from './regex-nodes.js'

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
const rangeMark = /^-(?!\])/
const mostRepeats = 32_767
const stepsToListCharacter = 200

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
    if (char === '.') return this.#excluding([])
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
    const unicode = holds('unicode-escapes') ? this.#take(/^u([\da-fA-F]{1,8})/)?.[1] : undefined
    if (unicode) return readUnicodeEscape(unicode)
    const char = this.#takeChar() || '\\'
    return controlEscapes[char] ?? char
  }

  #bracket(): RegexNode {
    const listed: string[] = []
    const isNegated = this.#take(/^\^/) !== undefined
    do {
      const isClass = classPattern.test(this.#rest) && !strikes('no-character-classes')
      const name = isClass && this.#take(classPattern)?.[1]
      if (name) listed.push(...listMatching(classes.get(name) ?? this.#fail(`[:${name}:] is not a class`)))
      else listed.push(this.#bracketCharacter())
      if (!name && this.#take(rangeMark)) this.#extendRange(listed)
      while (rangeMark.test(this.#rest) && listed.length > 0 && strikes('ranges-run-on')) {
        this.#take(rangeMark)
        this.#extendRange(listed)
      }
    } while (!this.#take(/^\]/))
    return isNegated ? this.#excluding(listed) : oneOf(listed)
  }

  /** From the last character that is listed. */
  #extendRange(listed: string[]): void {
    const ends = [listed.pop() ?? '', this.#bracketCharacter()]
    const isWide = ends.some(end => end.length > 1)
    const [low = 0, high = 0] = ends.map(end => (isWide ? fromBytes(end) : end).codePointAt(0))
    // The awks that are strict elsewhere take a backward range for an empty one.
    if (low > high && !holds('strict-regex')) this.#fail('a range ends before its start')
    if (isWide) checkSteps((high - low) * stepsToListCharacter)
    for (let code = low; code <= high; code++)
      listed.push(isWide ? toBytes(String.fromCodePoint(code)) : String.fromCharCode(code))
  }

  /** Any one character but these. */
  #excluding(listed: readonly string[]): RegexNode {
    // A run of such characters is a run of such bytes, which is faster to match.
    const isRunOfBytes = /^[*+]/.test(this.#rest) && listed.every(char => char.length === 1)
    if (!isRunOfBytes && matchesCharacters()) return noneOf(listed)
    const members = new Uint8Array(256).fill(1)
    for (const char of listed) members[char.charCodeAt(0)] = 0
    return { kind: 'set', members }
  }

  #bracketCharacter(): string {
    const named = this.#take(namedBytePattern)?.[2]
    if (named) return named
    const char = this.#takeChar() || this.#fail('a [ is not closed')
    return char === '\\' ? this.#escape() : char
  }

  #takeChar(): string {
    const isWide = this.#rest.charCodeAt(0) >= 0x80 && matchesCharacters()
    const [char = ''] = isWide ? splitCharacters(this.#rest.slice(0, 4)) : this.#rest
    this.#rest = this.#rest.slice(char.length)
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

function listMatching(pattern: RegExp): string[] {
  return [...addMatching(new Uint8Array(256), pattern)].flatMap((isIn, byte) => (isIn ? String.fromCharCode(byte) : []))
}
