// Reads a regular expression as a system's regcomp would, and refuses what that refuses.
import { isUtf8, toBytes } from '../../../../base/bytes.js'
import { unknown } from '../../../unknown.js'
import { decline, Refusal, type Context } from '../../../wrapper/model.js'
import { hasUtf8Locale } from '../locale.js'
import { isLazy, matchBracket, type Token } from './tokens.js'

export interface RegexSyntax {
  extended: boolean
  /** It has GNU's operators and escapes, and on macOS some of Perl's. */
  enhanced?: boolean
  errorStatus: number
}

/** Its message is regerror's. */
export class RegexFault extends Refusal {}

const largestCount = 255
const badRepeat = 'repetition-operator operand invalid'
const badCount = 'invalid repetition count(s)'
const appleControls: Readonly<Record<string, string>> = { t: '\t', r: '\r', f: '\f', e: '\x1b', a: '\x07' }

export function readRegex(regex: string, syntax: RegexSyntax, context: Context): Token[] {
  return new RegexReader(regex, syntax, context).read()
}

class RegexReader {
  #rest: string
  #depth = 0
  readonly #tokens: Token[] = []
  readonly #isAppleEnhanced: boolean

  constructor(
    regex: string,
    private readonly syntax: RegexSyntax,
    private readonly context: Context,
  ) {
    this.#rest = regex
    this.#isAppleEnhanced = syntax.enhanced === true && context.system === 'macos'
  }

