// Other systems' regular expressions, rewritten to mean the same to GNU's tools.
import type { Quirk } from '../../quirk.js'
import { bsd, everywhere, strict } from '../../where.js'
import { refuseIf, type Context } from '../../wrapper/model.js'

const source = "FreeBSD's lib/libc/regex/regcomp.c; Apple's Libc, regex/TRE; POSIX.1-2017, Regular Expressions"

export const regexQuirks: readonly Quirk[] = [
  {
    id: 'regex/no-gnu-operators',
    on: everywhere,
    isCertain: true,
    source,
    explanation: 'In a basic regular expression, {system} takes \\+, \\? and \\| as plain characters.',
    portable: 'Use \\{1,\\} and \\{0,1\\}, or an extended expression.',
  },
  {
    id: 'regex/letter-escapes-are-letters',
    on: { macos: '*', ...strict },
    isCertain: true,
    source,
    explanation: '{system} takes \\s, \\w, \\b and the like as plain letters.',
    portable: 'Use a class, such as [[:space:]] or [[:alnum:]_], or the character itself.',
  },
  {
    id: 'regex/letter-escapes-refused',
    on: { freebsd: '*' },
    isCertain: true,
    source,
    explanation: '{system} refuses an escaped letter, such as \\s, \\w or \\b.',
    portable: 'Use a class, such as [[:space:]] or [[:alnum:]_].',
  },
  {
    id: 'regex/no-word-anchors',
    on: { macos: '*', posix: '*' },
    isCertain: true,
    source,
    explanation: '{system} takes \\< and \\> as plain characters.',
    portable: 'Match the neighbouring character, as in [^[:alnum:]_].',
  },
  {
    id: 'regex/bracket-word-anchors',
    on: bsd,
    source,
    explanation: '{system} has [[:<:]] and [[:>:]] for the ends of a word, which GNU lacks.',
    portable: 'Match the neighbouring character, as in [^[:alnum:]_].',
  },
  {
    id: 'regex/no-empty-alternative',
    on: { macos: '*', posix: '*' },
    isCertain: true,
    source,
    explanation: '{system} refuses an empty alternative, as in (a|).',
    portable: 'Write (a)? instead.',
  },
  {
    id: 'regex/no-classes',
    on: { solaris: '*' },
    isCertain: true,
    source: 'OpenSolaris lib/libgen/common/reg_compile.c and cmd/egrep/egrep.y',
    explanation: '{system} has no classes such as [[:space:]], and reads one as a plain bracket and a ].',
    portable: 'List the characters, as in [0-9].',
  },
  {
    id: 'regex/no-extended-intervals',
    on: { solaris: '*' },
    isCertain: true,
    source: 'OpenSolaris cmd/egrep/egrep.y',
    explanation: "{system}'s egrep takes braces as plain characters.",
    portable: 'Repeat the expression, or use \\{m,n\\} with grep.',
  },
  {
    id: 'regex/no-repeated-groups',
    on: { solaris: '*' },
    isCertain: true,
    source: "OpenSolaris lib/libgen/common/reg_compile.c; Autoconf's manual, Limitations of Usual Tools",
    explanation: '{system} takes * after \\) as a plain star.',
    portable: 'Use egrep or nawk, or a loop in sed.',
  },
  {
    id: 'regex/enhanced-escapes',
    on: { macos: '*' },
    source,
    explanation: "In {system}'s enhanced expressions \\d is a digit and \\t a tab, which GNU's grep takes as letters.",
    portable: 'Use [0-9], or the character itself.',
  },
]

export interface RegexSyntax {
  extended: boolean
  /** It has GNU's operators and escapes. */
  enhanced?: boolean
  errorStatus: number
}

// A class's name is bounded, or each "[:" that is never closed would be a search to the end.
const bracketExpression = /^\[\^?\]?(?:\[([:.=]).{0,32}?\1\]|[^\]])*\]/s
const enhancedEscapes: Record<string, string> = {
  d: '[0-9]',
  D: '[^0-9]',
  t: '\t',
  r: '\r',
  f: '\f',
  e: '\x1b',
  a: '\x07',
}

/** The bracket expression at the start of the text, if a whole one is there. */
export function matchBracket(text: string): string | undefined {
  return text.startsWith('[') && text.includes(']') ? bracketExpression.exec(text)?.[0] : undefined
}

export function translateRegex(regex: string, syntax: RegexSyntax, context: Context): string {
  const tokens = splitTokens(regex)
  const isEmptyAround = (index: number): boolean =>
    [undefined, '(', '|'].includes(tokens[index - 1]) || [undefined, ')'].includes(tokens[index + 1])
  if (syntax.extended && tokens.some((text, index) => text === '|' && isEmptyAround(index))) {
    refuseIf(context, 'regex/no-empty-alternative', 'empty (sub)expression', syntax.errorStatus)
  }
  return tokens
    .map((text, index) => {
      if (/^\[.*\[:[a-z]+:\]/s.test(text) && context.shows('regex/no-classes'))
        return text.replace(/\[:([a-z]+):\]/, ':$1[]')
      if (text === '{' && syntax.extended && context.shows('regex/no-extended-intervals')) return '[{]'
      if (text === '*' && !syntax.extended && tokens[index - 1] === '\\)' && context.shows('regex/no-repeated-groups'))
        return '[*]'
      if (/^\[\[:[<>]:\]\]$/.test(text) && context.shows('regex/bracket-word-anchors')) return `\\${text.charAt(3)}`
      return /^\\./s.test(text) ? (translateEscape(text.slice(1), syntax, context) ?? text) : text
    })
    .join('')
}

/** A character that stands for itself in any regular expression. */
export function escapeLiteral(character: string): string {
  return /[\\^\]]/.test(character) ? `\\${character}` : /[.[*+?|(){}$]/.test(character) ? `[${character}]` : character
}

function splitTokens(regex: string): string[] {
  const tokens: string[] = []
  for (let rest = regex; rest !== '';) {
    const token =
      /^\[\[:[<>]:\]\]/.exec(rest)?.[0] ?? matchBracket(rest) ?? /^(?:\\x[0-9A-Fa-f]{2}|\\.|.)/s.exec(rest)?.[0] ?? rest
    tokens.push(token)
    rest = rest.slice(token.length)
  }
  return tokens
}

function translateEscape(
  escaped: string,
  { extended, enhanced, errorStatus }: RegexSyntax,
  context: Context,
): string | undefined {
  if (enhanced) {
    const meaning =
      escaped.length > 1 ? escapeLiteral(String.fromCharCode(parseInt(escaped.slice(1), 16))) : enhancedEscapes[escaped]
    return meaning !== undefined && context.shows('regex/enhanced-escapes') ? meaning : undefined
  }
  if (/^[+?|]$/.test(escaped)) return !extended && context.shows('regex/no-gnu-operators') ? escaped : undefined
  if (/^[<>]$/.test(escaped)) return context.shows('regex/no-word-anchors') ? escaped : undefined
  if (!/^[A-Za-z'`]/.test(escaped)) return undefined
  refuseIf(context, 'regex/letter-escapes-refused', 'RE error: trailing backslash (\\)', errorStatus)
  return context.shows('regex/letter-escapes-are-letters') ? escaped : undefined
}
