// The delimited parts of a sed command: read as the system's sed would, and written for GNU's.
import { cutAtNul } from '../../../base/bytes.js'
import type { Context } from '../../wrapper/model.js'
import { translateRegex } from '../shared/regex/translate.js'
import type { RegexSyntax } from '../shared/regex/read.js'
import { matchBracket } from '../shared/regex/tokens.js'

const controls: Record<string, string> = { n: '\n', t: '\t', r: '\r' }
const escape = /\\(x[0-9A-Fa-f]{1,2}|.)/gs
const netbsdControls: Readonly<Partial<Record<string, number>>> = { a: 7, f: 12, v: 11 }
const netbsdEscape = /^\\(?:o[0-7]{1,3}|d\d{1,3}|[afv])/

/** The text up to the first delimiter that is not escaped, or for a regular expression in brackets. */
export function readDelimited(text: string, delimiter: string, isRegex: boolean): string | undefined {
  let length = 0
  while (text[length] !== delimiter) {
    if (length >= text.length || text[length] === '\n') return undefined
    length += text[length] === '\\' ? 2 : (isRegex && matchBracket(text.slice(length))?.length) || 1
  }
  return text.slice(0, length)
}

export function writeRegex(regex: string, delimiter: string, syntax: RegexSyntax, context: Context): string {
  let plain = ''
  for (let rest = regex; rest !== '';) {
    rest = respellNetbsdEscape(rest, context)
    const bracket = matchBracket(rest)
    const piece = bracket ?? /^\\(?:x[0-9A-Fa-f]{1,2}|.)|^./s.exec(rest)?.[0] ?? rest
    rest = rest.slice(piece.length)
    if (bracket) plain += decodeBracket(bracket, context)
    else if (piece === `\\${delimiter}`) plain += delimiter
    else if (piece === '\\n') plain += '\n'
    else plain += piece.replace(escape, (whole, escaped: string) => decodeInRegex(escaped, context) ?? whole)
  }
  return translateRegex(cutAtNul(plain), syntax, context).replaceAll('\n', '\\n')
}

/** NetBSD's sed has more of GNU's escapes. One at the start of the text is written as \xHH, which the others have. */
function respellNetbsdEscape(text: string, { system }: Context): string {
  if (system !== 'netbsd') return text
  return text.replace(netbsdEscape, whole => {
    const letter = whole.charAt(1)
    const code = netbsdControls[letter] ?? parseInt(whole.slice(2), letter === 'o' ? 8 : 10)
    return `\\x${(code & 0xff).toString(16).padStart(2, '0')}`
  })
}

/** GNU's sed reads escapes in brackets too, so what is left of them is doubled. */
function decodeBracket(bracket: string, context: Context): string {
  const keepsEscapes = !/\\[ntrxafvcdo]/.test(bracket) || context.shows('sed/no-escapes-in-brackets')
  const decode = (whole: string, escaped: string): string =>
    escaped === 'n' ? '\n' : (decodeEscape(escaped, context) ?? whole)
  const decoded = keepsEscapes ? bracket : bracket.replace(/\\(x[0-9A-Fa-f]{1,2}|[ntr])/g, decode)
  return decoded.replaceAll('\\', '\\\\')
}

function decodeInRegex(escaped: string, context: Context): string | undefined {
  const character = decodeEscape(escaped, context)
  if (character && /[\0\\.[*]/.test(character)) context.shows('sed/hex-escapes-stay-special')
  return character
}

export function writeReplacement(replacement: string, delimiter: string, context: Context): string {
  const respelled = replacement.replace(/\\(?:[od]\d+|.)/gs, text => respellNetbsdEscape(text, context))
  const written = respelled.replace(escape, (whole, escaped: string) => {
    if (escaped === '0' && context.system === 'netbsd') return '&'
    if (escaped !== delimiter && /^[1-9]$/.test(escaped)) return whole
    if (escaped !== delimiter && /^[ULulE0]$/.test(escaped)) context.shows('sed/no-case-conversion')
    const character = (escaped !== delimiter && decodeEscape(escaped, context)) || escaped
    const isSpecial = escaped.length > 1 && /[&\0]/.test(character) && context.shows('sed/hex-escapes-stay-special')
    return isSpecial ? character : character.replace(/[\\&\n]/, '\\$&')
  })
  return cutAtNul(written)
}

/** One side of a y command. */
export function writeCharacters(characters: string, context: Context): string {
  return characters.replace(escape, (whole, escaped: string) => {
    if (escaped === 'n' || escaped === '\\' || /^x0+$/.test(escaped)) return whole
    return (
      decodeEscape(escaped, context)?.replace('\\', '\\\\').replace('\n', '\\n') ??
      (/^\w/.test(escaped) ? `\\${whole}` : escaped)
    )
  })
}

/** The character that \t or \x41 stands for, on a system that knows them. */
function decodeEscape(escaped: string, context: Context): string | undefined {
  if (escaped.length > 1)
    return context.shows('sed/no-hex-escapes') ? undefined : String.fromCharCode(parseInt(escaped.slice(1), 16))
  return controls[escaped] && !context.shows('sed/no-control-escapes') ? controls[escaped] : undefined
}
