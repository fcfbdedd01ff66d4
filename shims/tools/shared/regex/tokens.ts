// A regular expression as a list of what its parts mean, and the ways to write that for GNU's tools.

export interface Token {
  /** An `escape` is one that GNU has too, such as \w or \1. A `setting` is Perl's, such as (?i). */
  kind: 'plain' | 'bracket' | 'any' | 'escape' | 'start' | 'end' | 'open' | 'close' | 'or' | 'repeat' | 'setting'
  /** A plain character is itself. Any other is as an extended expression has it. */
  text: string
}

// A class's name is bounded, or each "[:" that is never closed would be a search to the end.
const bracketExpression = /^\[(?=(\^?\]?))\1(?:\[([:.=]).{0,32}?\2\]|[^\]])*\]/s
const perlBoundaries: Readonly<Record<string, string>> = { '\\<': '\\b(?=\\w)', '\\>': '\\b(?<=\\w)' }

/** The bracket expression at the start of the text, if a whole one is there. */
export function matchBracket(text: string): string | undefined {
  return text.startsWith('[') && text.includes(']') ? bracketExpression.exec(text)?.[0] : undefined
}

export function isLazy({ kind, text }: Token): boolean {
  return kind === 'repeat' && /.\?$/.test(text)
}

/** Only a matcher of Perl's kind can run these. */
export function needsPerl(tokens: readonly Token[]): boolean {
  const hasReference = tokens.some(({ kind, text }) => kind === 'escape' && /\d/.test(text))
  const isPerlGroup = ({ kind, text }: Token): boolean =>
    kind === 'open' && text !== '(' && (hasReference || text !== '(?:')
  return tokens.some(token => token.kind === 'setting' || isLazy(token) || isPerlGroup(token))
}

/** It matches the empty string at any place. One with a reference or an anchor is not judged. */
export function canBeEmpty(tokens: readonly Token[]): boolean {
  if (tokens.some(({ kind }) => ['escape', 'start', 'end'].includes(kind))) return false
  const outline = tokens.map(({ kind, text }) => (['plain', 'bracket', 'any'].includes(kind) ? 'x' : text))
  return new RegExp(`^(?:${outline.join('')})$`).test('')
}

export function writeExtended(tokens: readonly Token[]): string {
  return tokens
    .map(({ kind, text }) => (kind === 'plain' ? escapeExtended(text) : kind === 'open' ? '(' : text))
    .join('')
}

export function writeBasic(tokens: readonly Token[]): string {
  const write = ({ kind, text }: Token): string => {
    if (kind === 'plain') return text.replace(/[\\.[*^$]/, '\\$&')
    return ['open', 'close', 'or', 'repeat'].includes(kind) ? text.replace(/[(){}|+?]/g, '\\$&') : text
  }
  return tokens.map(write).join('')
}

export function writePerl(tokens: readonly Token[]): string {
  const write = ({ kind, text }: Token): string => {
    if (kind === 'plain') return escapeExtended(text)
    return kind === 'bracket' ? text.replaceAll('\\', '\\\\') : (perlBoundaries[text] ?? text)
  }
  return tokens.map(write).join('')
}

function escapeExtended(character: string): string {
  return character.replace(/[\\.[*^$+?|(){]/, '\\$&')
}
