// The shell's own variables. The prologue unsets those that it can, and the others get other names.
import type { Assignment, ParameterExpansionPart, SimpleExpansionPart, SyntaxNode, Word } from 'unbash'
import type { Span } from './draft.js'
import { refusesUnset, type Place } from './place.js'
import { markAbort, oldVersionInfo, spellFlagIndex, spellInnerNote, spellWhenZero } from './spelling.js'

const id = 'bash/no-newer-variables'
const unsetByPrologue = /^(?:BASHPID|EPOCHSECONDS|EPOCHREALTIME|SRANDOM)$/
const renamed = /\bBASH(?:_VERSINFO|OPTS|_ALIASES|_ARGV0|_CMDS|_COMPAT|_XTRACEFD)\b/g
const trapOnExit = /\btrap\s[^]*\s(?:EXIT|exit|0)\b/
const takesNames = /^(?:declare|export|let|local|readonly|typeset|unset)$/

export function editVariable(node: SimpleExpansionPart | ParameterExpansionPart, place: Place): void {
  const { draft, settings } = place
  const isSimple = node.type === 'SimpleExpansion'
  const name = isSimple ? node.text.slice(1) : node.parameter
  const nameEnd = isSimple ? node.end : node.parameterEnd
  const nameSpan = { pos: nameEnd - name.length, end: nameEnd }
  const isPlain = isSimple || (!node.operation && !node.prefix && !node.index)
  if (name === '0' && settings.isOnBash4) {
    if (isPlain) draft.replace(node, '${_shport_zero-$0}')
    else draft.replace(nameSpan, '_shport_zero')
  } else if (name === 'BASH_COMMAND' && (isPlain || /^\$\{BASH_COMMAND:?-\}$/.test(node.text))) {
    draft.replace(node, '${_shport_written[0$BASH_COMMAND]-$BASH_COMMAND}')
  } else if (unsetByPrologue.test(name)) {
    const hasFallback = !isSimple && node.operation?.type === 'Default'
    const isOwn = draft.text.includes(`${name}=`)
    if (name === 'BASHPID' && settings.isOnBash4 && !isOwn && draft.holds(id))
      draft.replace(nameSpan, '_shport_no_BASHPID')
    if (!hasFallback && !isOwn && draft.shows(id, node)) draft.surround(node, spellInnerNote(id, node, draft))
  } else {
    rename(nameSpan, place)
    if (!mayBeUnset(name, place)) return
    if (isPlain) markAbortIfUnset(node, name, place)
    else if (!node.prefix && !node.index && /^(?:Remove|Replace|Slice)$/.test(node.operation?.type ?? ''))
      spareIfUnset(node, name, place)
  }
}

/** Checking every variable would slow loops, so only what the code never sets is, and only beside set -u. */
function mayBeUnset(name: string, place: Place): boolean {
  const { draft } = place
  if (!/^\w+$/.test(name) || name === '0' || name.startsWith('BASH') || !draft.mentions(refusesUnset)) return false
  return /^\d/.test(name) || !draft.mentions(String.raw`(?<![\w$\{])${name}\b`)
}

function markAbortIfUnset(node: Span, name: string, { draft }: Place): void {
  if (draft.mentions(trapOnExit) && draft.holds('bash/abort-has-status-zero'))
    draft.surround(node, spellWhenZero(`\${${name}+9}+0`, spellWhenZero(spellFlagIndex('u'), markAbort)))
}

/** Inside ${...} in double quotes, quotes and backslashes would be read once more. */
function spareIfUnset(node: Span, name: string, { draft }: Place): void {
  if (!/["'\\]/.test(draft.edited(node)) && draft.holds('bash/trimming-ignores-nounset'))
    draft.surround(node, `\${${name}+`, '}')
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
