// The delimited parts of a sed command: read as the system's sed would, and written for GNU's.
import { Refusal, type Context } from '../../wrapper/model.js'
import { escapeLiteral, matchBracket, translateRegex, type RegexSyntax } from '../shared/regex.js'

const controls: Record<string, string> = { n: '\n', t: '\t', r: '\r' }
const escape = /\\(x[0-9A-Fa-f]{1,2}|.)/gs

/** The text up to the first delimiter that is not escaped, or for a regular expression in brackets. */
export function readDelimited(text: string, delimiter: string, isRegex: boolean): string {
  let length = 0
  while (text[length] !== delimiter) {
    if (length >= text.length || text[length] === '\n')
      throw new Refusal(isRegex ? 'unterminated regular expression' : 'unterminated replacement')
    length += text[length] === '\\' ? 2 : (isRegex && matchBracket(text.slice(length))?.length) || 1
  }
  return text.slice(0, length)
}

export function writeRegex(regex: string, delimiter: string, syntax: RegexSyntax, context: Context): string {
  let plain = ''
  for (let rest = regex; rest !== '';) {
    const bracket = matchBracket(rest)
    const piece = bracket ?? /^\\(?:x[0-9A-Fa-f]{1,2}|.)|^./s.exec(rest)?.[0] ?? rest
    rest = rest.slice(piece.length)
    if (bracket)
      plain +=
        /\\[ntrxafvcdo]/.test(bracket) && context.shows('sed/no-escapes-in-brackets')
          ? bracket.replaceAll('\\', '\\\\')
          : bracket
    else if (piece === `\\${delimiter}`) plain += delimiter
    else if (piece === '\\n') plain += '\n'
    else
      plain += piece.replace(
        escape,
        (whole, escaped: string) => decodeEscape(escaped, context)?.replace(/[^]/, escapeLiteral) ?? whole,
      )
  }
  return translateRegex(plain, syntax, context).replace(/\\?\n/g, match => (match.length > 1 ? '\\\n' : '\\n'))
}

export function writeReplacement(replacement: string, delimiter: string, context: Context): string {
  return replacement.replace(escape, (whole, escaped: string) => {
    if (escaped !== delimiter && /^[1-9]$/.test(escaped)) return whole
    if (escaped !== delimiter && /^[ULulE0]$/.test(escaped)) context.shows('sed/no-case-conversion')
    return ((escaped !== delimiter && decodeEscape(escaped, context)) || escaped).replace(/[\\&\n]/, '\\$&')
  })
}

/** One side of a y command. */
export function writeCharacters(characters: string, context: Context): string {
  return characters.replace(escape, (whole, escaped: string) => {
    if (escaped === 'n' || escaped === '\\') return whole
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
