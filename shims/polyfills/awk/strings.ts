// The built-in functions on strings.
import { checkLength, checkSteps, countText } from './budget.js'
import { changeCase, countCharacters, findCharacters, matchesCharacters, refuseBadBytes } from './characters.js'
import { choose, failIf, strikes } from './dialect.js'
import { currentHost } from './host.js'
import type { Regex } from './regex.js'
import { splitText } from './split-text.js'
import { Table } from './table.js'
import { special, toNumber, toText, type Scalar } from './values.js'

const highByte = /[\x80-\xff]/
/** In sub's replacement: & with the backslashes before it, or four backslashes. */
const specialInSub = /\\{3}&|\\{4}|\\{0,2}&/g
const specialInGensub = /\\([^])|&/g
const stepsToStoreElement = 50

/** The text that the last `substitute` made, which compiled code stores if the count is not zero. */
export const substitution = { text: '' }

export function length(value: Scalar | Table): number {
  if (!(value instanceof Table)) return countCharacters(toText(value))
  failIf('no-array-length', 'length is given an array')
  return value.size
}

export function index(text: string, part: string): number {
  if (text === '' && part === '') return choose('index-of-nothing', 1, 0)
  const start = text.indexOf(part)
  return start < 0 ? 0 : countCharacters(text.slice(0, start)) + 1
}

export function substr(text: string, start: number, count = Infinity): string {
  const from = start >= 1 ? Math.trunc(start) - 1 : 0
  if (!(count >= 1)) return ''
  const to = from + Math.trunc(count)
  return findCharacters(text)?.slice(from, to).join('') ?? text.slice(from, to)
}

export function tolower(text: string): string {
  return highByte.test(text) ? changeCase(text, run => run.toLowerCase()) : text.toLowerCase()
}

export function toupper(text: string): string {
  return highByte.test(text) ? changeCase(text, run => run.toUpperCase()) : text.toUpperCase()
}

export function match(text: string, regex: Regex): number {
  refuseBadBytes(text, start => regex.stopsWithin(start))
  const start = regex.find(text, 0)
  special.RLENGTH = start < 0 ? -1 : countCharacters(text.slice(start, regex.end))
  return (special.RSTART = start < 0 ? 0 : countCharacters(text.slice(0, start)) + 1)
}

export function split(text: string, table: Table, separator: string | Regex): number {
  const isOneByte = typeof separator === 'string' && separator.length === 1 && separator !== ' ' && separator !== '\n'
  const atNewlines = isOneByte && text.includes('\n') && strikes('split-at-newlines')
  const parts = splitText(text, separator, atNewlines)
  checkSteps(parts.length * stepsToStoreElement)
  table.fill(parts)
  return parts.length
}

/** sub and gsub. */
export function substitute(regex: Regex, replacement: string, text: string, isGlobal: boolean): number {
  refuseBadBytes(text, start => !isGlobal && regex.stopsWithin(start))
  const isPlain = !replacement.includes('&') && !replacement.includes('\\')
  return replaceMatches(regex, text, isGlobal ? 0 : 1, (start, end) =>
    isPlain ? replacement : expand(replacement, text.slice(start, end)),
  )
}

export function gensub(regex: Regex, replacement: string, which: string, text: string): string {
  checkSteps(replacement.length * text.length)
  const number = /^g/i.test(which) ? 0 : Math.max(Math.trunc(toNumber(which)), 1)
  replaceMatches(regex, text, number, (start, end) =>
    replacement.replace(specialInGensub, (_, escaped: string | undefined) => {
      if (escaped === undefined) return text.slice(start, end)
      if (!/\d/.test(escaped)) return escaped
      failIf('gensub-no-groups', `gensub does not support \\${escaped}`)
      return regex.groups(text, start, end)[Number(escaped)] ?? ''
    }),
  )
  return substitution.text
}

/** Replaces the match numbered `which`, or all for 0, and returns how many matches it met. */
function replaceMatches(
  regex: Regex,
  text: string,
  which: number,
  replace: (start: number, end: number) => string,
): number {
  let result = ''
  let copied = 0
  let count = 0
  let previousEnd = -1
  for (let from = 0; from <= text.length;) {
    const start = regex.find(text, from)
    if (start < 0) break
    const { end } = regex
    from = end > start ? end : findNextCharacter(text, end)
    // An empty match that touches the one before it doesn't count.
    if (end === previousEnd) continue
    previousEnd = end
    if (++count < which) continue
    result += text.slice(copied, start) + replace(start, end)
    checkLength(result.length)
    copied = end
    if (which > 0) break
  }
  substitution.text = countText(result + text.slice(copied))
  return count
}

function findNextCharacter(text: string, at: number): number {
  let next = at + 1
  while ((text.charCodeAt(next) & 0xc0) === 0x80 && matchesCharacters()) next++
  return next
}

function expand(replacement: string, matched: string): string {
  checkSteps(replacement.length * matched.length)
  return replacement.replace(specialInSub, escape => {
    if (escape === '&') return matched
    if (escape === '\\&') return '&'
    if (escape === '\\\\&') return `\\${matched}`
    if (escape === '\\\\\\&') return '\\&'
    const isPosix = currentHost().variable('POSIXLY_CORRECT') !== undefined
    return !isPosix && strikes('sub-keeps-backslashes') ? escape : '\\\\'
  })
}
