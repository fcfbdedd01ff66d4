// Parses a sed script by the grammar of BSD's and POSIX's sed, and writes the script that has GNU's do the same.
import { Refusal, refuseIf, type Context } from '../../wrapper/model.js'
import type { RegexSyntax } from '../shared/regex.js'
import { readDelimited, writeCharacters, writeRegex, writeReplacement } from './pieces.js'

const longestPortableLabel = 8
const lineNeverReached = '999999999999'

/** Marks the end of an -e option, for a system where the text of a, i or c can't go on into the next. */
export const endOfPart = '\0'

export function translateScript(script: string, syntax: RegexSyntax, isQuiet: boolean, context: Context): string {
  return new ScriptTranslator(script, syntax, isQuiet, context).translate()
}

class ScriptTranslator {
  #rest: string
  /** Our delimiter, which the script does not hold. */
  readonly #mark: string
  readonly #labels = new Map<string, { name: string; isDefined: boolean }>()

  constructor(
    script: string,
    private readonly syntax: RegexSyntax,
    private readonly isQuiet: boolean,
    private readonly context: Context,
  ) {
    this.#rest = script
    this.#mark =
      [...'\x01\x02\x03\x04\x05\x06'].find(
        mark => !script.includes(mark) && !script.includes(`x0${mark.charCodeAt(0)}`),
      ) ?? '\x0e'
  }

  translate(): string {
    const commands: string[] = []
    while ((this.#take(/^(?:[\s;\0]|#.*)*/), this.#rest !== '')) commands.push(this.#readCommand())
    const undefinedLabel = [...this.#labels].find(([, { isDefined }]) => !isDefined)
    if (undefinedLabel) throw new Refusal(`undefined label '${undefinedLabel[0]}'`)
    return `${commands.join('\n').replaceAll(endOfPart, '')}\n`
  }

  #readCommand(): string {
    const first = this.#readAddress()
    const last = first && this.#take(/^[ \t]*,[ \t]*/) ? this.#readEndAddress() : undefined
    const negation = this.#take(/^[ \t]*(?:![ \t]*)*/) ?? ''
    if (/![ \t]/.test(negation)) refuseIf(this.context, 'sed/no-blank-after-bang', 'unrecognized command after !')
    const selector = [first, last].filter(Boolean).join(',') + (negation.includes('!') ? '!' : '')
    const letter = this.#take(/^./)
    if (!letter) throw new Refusal('command expected')
    if (last && 'air='.includes(letter))
      refuseIf(this.context, 'sed/one-address-only', `command ${letter} expects up to 1 address(es), found 2`)
    return selector + this.#readArguments(letter, selector)
  }

  #readArguments(letter: string, selector: string): string {
    if (letter === '{') return letter
    if ('aic'.includes(letter)) return this.#readText(letter)
    if ('bt:'.includes(letter)) return this.#readLabel(letter)
    if ('rw'.includes(letter)) return `${letter} ${this.#readToLineEnd()}`
    if (letter === 's') return this.#readSubstitution()
    if (letter === 'y') return this.#readTransliteration()
    if (!'dDgGhHlnNpPqx=}'.includes(letter)) {
      if ('eFQRTWzM~'.includes(letter)) this.context.shows('sed/no-gnu-commands')
      throw new Refusal(`invalid command code ${letter}`)
    }
    this.#expectEnd(`extra characters at the end of ${letter} command`)
    if (letter === 'l' && this.context.shows('sed/l-wraps-at-60')) return 'l 60'
    if (letter !== 'N' || this.isQuiet || selector === '$!') return letter
    return this.context.shows('sed/last-N-prints-nothing') ? '{\n$d\nN\n}' : letter
  }

  #readAddress(): string | undefined {
    const line = this.#take(/^(?:\d+|\$)/)
    if (line) return Number(line) === 0 && this.context.shows('sed/no-line-zero') ? lineNeverReached : line
    const delimiter = this.#take(/^(?:\/|\\.)/)?.at(-1)
    if (!delimiter) return undefined
    const regex = writeRegex(this.#readPiece(delimiter, true), delimiter, this.syntax, this.context)
    const flag = this.#take(/^I/) ?? ''
    if (flag) refuseIf(this.context, 'sed/no-ignore-case', 'invalid command code I')
    return `\\${this.#mark}${regex}${this.#mark}${flag}`
  }

  #readEndAddress(): string {
    const relative = this.#take(/^\+\d+/)
    if (relative) refuseIf(this.context, 'sed/no-relative-address', 'expected context address')
    const address = relative ?? this.#take(/^\d+/) ?? this.#readAddress()
    if (address) return address
    if (this.#rest.startsWith('~')) this.context.shows('sed/no-gnu-commands')
    throw new Refusal('expected context address')
  }

  #readText(letter: string): string {
    if (!this.#take(/^[ \t]*\\[ \t]*(?:\n|$)/)) {
      this.context.shows('sed/text-needs-a-new-line')
      throw new Refusal(`command ${letter} expects \\ followed by text on a new line`)
    }
    // With no text at all, nothing is added.
    if (this.#rest.startsWith(endOfPart)) this.context.shows('sed/text-stays-in-its-option')
    if (this.#rest === '' || this.#rest.startsWith(endOfPart)) return letter === 'c' ? 'd' : '{\n}'
    let text = this.#take(/^(?:\\[^]|[^\\\n])*\\?/) ?? ''
    if (/^[ \t]/m.test(text) && this.context.shows('sed/text-loses-indent')) text = text.replace(/^[ \t]+/gm, '')
    text = text.replace(/\\([^]|$)/g, '$1')
    return `${letter}\\\n${text.replace(/[\\\n]/g, '\\$&')}`
  }

  /** Labels are renamed, because GNU's sed would end them at a semicolon or a blank. */
  #readLabel(letter: string): string {
    const label = this.#readToLineEnd()
    if (label === '') return letter
    if (/[;}]/.test(label)) this.context.shows('sed/label-runs-to-line-end')
    if (label.length > longestPortableLabel) refuseIf(this.context, 'sed/short-labels', `Label too long: ${label}`)
    const entry = this.#labels.get(label) ?? { name: `L${this.#labels.size}`, isDefined: false }
    entry.isDefined ||= letter === ':'
    this.#labels.set(label, entry)
    return letter + entry.name
  }

