// What an edit may know about the surroundings of a node.
import type { Function as FunctionNode, SyntaxNode } from 'unbash'
import type { BashQuirkId } from '../../../tools/bash.js'
import type { Draft, Span } from './draft.js'

export interface Settings {
  /** It decides what a syntax error ends. A "file" is sourced, and a "string" goes to eval or trap. */
  kind: 'script' | 'file' | 'string' | 'substitution'
  /** The shell is in POSIX mode as it loads the code. */
  isPosix: boolean
  /** As the shell loads the code: its IFS, and whether set -x and set -u are on. */
  hasNoSpaceInIfs?: boolean
  isTraced?: boolean
  refusesUnset?: boolean
  /** It is sourced under set -e, by a command whose status is tested. */
  isTested?: boolean
  /** The host's bash can neither set $0, which then names an edited copy, nor unset BASHPID. */
  isOnBash4: boolean
  /** The quirks that `why` has switched off. */
  lifted: readonly string[]
}

/** bash 3.2 can't read the command that holds this. */
export interface Refusal extends Span {
  id: BashQuirkId
  message: string
  /** It is refused only while this shell option is as given. */
  only?: { option: 'extglob' | 'posix'; isOn: boolean }
}

export interface Place {
  draft: Draft
  settings: Settings
  /** Those of the script or substitution that is being read. */
  refusals: Refusal[]
  /** Where that script or substitution ends. */
  limit: number
  /** From the outermost node to the parent. */
  ancestors: readonly SyntaxNode[]
  /** In double quotes, or in a here-document. */
  isQuoted: boolean
}

export const refusesUnset = /\bset .*(?:-[a-zA-Z]*u|nounset)|^#!.* -[a-z]*u/
const loadsCode = /\b(?:source|eval|export -f)\b|(?:^|[\s;&|({])\. /

/** Only a script that stands alone can tell that set -u stays off. */
export function mayRefuseUnset({ draft, settings }: Place): boolean {
  return (
    settings.kind !== 'script' ||
    settings.refusesUnset === true ||
    draft.mentions(refusesUnset) ||
    draft.mentions(loadsCode)
  )
}

export function refuse({ draft, refusals }: Place, refusal: Refusal): void {
  if (draft.shows(refusal.id, refusal, true)) refusals.push(refusal)
}

export function findFunction({ ancestors }: Place): FunctionNode | undefined {
  return ancestors.findLast(node => node.type === 'Function')
}

/** The ancestors within the nearest function or substitution, nearest first. */
export function listNearAncestors({ ancestors }: Place): SyntaxNode[] {
  const boundary = ancestors.findLastIndex(({ type }) => type === 'Function' || type === 'Script')
  return ancestors.slice(boundary + 1).reverse()
}

/** Whether the code around a command looks at its status, so that set -e does not. */
export function isTested(command: Span, place: Place): boolean {
  return listNearAncestors(place).some(node => {
    if (node.type === 'AndOr') return command.pos < (node.commands.at(-1)?.pos ?? 0)
    if (node.type === 'Pipeline') return node.prefixes.some(({ type }) => type === 'Negation')
    return 'clause' in node && command.end <= node.clause.end
  })
}

/** Whether a command has a process of its own, in a pipeline or in the background. */
export function runsApart({ ancestors }: Place): boolean {
  const parent = ancestors.findLast(({ type }) => type !== 'Redirected')
  if (parent?.type === 'Pipeline') return parent.commands.length > 1
  return parent?.type === 'Statement' && parent.background === true
}