  read(): Token[] {
    if (!isUtf8(this.#rest) && hasUtf8Locale(this.context))
      this.#failIf('regex/refuses-bad-utf-8', 'illegal byte sequence')
    while (this.#rest !== '') this.#readToken()
    if (this.#depth > 0) this.#fail('parentheses not balanced')
    if (this.#last?.kind === 'or') this.#refuseEmptyAlternative()
    return this.#tokens
  }

  get #last(): Token | undefined {
    return this.#tokens.at(-1)
  }

  get #startsBranch(): boolean {
    return [undefined, 'open', 'or'].includes(this.#last?.kind)
  }

  #readToken(): void {
    if (this.#rest.startsWith('[')) return this.#readBracket()
    const { extended } = this.syntax
    const text = this.#take(/^\\?./s) ?? ''
    const operator = (extended ? /^([(){|+?*])$/ : /^(?:\\(?=[(){|+?])|(?=\*))(.)$/).exec(text)?.[1]
    if (operator) this.#readOperator(operator)
    else if (text === '\\') this.#fail('trailing backslash (\\)')
    else if (text.length > 1) this.#readEscape(text.charAt(1))
    else if (text === '^' && (extended || this.#startsBranch)) this.#add('start', text)
    else if (text === '$' && (extended || this.#endsBranch())) this.#add('end', text)
    else this.#add(text === '.' ? 'any' : 'plain', text)
  }

  #endsBranch(): boolean {
    if (/^(?:$|\\\))/.test(this.#rest)) return true
    const endsAlternative = this.syntax.enhanced === true && this.#rest.startsWith('\\|')
    return endsAlternative && !this.context.shows('regex/dollar-ends-no-alternative')
  }

  #readOperator(operator: string): void {
    const { extended, enhanced } = this.syntax
    const isLacking = !extended && !enhanced && '|+?'.includes(operator) && this.context.shows('regex/no-gnu-operators')
    if (isLacking) this.#add('plain', operator)
    else if (operator === '(') this.#openGroup()
    else if (operator === ')') this.#closeGroup()
    else if (operator === '|') this.#addAlternative()
    else if (operator === '{') this.#readCount()
    else if (extended) this.#addRepeat(operator)
    else this.#addBasicRepeat(operator)
  }

  #openGroup(): void {
    const form = this.#isAppleEnhanced && this.syntax.extended ? this.#take(/^\?(?:[-inlU]*[:)]|#)/) : undefined
    if (form && /[nlU#]/.test(form)) decline(`(${form} in a regular expression`)
    if (form) this.context.shows('regex/perl-forms')
    if (form?.endsWith(')')) return this.#add('setting', `(${form}`)
    this.#depth++
    this.#add('open', `(${form ?? ''}`)
  }

  #closeGroup(): void {
    if (this.#depth === 0)
      return this.syntax.extended ? this.#add('plain', ')') : this.#fail('parentheses not balanced')
    if (this.#last?.kind === 'or') this.#refuseEmptyAlternative()
    this.#depth--
    this.#add('close', ')')
  }

  #addAlternative(): void {
    if (!this.#startsBranch) return this.#add('or', '|')
    if (this.#isAppleEnhanced && !this.syntax.extended) {
      this.context.shows('regex/no-empty-alternative')
      return this.#add('plain', '|')
    }
    this.#refuseEmptyAlternative()
    this.#add('or', '|')
  }

  #refuseEmptyAlternative(): void {
    this.#failIf('regex/no-empty-alternative', 'empty (sub)expression')
  }

  #readCount(): void {
    const { extended } = this.syntax
    if (extended && this.context.shows('regex/no-extended-intervals')) return this.#add('plain', '{')
    // For lint, a variable is likely to hold the count.
    if (this.#rest.startsWith(unknown)) return this.#add('plain', '{')
    const lacksLeast = /^,\d*\\?\}/.test(this.#rest) && this.context.shows('regex/limited-counts')
    const isBracePlain = extended && ['macos', 'openbsd'].includes(this.context.system)
    if (lacksLeast && !isBracePlain) this.#fail(badCount)
    if (extended && (lacksLeast || !/^,?\d/.test(this.#rest))) {
      this.#failIf('regex/brace-must-count', badRepeat)
      return this.#add('plain', '{')
    }
    const count = this.#take(extended ? /^\d*(?:,\d*)?\}/ : /^\d*(?:,\d*)?\\\}/)?.replace(/\\?\}/, '')
    if (!count) this.#fail(this.#rest.includes('}') ? badCount : 'braces not balanced')
    const [least = 0, most = least] = count.split(',').filter(Boolean).map(Number)
    if (least > most) this.#fail(badCount)
    if (most > largestCount) this.#failIf('regex/limited-counts', badCount)
    this.#addRepeat(`{${count}}`)
  }

  /** Where it has nothing to repeat, it is a plain character. */
  #addBasicRepeat(operator: string): void {
    const last = this.#last
    const isPlain =
      this.#startsBranch ||
      last?.kind === 'start' ||
      (operator === '*' && last?.kind === 'close' && this.context.shows('regex/no-repeated-groups')) ||
      (operator !== '*' && last?.kind === 'repeat' && this.context.shows('regex/misplaced-repeat'))
    if (isPlain) this.#add('plain', operator)
    else this.#addRepeat(operator)
  }

  #addRepeat(text: string): void {
    const last = this.#last
    if (last?.kind === 'repeat' && text === '?' && this.#isAppleEnhanced && !isLazy(last)) {
      this.context.shows('regex/perl-forms')
      last.text += text
      return
    }
    const isAssertion = last?.kind === 'end' || (last?.kind === 'escape' && /[<>bB]/.test(last.text))
    const isMisplaced =
      this.#startsBranch ||
      ['start', 'repeat'].includes(last?.kind ?? '') ||
      (isAssertion && this.context.system === 'macos')
    if (isMisplaced) this.#failIf('regex/misplaced-repeat', badRepeat)
    this.#add('repeat', text)
  }

  #readBracket(): void {
    const anchor = this.#take(/^\[\[:[<>]:\]\]/)
    if (anchor && this.context.shows('regex/bracket-word-anchors')) return this.#add('escape', `\\${anchor.charAt(3)}`)
    if (anchor) return this.#add('bracket', anchor)
    const text = matchBracket(this.#rest) ?? this.#fail('brackets ([ ]) not balanced')
    this.#rest = this.#rest.slice(text.length)
    if (/^\[.*\[:[a-z]+:\]/s.test(text) && this.context.shows('regex/no-classes'))
      return this.#add('bracket', text.replace(/\[:([a-z]+):\]/, ':$1[]'))
    // GNU's tools refuse [:space:] as a likely slip, and to the others it lists six characters.
    this.#add('bracket', text.replace(/^(\[\^?):(\w+:\])$/, '$1$2'))
  }

  #readEscape(escaped: string): void {
    const { extended, enhanced } = this.syntax
    const addUnless = (id: string): void =>
      this.context.shows(id) ? this.#add('plain', escaped) : this.#add('escape', `\\${escaped}`)
    if (/[1-9]/.test(escaped) && extended && !enhanced) return addUnless('regex/no-extended-references')
    if (/[<>]/.test(escaped) && extended && this.context.shows('regex/no-extended-word-anchors'))
      return this.#add('plain', escaped)
    if (/[<>]/.test(escaped) && !enhanced) return addUnless('regex/no-word-anchors')
    if (/[1-9<>]/.test(escaped) || (enhanced && /[wWsSbB]/.test(escaped))) return this.#add('escape', `\\${escaped}`)
    if (!/[A-Za-z'`]/.test(escaped)) return this.#add('plain', escaped)
    if (this.#isAppleEnhanced) return this.#readAppleEscape(escaped)
    if (enhanced && /['`]/.test(escaped)) return this.#add('escape', `\\${escaped}`)
    this.#failIf('regex/letter-escapes-refused', 'trailing backslash (\\)')
    addUnless('regex/letter-escapes-are-letters')
  }

  #readAppleEscape(letter: string): void {
    if (/[dDtrfeaxnQ]/.test(letter)) this.context.shows('regex/enhanced-escapes')
    if (/d/i.test(letter)) this.#add('bracket', letter === 'd' ? '[0-9]' : '[^0-9]')
    else if (letter === 'x') this.#addText(this.#readHexadecimal())
    else if (letter === 'Q') this.#addText(this.#take(/^.*?(?:\\E|$)/s)?.replace(/\\E$/, '') ?? '')
    else this.#add('plain', letter === 'n' ? '\n' : (appleControls[letter] ?? letter))
  }

  #readHexadecimal(): string {
    const digits = this.#take(/^(?:\{[\da-f]{1,5}\}|[\da-f]{1,2})/i)?.replace(/[{}]/g, '') ?? '0'
    const code = parseInt(digits, 16)
    if (code === 0) decline('a NUL in a regular expression')
    const isOneByte = code < 0x80 || (code < 0x100 && !hasUtf8Locale(this.context))
    return isOneByte ? String.fromCharCode(code) : toBytes(String.fromCodePoint(code))
  }

  #addText(text: string): void {
    for (const character of text) this.#add('plain', character)
  }

  #add(kind: Token['kind'], text: string): void {
    this.#tokens.push({ kind, text })
  }

  #failIf(id: string, message: string): void {
    if (this.context.shows(id)) this.#fail(message)
  }

  #fail(message: string): never {
    throw new RegexFault(message, this.syntax.errorStatus)
  }

  #take(pattern: RegExp): string | undefined {
    const text = pattern.exec(this.#rest)?.[0]
    this.#rest = this.#rest.slice(text?.length ?? 0)
    return text
  }
}
