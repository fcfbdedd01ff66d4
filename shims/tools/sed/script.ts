// Parses a sed script by the grammar of BSD's and POSIX's sed, into commands that have GNU's do the same.
import { everyBsd } from '../../where.js'
import { Refusal, refuseIf, type Context } from '../../wrapper/model.js'
import { RegexFault, type RegexSyntax } from '../shared/regex/read.js'
import type { Address, Command, Script } from './command.js'
import { Labels } from './labels.js'
import { readDelimited, writeCharacters, writeRegex, writeReplacement } from './pieces.js'

const lineNeverReached = '999999999999'
const usualWidth = 60

/** Marks the end of an -e option, for a system where the text of a, i or c can't go on into the next. */
const endOfPart = '\0'

/** An -e option, the script as an operand, or a file. */
export interface ScriptPart {
  text: string
  /** What messages call it. */
  name: string
}

type Arguments = Pick<Command, 'body' | 'pattern' | 'output' | 'unfinishedText'>

export function parseScript(
  parts: readonly ScriptPart[],
  syntax: RegexSyntax,
  isQuiet: boolean,
  context: Context,
): Script {
  return new ScriptParser(parts, syntax, isQuiet, context).parse()
}

/** GNU's sed prints nothing for a range of c that never ends, and prints for each line outside one after "!". */
function changeAtLastLine(command: Command, context: Context): Command[] {
  const { addresses, body, isNegated } = command
  const mayDiffer = body.startsWith('c') && addresses.length === 2 && (isNegated || addresses[1] !== '$')
  if (!mayDiffer || !context.shows('sed/c-prints-at-last-line')) return [command]
  return [{ ...command, body: `{\n$${body}\n}` }, isNegated ? { ...command, letter: 'd', body: 'd' } : command]
}

class ScriptParser {
  #rest: string
  #depth = 0
  /** How much of the script was left when this command began. */
  #commandStart: number
  readonly #length: number
  readonly #separator: string
  readonly #mark: string
  readonly #labels: Labels

