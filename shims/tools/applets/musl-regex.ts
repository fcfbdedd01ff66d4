// Reads a regular expression as musl does, and writes it for a BusyBox that is built on glibc.
import { isKnown } from '../../unknown.js'
import { refuseIf, type Context } from '../../wrapper/model.js'
import { matchBracket } from '../shared/regex/tokens.js'

const largestCount = 255
const token = /^\\x[0-7][0-9A-Fa-f]|^\\?./s
const shorthands: Readonly<Record<string, string>> = {
  '\\d': '[0-9]',
  '\\D': '[^0-9]',
  '\\a': '\x07',
  '\\e': '\x1b',
  '\\f': '\f',
  '\\r': '\r',
  '\\t': '\t',
}

/** Throws a Refusal with `status` for one that musl refuses. */
export function adaptRegex(regex: string, isExtended: boolean, context: Context, status: number): string {
  const refuse = (reason: string): void =>
    refuseIf(context, 'regex/musl-needs-whole-repetition', `bad regex '${regex}': ${reason}`, status)
  let written = ''
  let isAtStart = true
  for (let rest = regex; rest !== '';) {
    const piece = matchBracket(rest) ?? token.exec(rest)?.[0] ?? rest
    const operator = (isExtended ? /^([*+?{(|])$/ : /^\\([+?{(|])$/).exec(piece)?.[1]
    rest = rest.slice(piece.length)
    const opens = operator === '(' || operator === '|'
    if (operator && !opens && isAtStart) refuse('Repetition not preceded by valid expression')
    if (operator === '{' && !startsWithCount(rest, isExtended)) refuse('Invalid contents of {}')
    isAtStart = opens
    const isDigit = isExtended && /^\\[1-9]$/.test(piece) && context.shows('regex/musl-has-no-extended-back-references')
    written += isDigit ? piece.slice(1) : writePiece(piece)
  }
  return written
}

function startsWithCount(text: string, isExtended: boolean): boolean {
  const [, least, most] = (isExtended ? /^(\d+)(?:,(\d*))?\}/ : /^(\d+)(?:,(\d*))?\\\}/).exec(text) ?? []
  if (least === undefined) return !isKnown(text.split('}')[0] ?? '')
  return Math.max(Number(least), Number(most ?? 0)) <= largestCount
}

function writePiece(piece: string): string {
  if (!/^\\x..$/.test(piece) || piece === '\\x00') return shorthands[piece] ?? piece
  const character = String.fromCharCode(parseInt(piece.slice(2), 16))
  if (character === '\n') return '\\n'
  // In brackets it is neither an operator nor sed's delimiter.
  return /[\\^]/.test(character) ? `\\${character}` : `[${character}]`
}
