// The shell's own variables. The prologue unsets those that it can, and the others get other names.
import type { Assignment, ParameterExpansionPart, SimpleExpansionPart, SyntaxNode, Word } from 'unbash'
import type { Span } from '../draft.js'
import { findFunction, type Place } from '../place.js'
import { markAbort, oldVersionInfo, spellFlagIndex, spellInnerNote, spellWhenZero } from '../spelling.js'

const id = 'bash/no-newer-variables'
const unsetByPrologue = /^(?:BASHPID|EPOCHSECONDS|EPOCHREALTIME|SRANDOM)$/
const renamed = /\bBASH(?:_VERSINFO|OPTS|_ALIASES|_ARGV0|_CMDS|_COMPAT|_XTRACEFD)\b/g
const trapOnExit = /\btrap\s[^]*\s(?:EXIT|exit|0)\b/
const refusesUnset = /\bset .*(?:-[a-zA-Z]*u|nounset)|^#!.* -[a-z]*u/
const takesNames = /^(?:declare|export|let|local|readonly|typeset|unset)$/

export function editVariable(node: SimpleExpansionPart | ParameterExpansionPart, place: Place): void {
  const { draft, settings } = place
  const isSimple = node.type === 'SimpleExpansion'
  const name = isSimple ? node.text.slice(1) : node.parameter
  const nameEnd = isSimple ? node.end : node.parameterEnd
  const isPlain = isSimple || (!node.operation && !node.prefix && !node.index)
  if (name === '0' && settings.hasFixedZero) {
    if (isPlain) draft.replace(node, '${_shport_zero-$0}')
    else draft.replace({ pos: nameEnd - 1, end: nameEnd }, '_shport_zero')
  } else if (name === 'BASH_COMMAND' && (isPlain || /^\$\{BASH_COMMAND:?-\}$/.test(node.text))) {
    draft.replace(node, '${_shport_written[0$BASH_COMMAND]-$BASH_COMMAND}')
  } else if (unsetByPrologue.test(name)) {
    const hasFallback = !isSimple && node.operation?.type === 'Default'
    const isOwn = draft.text.includes(`${name}=`)
    if (!hasFallback && !isOwn && draft.shows(id, node)) draft.surround(node, spellInnerNote(id, node, draft))
  } else {
    rename({ pos: nameEnd - name.length, end: nameEnd }, place)
    if (isPlain) markAbortIfUnset(node, name, place)
  }
}

/** Only what the code never sets is checked, and only where a trap on EXIT may hide the abort. */
function markAbortIfUnset(node: Span, name: string, place: Place): void {
  const { draft } = place
  if (!/^\w+$/.test(name) || name === '0' || name.startsWith('BASH')) return
  if (!draft.mentions(trapOnExit) || !draft.mentions(refusesUnset) || !draft.holds('bash/abort-has-status-zero')) return
  if (/^\d/.test(name) ? findFunction(place) : draft.mentions(String.raw`(?<![\w$\{])${name}\b`)) return
  draft.surround(node, spellWhenZero(`\${${name}+9}+${spellFlagIndex('u')}`, markAbort))
}

export function editAssignedName({ pos, name }: Assignment, place: Place): void {
  rename({ pos, end: pos + name.length }, place)
}

/** Arithmetic and some builtins take a variable's name with no "$". */
export function editBareName(node: SyntaxNode, place: Place): void {
  if (node.type === 'ArithmeticWord' && !node.parts) return rename(node, place)
  if (node.type === 'Word' && !/[$`]/.test(node.text) && standsForName(node, place)) rename(node, place)
}

function standsForName(word: Word, { ancestors }: Place): boolean {
  const parent = ancestors.at(-1)
  if (parent?.type === 'TestBinary') return parent.operator.startsWith('-')
  return parent?.type === 'Command' && takesNames.test(parent.name?.text ?? '') && word !== parent.name
}

function rename(span: Span, { draft }: Place): void {
  const written = draft.original(span)
  if (!written.includes('BASH')) return
  const edited = written.replace(renamed, name => {
    if (name === 'BASH_VERSINFO') return draft.holds('bash/version') ? oldVersionInfo : name
    return draft.shows(id, span) ? `_shport_no_${name}` : name
  })
  if (edited !== written) draft.replace(span, edited)
}
