// Splits what follows "ok 1" into a name and a directive. Producers of TAP disagree most about this.
import type { NamedResult } from '../../reports/assemble.js'
import type { SuiteKind } from '../../reports/model.js'
import { findMissingPrereqs } from './skip-reason.js'

/**
 * - git: nothing in a title is escaped, and the only directives are the library's own.
 * - shport: as Git's, but "#" is escaped.
 * - loose: TAP that gives no version, or 13. It may escape "#".
 * - tap14: both "#" and the backslash are escaped.
 */
export type TapGrammar = 'git' | 'shport' | 'loose' | 'tap14'

export function chooseGrammar(kind: SuiteKind | undefined): TapGrammar {
  if (kind === 'git' || kind === 'sharness' || kind === 'git-fork') return 'git'
  return kind === 'shport' ? 'shport' : 'loose'
}

// Git's family puts the name where TAP puts the reason: "ok 2 # skip NAME (missing PERL)".
const gitSkip = /^# skip (.*) \((missing (?:\S*(?: of \S+)?)|GIT_SKIP_TESTS|SKIP_TESTS|--run)\)$/s
const gitBreakage = /^(.*?) ?# TODO known breakage(?: vanished)?$/s
const escapedBreakage = /\\# TODO known[ a-z]*$/
const timeNote = /\s# time=[\d.]+m?s$/
const oldBatsSkip = /^# skip \(([^)]*)\) (.+)$/s

// "#12" and "page#top" delimit nothing. An escaped backslash counts as a blank.
const delimiter = /#(?=\s|skip|todo)(?<=(?:^|\s|(?<!\\)(?:\\\\)+)#)/i
const delimiterAfterBlank = /(?<=^|\s)#(?=\s|skip|todo)/i
const laterSkip = /(?<=\s)#\s*skip/i
const tap14Directive = /^#\s*(?:(skip)|todo)\S*\s*(.*)$/is
const looseDirective = /^#\s*(?:(skip)\S*|todo\b:?)\s*(.*)$/is

export function readTestPoint(ok: boolean, text: string, grammar: TapGrammar): NamedResult {
  const plainStatus = ok ? 'pass' : 'fail'
  if (!text.includes('#')) return { name: readName(text, grammar), status: plainStatus }
  const special = readLibraryForm(ok, text, grammar)
  if (special) return special

  const directive = findDirective(ok, text, grammar)
  if (!directive) return { name: readName(text.replace(timeNote, ''), grammar), status: plainStatus }
  const name = readName(text.slice(0, directive.at), grammar)
  const reason = unescape(directive.reason, grammar) || undefined
  if (directive.isSkip) return describeSkip(name, reason)
  return { name, status: ok ? 'fixed' : 'todo', ...(reason && { reason }) }
}

export function describeSkip(name: string, reason: string | undefined): NamedResult {
  return { name, status: 'skip', ...(reason && { reason }), missing: findMissingPrereqs(reason ?? '', 'free text') }
}

export function unescape(text: string, grammar: TapGrammar): string {
  if (grammar === 'git') return text
  return text.replace(grammar === 'tap14' ? /\\([#\\])/g : /\\(#)/g, '$1')
}

/** The forms that only Git's family and old bats print. A log may not say that it is theirs. */
function readLibraryForm(ok: boolean, text: string, grammar: TapGrammar): NamedResult | undefined {
  const [, skipped, gitReason] = gitSkip.exec(text) ?? []
  if (ok && skipped !== undefined && gitReason !== undefined) {
    const missing = findMissingPrereqs(gitReason, 'library')
    return { name: unescape(skipped.trim(), grammar), status: 'skip', reason: gitReason.trim(), missing }
  }
  if (grammar === 'tap14') return undefined

  const [, broken] = gitBreakage.exec(text) ?? []
  if (broken !== undefined && (grammar === 'git' || !escapedBreakage.test(text))) {
    return { name: readName(broken, grammar), status: ok ? 'fixed' : 'todo' }
  }
  if (grammar === 'git') {
    // Early forks give no reason, and a title of several lines carries it off to the last one.
    if (ok && text.startsWith('# skip ')) return describeSkip(text.slice('# skip '.length).trim(), undefined)
    if (text.startsWith('- ')) return { name: readName(text, grammar), status: ok ? 'pass' : 'fail' }
  }
  const [, batsReason, batsName] = oldBatsSkip.exec(text) ?? []
  return ok && batsName !== undefined ? describeSkip(batsName, batsReason) : undefined
}

interface Directive {
  at: number
  isSkip: boolean
  reason: string
}

/** Only the first delimiter can start a directive. */
function findDirective(ok: boolean, text: string, grammar: TapGrammar): Directive | undefined {
  const directive = grammar === 'tap14' ? tap14Directive : looseDirective
  const readAt = (at: number): Directive | undefined => {
    const match = at < 0 ? null : directive.exec(text.slice(at))
    return match ? { at, isSkip: match[1] !== undefined, reason: match[2] ?? '' } : undefined
  }
  const isOfGitsFamily = grammar === 'git' || grammar === 'shport'
  const first = readAt(text.search(isOfGitsFamily ? delimiterAfterBlank : delimiter))
  // Before TAP 14 few scripts escape a name. Believing their later "# SKIP" after "ok" can hide no failure.
  return first ?? (ok && grammar !== 'tap14' ? readAt(text.search(laterSkip)) : undefined)
}

function readName(text: string, grammar: TapGrammar): string {
  return unescape(text.replace(/^-(?:\s|$)/, '').trim(), grammar)
}
