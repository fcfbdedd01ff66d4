// Info-ZIP's wildcards. They work on bytes, and * and ? match a slash too.
import { failAsUnsupported } from './status.js'

export type Matcher = (name: string) => boolean

/** A bracket with its negation and its members, or one character, perhaps escaped. */
const tokenPattern = /\[([!^]?)((?:\\[^]|[^\\\]])*)\]|\\?[^]/g
/** In a bracket: the last two members of a chain such as a-c-e, or a member alone, and a hyphen that is left over. */
const chainPattern = /(?:(?:\\[^]|[^\\-])-)*?(?:(\\[^]|[^\\-])-)?(\\[^]|[^\\-]|^-)(?!-[^])(-?)/g
const wildcards: Readonly<Record<string, string>> = { '*': '[^]*(?=[^])', '?': '[^]' }

export function hasWildcard(pattern: string): boolean {
  return /[*?[]/.test(pattern.replace(/\\[^]/g, ''))
}

export function toMatcher(pattern: string, ignoresCase: boolean): Matcher {
  const fold = (text: string): string => (ignoresCase ? text.replace(/[A-Z]/g, letter => letter.toLowerCase()) : text)
  const regex = new RegExp(`^${translate(pattern, text => escapeBytes(fold(text)))}$`)
  return name => regex.test(fold(name))
}

function translate(pattern: string, literal: (text: string) => string): string {
  let source = ''
  for (const { 0: token, 1: negation, 2: members, index } of pattern.matchAll(tokenPattern)) {
    const rest = pattern.slice(index + token.length)
    // After the last wildcard, if that is a star, a backslash is an ordinary character.
    if (token === '*' && !hasWildcard(rest)) return `${source}[^]*${literal(rest)}`
    if (token === '[' || token === '\\') return '[]'
    if (members !== undefined) source += `[${negation ? '^' : ''}${literal(expandRanges(members))}]`
    else source += wildcards[token] ?? literal(token.slice(-1))
  }
  return source
}

// Of a chain such as a-c-e only the last range counts, and one that ends in a hyphen is lost.
function expandRanges(members: string): string {
  if (members.includes('--')) failAsUnsupported(`the pattern [${members}]`)
  return [...members.matchAll(chainPattern)]
    .filter(([, , , hyphen]) => !hyphen)
    .map(([, first, last = '']) => {
      const [from = 0, to = 0] = [first ?? last, last].map(member => member.charCodeAt(member.length - 1))
      return String.fromCharCode(...Array.from({ length: to - from + 1 }, (_, i) => from + i))
    })
    .join('')
}

function escapeBytes(text: string): string {
  return text.replace(/\W/g, byte => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`)
}
