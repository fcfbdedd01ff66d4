// Cuts a program into tokens on demand: only the parser knows whether a slash divides or starts a regex.
import type { AwkQuirkName } from './quirks.js'
import { checkTime } from './budget.js'
import { choose, fail, holds, loseAfterNul, strikes } from './dialect.js'
import { replaceEscapes } from './escapes.js'
import { builtins, findBuiltin, gawkFunctions, keywords, wordsNewIn1985 } from './vocabulary.js'

export interface Token {
  /** A keyword or an operator is its own type. The others are in capitals, as NAME is. */
  type: string
  text: string
  start: number
}

const blanks = /(?:[ \t\r]|\\\r?\n|#[^\n]*)*/y
const word = /[A-Za-z_]\w*/y
const hexadecimal = /0[xX][\da-fA-F]+/y
const decimal = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y
const operator = /\*\*=?|&&|\|[|&]|\+\+|--|>>|!~|[-+*/%^!=<>]=|[^]/y
const openingParenthesis = /[ \t]*\(/y
const bracketExpression = /\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\\n])*\]/y

const octalLooking = /^0+[1-7][0-7]+$/
const oldEscape = /\\["\\ntbrf]/g
const restOfDefinition = /^\s+\w+\s*\([\w\s,]*\)\s*\{/
const switchStatement = /\bswitch\s*\(/
const tokensOfGawk = ['@', '|&', '[']

export class Lexer {
  readonly #source: string
  #position = 0
  token: Token

  constructor(source: string) {
    this.#source = source
    this.token = this.#scan()
  }

  at(...types: string[]): boolean {
    return types.includes(this.token.type)
  }

  take(): Token {
    const { token } = this
    this.token = this.#scan()
    return token
  }

  accept(type: string): boolean {
    if (!this.at(type)) return false
    this.take()
    return true
  }

  expect(type: string): Token {
    return this.at(type) ? this.take() : this.unexpected(type === 'NAME' ? 'a name' : type)
  }

  skipNewlines(): void {
    while (this.accept('\n'));
  }

  rewind(token: Token): void {
    this.#position = token.start
    this.token = this.#scan()
  }

  /** Reads a regex from the current token, a slash, and returns what is between the slashes. */
  takeRegex(): string {
    const start = this.token.start + 1
    this.#position = start
    for (let char; (char = this.#source[this.#position]) !== '/';) {
      if (char === undefined || char === '\n') this.fail('the regular expression has no closing /')
      const bracket = this.#read(bracketExpression)
      if (bracket === undefined) this.#position += char === '\\' ? 2 : 1
      else if (hasBareSlash(bracket)) this.failIf('slash-ends-bracket', 'a / ends the regular expression inside [ ]')
    }
    const source = this.#source.slice(start, this.#position++)
    this.token = this.#scan()
    return source.replace(/\\[^]/g, escape => (escape === '\\\n' ? '' : escape))
  }

  failIf(name: AwkQuirkName, message: string): void {
    if (strikes(name)) this.fail(message)
  }

  unexpected(wanted: string): never {
    if (this.at(...tokensOfGawk) || switchStatement.test(this.#source)) strikes('no-gawk-syntax')
    return this.fail(`expected ${wanted}, found ${describeToken(this.token)}`)
  }

  fail(message: string): never {
    const number = this.#source.slice(0, Math.max(this.#position - 1, 0)).split('\n').length
    const line = this.#source.split('\n')[number - 1]?.trim()
    return fail(`syntax error at line ${number}: ${message}\n\t${line}`)
  }

  #scan(): Token {
    checkTime()
    this.#read(blanks)
    const start = this.#position
    if (start >= this.#source.length) return { type: 'END OF PROGRAM', text: '', start }
    if (this.#source[start] === '"') return { type: 'STRING', text: this.#scanString(), start }
    const name = this.#read(word)
    if (name) return { type: this.#classify(name), text: name, start }
    const number = this.#scanNumber()
    if (number) return { type: 'NUMBER', text: number, start }
    const text = this.#read(operator) ?? ''
    if (text.startsWith('**')) this.failIf('no-double-star', '** is not an operator')
    return { type: text.replace('**', '^'), text, start }
  }

  #scanNumber(): string | undefined {
    hexadecimal.lastIndex = this.#position
    if (hexadecimal.test(this.#source) && !strikes('decimal-constants')) return this.#read(hexadecimal)
    const text = this.#read(decimal)
    // POSIX says that 010 is ten, so it always is here. To gawk it is eight.
    if (text && octalLooking.test(text)) strikes('decimal-constants')
    return text
  }

  #scanString(): string {
    const start = ++this.#position
    for (let char; (char = this.#source[this.#position]) !== '"'; this.#position += char === '\\' ? 2 : 1) {
      if (char === undefined || char === '\n') this.fail('the string has no closing "')
    }
    const text = this.#source.slice(start, this.#position++)
    const usual = replaceEscapes(text)
    if (!holds('old-escapes')) return loseAfterNul(usual)
    const old = text.replace(oldEscape, escape => replaceEscapes(escape))
    return choose('old-escapes', usual, old)
  }

  #classify(name: string): string {
    const isCall = this.#source[this.#position] === '('
    if (holds('old-words') && isNameToOldAwk(name, isCall)) return 'NAME'
    if (name === 'func') return holds('no-func') ? this.#funcAsName(isCall) : 'function'
    if (name === 'nextfile' && strikes('no-nextfile')) return isCall ? 'CALL' : 'NAME'
    if (keywords.has(name)) return name
    const builtin = findBuiltin(name)
    if (builtin && !builtin.isExtension) return 'BUILTIN'
    openingParenthesis.lastIndex = this.#position
    const hasArguments = builtin !== undefined && openingParenthesis.test(this.#source)
    // The first token is scanned before there is one.
    const isTakenForName = !hasArguments || (this.token as Token | undefined)?.type === 'function'
    if (builtin && isTakenForName && strikes('more-reserved-names')) return 'BUILTIN'
    return isCall || hasArguments ? 'CALL' : 'NAME'
  }

  #funcAsName(isCall: boolean): string {
    if (restOfDefinition.test(this.#source.slice(this.#position))) strikes('no-func')
    return isCall ? 'CALL' : 'NAME'
  }

  #read(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#position
    const text = pattern.exec(this.#source)?.[0]
    this.#position += text?.length ?? 0
    return text
  }
}

function isNameToOldAwk(name: string, isCall: boolean): boolean {
  const isExtension = gawkFunctions.has(name) || builtins.get(name)?.isExtension
  const isNew = wordsNewIn1985.has(name) || (isCall && isExtension)
  return isNew ? strikes('old-words') : !keywords.has(name) && !builtins.has(name)
}

function hasBareSlash(bracket: string): boolean {
  return bracket.replace(/\\./g, '').includes('/')
}

function describeToken({ type, text }: Token): string {
  if (type === 'END OF PROGRAM') return 'the end of the program'
  if (type === '\n') return 'a newline'
  return type === 'STRING' ? `"${text}"` : text
}