  constructor(
    private readonly parts: readonly ScriptPart[],
    private readonly syntax: RegexSyntax,
    private readonly isQuiet: boolean,
    private readonly context: Context,
  ) {
    this.#separator = context.holds('sed/text-stays-in-its-option') ? endOfPart : ''
    const endLine = ({ text }: ScriptPart, index: number): string =>
      index === parts.length - 1 || text.endsWith('\n') ? text : `${text}\n`
    const script = parts.map(endLine).join(this.#separator)
    const isFree = (mark: string): boolean => !script.includes(mark) && !script.includes(`x0${mark.charCodeAt(0)}`)
    this.#rest = script
    this.#length = this.#commandStart = script.length
    this.#mark = [...'\x01\x02\x03\x04\x05\x06'].find(isFree) ?? '\x0e'
    this.#labels = new Labels(context)
  }

  parse(): Script {
    try {
      const commands: Command[] = []
      while ((this.#take(/^(?:[\s;\0]|#.*)*/), this.#rest !== ''))
        commands.push(...changeAtLastLine(this.#readCommand(), this.context))
      if (this.#depth > 0) throw new Refusal("unexpected EOF (pending }'s)")
      const warnings = this.#labels.check().map(warning => this.#locate(warning))
      return { commands, isQuiet: this.isQuiet, isExtended: this.syntax.extended, mark: this.#mark, warnings }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      const message = this.#locate(error instanceof RegexFault ? `RE error: ${error.message}` : error.message)
      throw new Refusal(message, this.context.system === 'solaris' ? 2 : 1)
    }
  }

  /** BSD's messages start with the line and the part of the script. */
  #locate(message: string): string {
    if (!(this.context.system in everyBsd)) return message
    let offset = this.#length - this.#commandStart
    for (const { text, name } of this.parts) {
      if (offset < text.length) return `${text.slice(0, offset).split('\n').length}: ${name}: ${message}`
      offset -= text.length + this.#separator.length
    }
    return message
  }

  #readCommand(): Command {
    this.#commandStart = this.#rest.length
    const first = this.#readAddress()
    const last = first && this.#take(/^[ \t]*,[ \t]*/) ? this.#readEndAddress() : undefined
    const addresses = [first, last].filter(address => address !== undefined)
    const negation = this.#take(/^[ \t]*(?:![ \t]*)*/) ?? ''
    if (/![ \t]/.test(negation)) refuseIf(this.context, 'sed/no-blank-after-bang', 'unrecognized command after !')
    const letter = this.#take(/^./)
    if (!letter) throw new Refusal('command expected')
    this.#countAddresses(letter, addresses.length)
    const isNegated = negation.includes('!')
    const skipsLastLine = isNegated && first === '$' && !last
    return { letter, addresses, isNegated, ...this.#readArguments(letter, skipsLastLine) }
  }

  #countAddresses(letter: string, count: number): void {
    const most = ':}#'.includes(letter) ? 0 : 'aiqr='.includes(letter) ? 1 : 2
    if (count <= most) return
    const complaint = `command ${letter} expects up to ${most} address(es), found ${count}`
    if (!'air='.includes(letter)) throw new Refusal(complaint)
    refuseIf(this.context, 'sed/one-address-only', complaint)
  }

  #readArguments(letter: string, skipsLastLine: boolean): Arguments {
    if (letter === '{') this.#depth++
    if (letter === '}' && this.#depth-- === 0) throw new Refusal('unexpected }')
    if (letter === '{') return { body: letter }
    if ('aic'.includes(letter)) return this.#readText(letter)
    if ('bt:'.includes(letter)) return { body: letter + this.#labels.rename(this.#readLabel(), letter === ':') }
    if (letter === 'r') return { body: `r ${this.#readFileName()}` }
    if (letter === 'w') return this.#readOutput('')
    if (letter === 's') return this.#readSubstitution()
    if (letter === 'y') return { body: this.#readTransliteration() }
    if (!'dDgGhHlnNpPqx=}'.includes(letter)) {
      if ('eFQRTWzM~'.includes(letter)) this.context.shows('sed/no-gnu-commands')
      throw new Refusal(`invalid command code ${letter}`)
    }
    this.#expectSimpleEnd(`extra characters at the end of ${letter} command`)
    if (letter === 'l' && this.context.shows('sed/l-wraps-at-60')) return { body: `l ${this.#findWidth()}` }
    const mayLoseLine = letter === 'N' && !this.isQuiet && !skipsLastLine
    return { body: mayLoseLine && this.context.shows('sed/last-N-prints-nothing') ? '{\n$d\nN\n}' : letter }
  }

  #findWidth(): number {
    return Math.max(parseInt(this.context.caller.variable('COLUMNS') ?? '') || usualWidth, 2)
  }

  #readAddress(): Address | undefined {
    const line = this.#take(/^(?:\d+|\$)/)
    if (line) return Number(line) === 0 && this.context.shows('sed/no-line-zero') ? lineNeverReached : line
    const delimiter = this.#take(/^(?:\/|\\.)/)?.at(-1)
    if (!delimiter) return undefined
    const regex = this.#readRegex(delimiter, 'unterminated regular expression')
    const ignoresCase = this.#take(/^I/) !== undefined
    if (ignoresCase) refuseIf(this.context, 'sed/no-ignore-case', 'invalid command code I')
    return { regex, ignoresCase }
  }

  #readEndAddress(): Address {
    const relative = this.#take(/^\+\d+/)
    if (relative) refuseIf(this.context, 'sed/no-relative-address', 'expected context address')
    const address = relative ?? this.#take(/^\d+/) ?? this.#readAddress()
    if (address) return address
    if (this.#rest.startsWith('~')) this.context.shows('sed/no-gnu-commands')
    throw new Refusal('expected context address')
  }

  #readText(letter: string): Arguments {
    const hasBackslash = this.#take(/^[ \t]*\\/) !== undefined
    if (!hasBackslash || this.#take(/^[ \t]*(?:\n|$)/) === undefined) {
      this.context.shows('sed/text-needs-a-new-line')
      if (hasBackslash) throw new Refusal(`extra characters after \\ at the end of ${letter} command`)
      throw new Refusal(`command ${letter} expects \\ followed by text`)
    }
    // With no text at all, nothing is added.
    if (this.#rest.startsWith(endOfPart)) this.context.shows('sed/text-stays-in-its-option')
    if (this.#rest === '' || this.#rest.startsWith(endOfPart)) return { body: letter === 'c' ? 'd' : '{\n}' }
    let text = this.#take(/^(?:\\[^]|[^\\\n\0])*\\?/) ?? ''
    if (/^[ \t]/m.test(text) && this.context.shows('sed/text-loses-indent')) text = text.replace(/^[ \t]+/gm, '')
    text = text.replace(/\\([^]|$)/g, '$1')
    const isUnfinished = this.#rest === '' && !text.endsWith('\n')
    // A backslash at the end of an option or a file continues the text with nothing.
    if (!this.#rest.startsWith('\n')) text = text.replace(/\n$/, '')
    return { body: `${letter}\\\n${text.replace(/[\\\n]/g, '\\$&')}`, ...(isUnfinished && { unfinishedText: text }) }
  }

  #readSubstitution(): Arguments {
    const delimiter = this.#readDelimiter('substitute')
    const regex = this.#readRegex(delimiter, 'unterminated substitute pattern')
    const given = this.#readPiece(delimiter, false, 'unescaped newline inside substitute pattern')
    const replacement = writeReplacement(given.replaceAll(endOfPart, ''), delimiter, this.context)
    const flags = this.#take(/^(?:[ \tgpiI]|[1-9]\d*)*/)?.replace(/\s/g, '') ?? ''
    const [ignoresCase, isGlobal] = [/i/i.test(flags), flags.includes('g')]
    if (ignoresCase) refuseIf(this.context, 'sed/no-ignore-case', "bad flag in substitute command: 'I'")
    if (isGlobal && /\d/.test(flags))
      refuseIf(this.context, 'sed/no-gnu-flags', "more than one number or 'g' in substitute flags")
    if (/^[emM]/.test(this.#rest)) this.context.shows('sed/no-gnu-flags')
    // GNU's sed refuses a second p.
    const body = ['s', regex, replacement, flags.replace(/p(?=.*p)/g, '')].join(this.#mark)
    const written = this.#take(/^w/) ? this.#readOutput(body) : { body }
    this.#expectEnd(`bad flag in substitute command: '${this.#rest.charAt(0)}'`)
    return { ...written, pattern: { regex, ignoresCase, isGlobal } }
  }

  #readOutput(before: string): Arguments {
    const output = this.#readFileName()
    return { body: `${before}w ${output}`, output }
  }

  #readTransliteration(): string {
    const delimiter = this.#readDelimiter('transform')
    const sides = ['source', 'target'].map(side =>
      writeCharacters(this.#readPiece(delimiter, false, `unterminated transform ${side} string`), this.context),
    )
    this.#expectSimpleEnd('extra text at the end of a transform command')
    return ['y', ...sides, ''].join(this.#mark)
  }

  #readDelimiter(command: string): string {
    const delimiter = this.#take(/^[^\\\n]/)
    if (!delimiter) throw new Refusal(`${command} pattern can not be delimited by newline or backslash`)
    return delimiter
  }

  #readRegex(delimiter: string, complaint: string): string {
    return writeRegex(this.#readPiece(delimiter, true, complaint), delimiter, this.syntax, this.context)
  }

  #readPiece(delimiter: string, isRegex: boolean, complaint: string): string {
    const piece = readDelimited(this.#rest, delimiter, isRegex)
    if (piece === undefined) throw new Refusal(complaint)
    this.#rest = this.#rest.slice(piece.length + 1)
    return piece
  }

  #readFileName(): string {
    const name = this.#readToLineEnd()
    if (name === '') throw new Refusal('filename expected')
    return name
  }

  #readLabel(): string {
    if (this.context.holds('sed/label-runs-to-line-end')) return this.#readToLineEnd()
    return this.#take(/^[^;\n]*/)?.replace(/^[ \t]+/, '') ?? ''
  }

  #readToLineEnd(): string {
    return this.#take(/^[^\n]*/)?.replace(/^[ \t]+/, '') ?? ''
  }

  /** NetBSD's sed lets a brace follow any command but s. */
  #expectSimpleEnd(complaint: string): void {
    if (this.context.system !== 'netbsd' || !/^[ \t]*\}/.test(this.#rest)) this.#expectEnd(complaint)
  }

  #expectEnd(complaint: string): void {
    this.#take(/^[ \t\r]*/)
    if (/^(?:[;\n]|$)/.test(this.#rest)) return
    if (this.#rest.startsWith('}')) this.context.shows('sed/brace-needs-a-separator')
    if (this.#rest.startsWith('#')) this.context.shows('sed/comment-needs-a-separator')
    if (/^\d/.test(this.#rest)) this.context.shows('sed/no-gnu-commands')
    throw new Refusal(complaint)
  }

  #take(pattern: RegExp): string | undefined {
    const text = pattern.exec(this.#rest)?.[0]
    this.#rest = this.#rest.slice(text?.length ?? 0)
    return text
  }
}
