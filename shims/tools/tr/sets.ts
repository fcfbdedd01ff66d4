// Reads the operands of BSD's tr.
import { fromBytes, isUtf8 } from '../../../base/bytes.js'
import { decline, Refusal, refuseIf, type Context } from '../../wrapper/model.js'

export interface SetPart {
  /** Of a class, only those in ASCII. */
  codes: number[]
  className?: string
  /** [x*]: it repeats for as long as is needed. */
  isEndless?: boolean
}

/** As FreeBSD's and Apple's UTF-8 locales have them, near enough. Within ASCII they are exact. */
const classes: Readonly<Partial<Record<string, RegExp>>> = {
  alnum: /[\p{Alphabetic}0-9]/u,
  alpha: /\p{Alphabetic}/u,
  blank: /[\t\p{Zs}]/u,
  cntrl: /\p{Cc}/u,
  digit: /[0-9]/,
  graph: /[^\p{Cc}\p{Cn}\p{Z}]/u,
  lower: /\p{Lowercase}/u,
  print: /[^\p{Cc}\p{Cn}]/u,
  punct: /[\p{P}\p{S}]/u,
  space: /[\t-\r\p{Z}]/u,
  upper: /\p{Uppercase}/u,
  xdigit: /[0-9A-Fa-f]/,
}
const bsdClassNames = ['ideogram', 'phonogram', 'rune', 'special']
const controls: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }
const character = String.raw`(?:\\[0-7]{1,3}|\\?.)`
const rangeOrCharacter = new RegExp(`^(${character})(?:-(${character}))?`, 'su')
const equivalence = new RegExp(String.raw`^\[=(${character})=\]`, 'su')
const repetition = new RegExp(String.raw`^\[(${character})\*(\d*)\]`, 'su')
const longestRepetition = 0x10000

export function isInClass(name: string, code: number): boolean {
  return classes[name]?.test(String.fromCodePoint(code)) === true
}

export function readSet(operand: string, isWide: boolean, isFirst: boolean, context: Context): SetPart[] {
  if (isWide && !isUtf8(operand)) refuseIf(context, 'tr/refuses-bad-utf-8', 'Illegal byte sequence')
  const parts: SetPart[] = []
  for (let rest = isWide ? fromBytes(operand) : operand; rest !== '';) {
    const [part, length] = (rest.startsWith('[') && readBracket(rest, isFirst, context)) || readRange(rest)
    parts.push(part)
    rest = rest.slice(length)
  }
  return parts
}

/** A range whose ends are in the wrong order is three plain characters. */
function readRange(text: string): [SetPart, number] {
  const [whole = '', start = '', end] = rangeOrCharacter.exec(text) ?? []
  const [first, last] = [decode(start), end === undefined ? -1 : decode(end)]
  return last < first ? [{ codes: [first] }, start.length] : [{ codes: listCodes(first, last) }, whole.length]
}

function readBracket(text: string, isFirst: boolean, context: Context): [SetPart, number] | undefined {
  const [named, className] = /^\[:([^\]]+):\]/.exec(text) ?? []
  if (named && className) {
    if (bsdClassNames.includes(className)) decline(`tr ${named}`)
    if (!classes[className]) throw new Refusal(`unknown class ${className}`)
    return [{ codes: listCodes(0, 0x7f).filter(code => isInClass(className, code)), className }, named.length]
  }
  const [equivalent, member = ''] = equivalence.exec(text) ?? []
  if (equivalent) return [{ codes: [decode(member)] }, equivalent.length]
  return /^\[.[^*\]]*\*.*\]/s.test(text) ? readRepetition(text, isFirst, context) : undefined
}

function readRepetition(text: string, isFirst: boolean, context: Context): [SetPart, number] {
  const [whole, repeated = '', digits = ''] = repetition.exec(text) ?? []
  const count = parseInt(digits, digits.startsWith('0') ? 8 : 10) || 0
  const isFollowed = whole !== undefined && whole.length < text.length
  if (!whole || isFirst || (count === 0 && isFollowed)) context.shows('tr/star-in-brackets')
  if (isFirst && context.system !== 'macos') throw new Refusal('sequences only valid in string2')
  if (!whole) throw new Refusal(/^\[\\?.\*/s.test(text) ? 'illegal sequence count' : 'misplaced sequence asterisk')
  const isEndless = count === 0 && !(isFollowed && context.system === 'macos')
  const length = Math.min(count || 1, longestRepetition)
  return [{ codes: Array<number>(length).fill(decode(repeated)), isEndless }, whole.length]
}

function decode(written: string): number {
  if (/^\\[0-7]/.test(written)) return parseInt(written.slice(1), 8)
  const isEscaped = /^\\./s.test(written)
  return (isEscaped ? (controls[written.charAt(1)] ?? written.slice(1)) : written).codePointAt(0) ?? 0
}

export function listCodes(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
}
