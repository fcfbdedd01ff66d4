// Splits what follows "ok 1" into a name and a directive. Producers of TAP disagree most about this.
import type { NamedResult } from '../../reports/assemble.js'
import type { SuiteKind } from '../../reports/model.js'
import { findMissingPrereqs } from './skip-reason.js'

export interface Grammar {
  /** Git's family escapes nothing in a title, and prints only its own fixed directives. */
  titlesAreLiteral: boolean
  /** TAP 14 also escapes the backslash. */
  escapesBackslash: boolean
}

export function chooseGrammar(kind: SuiteKind | undefined): Grammar {
  return { titlesAreLiteral: kind === 'git' || kind === 'sharness' || kind === 'git-fork', escapesBackslash: false }
}

// Git's family puts the name where TAP puts the reason: "ok 2 # skip NAME (missing PERL)".
const gitSkip = /^# skip (.*) \((missing (?:\S*(?: of \S+)?)|GIT_SKIP_TESTS|SKIP_TESTS|--run)\)$/s
const gitBreakage = /^(.*?) ?# TODO known breakage(?: vanished)?$/s
const oldBatsSkip = /^# skip \(([^)]*)\) (.+)$/s
const standardDirective = /(?:^|\s)#\s*(?:(skip)\S*|todo\b:?)\s*(.*)$/is

export function readTestPoint(ok: boolean, text: string, grammar: Grammar): NamedResult {
  const plainStatus = ok ? 'pass' : 'fail'
  if (!text.includes('#')) return { name: readName(text, grammar), status: plainStatus }

  const [, skipped, gitReason] = gitSkip.exec(text) ?? []
  if (ok && skipped !== undefined && gitReason !== undefined) {
    return { name: unescape(skipped.trim(), grammar), status: 'skip', reason: gitReason.trim(), missing: findMissingPrereqs(gitReason, 'library') }
  }
  const [, broken] = gitBreakage.exec(text) ?? []
  if (broken !== undefined && (grammar.titlesAreLiteral || !/\\# TODO known[ a-z]*$/.test(text))) return { name: readName(broken, grammar), status: ok ? 'fixed' : 'todo' }

  if (grammar.titlesAreLiteral) {
    // Early forks give no reason, and a title of several lines carries it off to the last one.
    if (ok && text.startsWith('# skip ')) return { name: text.slice('# skip '.length).trim(), status: 'skip', missing: [] }
    if (text.startsWith('- ')) return { name: readName(text, grammar), status: plainStatus }
  }
  const [, batsReason, batsName] = oldBatsSkip.exec(text) ?? []
  if (ok && batsName !== undefined) return describeSkip(batsName, batsReason)

  const directive = standardDirective.exec(text)
  if (!directive) return { name: readName(text.replace(/\s# time=[\d.]+m?s$/, ''), grammar), status: plainStatus }
  const name = readName(text.slice(0, directive.index), grammar)
  const reason = unescape(directive[2] ?? '', grammar) || undefined
  if (directive[1]) return describeSkip(name, reason)
  return { name, status: ok ? 'fixed' : 'todo', ...reason && { reason } }
}

function describeSkip(name: string, reason: string | undefined): NamedResult {
  return { name, status: 'skip', ...reason && { reason }, missing: findMissingPrereqs(reason ?? '', 'free text') }
}

function readName(text: string, grammar: Grammar): string {
  return unescape(text.replace(/^-(?:\s|$)/, '').trim(), grammar)
}

function unescape(text: string, { titlesAreLiteral, escapesBackslash }: Grammar): string {
  if (titlesAreLiteral) return text
  return text.replace(escapesBackslash ? /\\([#\\])/g : /\\(#)/g, '$1')
}