  #readSubstitution(): string {
    const delimiter = this.#readDelimiter()
    const regex = writeRegex(this.#readPiece(delimiter, true), delimiter, this.syntax, this.context)
    const replacement = writeReplacement(this.#readPiece(delimiter, false), delimiter, this.context)
    const flags = this.#take(/^[ \tgpiI\d]*/)?.replace(/\s/g, '') ?? ''
    if (/i/i.test(flags)) refuseIf(this.context, 'sed/no-ignore-case', "bad flag in substitute command: 'I'")
    if ((flags.includes('g') && /\d/.test(flags)) || /^[emM]/.test(this.#rest))
      refuseIf(this.context, 'sed/no-gnu-flags', 'bad flag in substitute command')
    const file = this.#take(/^w/) ? `w ${this.#readToLineEnd()}` : ''
    this.#expectEnd(`bad flag in substitute command: '${this.#rest.charAt(0)}'`)
    return ['s', regex, replacement, flags + file].join(this.#mark)
  }

  #readTransliteration(): string {
    const delimiter = this.#readDelimiter()
    const sides = [this.#readPiece(delimiter, false), this.#readPiece(delimiter, false)].map(side =>
      writeCharacters(side, this.context),
    )
    this.#expectEnd('extra text at the end of a transform command')
    return ['y', ...sides, ''].join(this.#mark)
  }

  #readDelimiter(): string {
    const delimiter = this.#take(/^[^\\\n]/)
    if (!delimiter) throw new Refusal('a pattern can not be delimited by newline or backslash')
    return delimiter
  }

  #readPiece(delimiter: string, isRegex: boolean): string {
    const piece = readDelimited(this.#rest, delimiter, isRegex)
    this.#rest = this.#rest.slice(piece.length + 1)
    return piece
  }

  #readToLineEnd(): string {
    return this.#take(/^[^\n]*/)?.replace(/^[ \t]+/, '') ?? ''
  }

  #expectEnd(complaint: string): void {
    this.#take(/^[ \t]*/)
    if (/^(?:[;\n]|$)/.test(this.#rest)) return
    if (this.#rest.startsWith('}')) this.context.shows('sed/brace-needs-a-separator')
    if (/^\d/.test(this.#rest)) this.context.shows('sed/no-gnu-commands')
    throw new Refusal(complaint)
  }

  #take(pattern: RegExp): string | undefined {
    const text = pattern.exec(this.#rest)?.[0]
    this.#rest = this.#rest.slice(text?.length ?? 0)
    return text
  }
}
