// The forms of ${...} that bash 3.2 lacks, or reads otherwise.
import type {
  DoubleQuotedPart,
  ParameterExpansionPart,
  ParameterReplaceOperation,
  ParameterSliceOperation,
  Word,
} from 'unbash'
import type { BashQuirkId } from '../../../tools/bash.js'
import type { Span } from './draft.js'
import { mayRefuseUnset, type Place } from './place.js'
import { markAbort, spellInnerNote, spellMessage, spellNote, spellWhenZero } from './spelling.js'
import { mayBeNegative } from './subscripts.js'

export function editExpansion(node: ParameterExpansionPart, place: Place): void {
  const { operation } = node
  if (!operation) return /^\$\{[@*]\}$/.test(node.text) ? editArguments(node, place) : editWholeArray(node, place)
  switch (operation.type) {
    case 'CaseModification':
      return editUnknownOperator('bash/no-case-conversion', node, place)
    case 'Unknown':
      if (operation.operator.startsWith('~')) editUnknownOperator('bash/no-case-conversion', node, place)
      return
    case 'Transform':
      return editUnknownOperator('bash/no-transformations', node, place)
    case 'Replace':
      return editReplacement(node, operation, place)
    case 'Slice':
      if (operation.length) editLength(node, operation.length, place)
      return editFromZero(node, operation, place)
    case 'Default':
      if (operation.operator.endsWith('?')) markAbortIn(node, operation.operator, place)
  }
}

/** Asks first whether IFS has a space, so that a usual one costs no process. */
export function editQuotedList(node: DoubleQuotedPart, { draft, isQuoted, settings }: Place): void {
  const id = 'bash/slice-is-one-word'
  const [part, other] = node.parts
  const isList = part?.type === 'ParameterExpansion' && !other && (part.index?.text ?? part.parameter) === '@'
  if (isQuoted || !isList || !/^(?:Slice|Replace|Remove)$/.test(part.operation?.type ?? '')) return
  if (
    !(settings.hasNoSpaceInIfs || draft.mentions(setsSeparators)) ||
    node.text.includes('\n') ||
    !draft.shows(id, node)
  )
    return
  const list = draft.edited(node)
  const isJoined = `_shport_joined=0\${IFS:+\${_shport_spaceless[0\${IFS//[^ ]}]+$(_shport_aside count ${list})}}>1`
  const joined = `"$(${spellNote(id, node.text)}; _shport_aside join ${list})"`
  draft.replace(node, `\${BASH_VERSINFO[(${isJoined})?0:9]+${joined}}\${BASH_VERSINFO[_shport_joined?9:0]+${list}}`)
}

/** An assignment that outlasts its command. */
export const setsSeparators = /\bIFS=(?:\$?'[^']*'|"[^"]*"|\\.|[^\s;&'"\\])+[ \t]*(?:[\n;&#]|\w+=|$)|\blocal\b.*\bIFS=/

/** After a subscript, bash 3.2 ignores what it does not know. */
function editUnknownOperator(id: BashQuirkId, node: ParameterExpansionPart, { draft }: Place): void {
  const { operation = node, index } = node
  if (!draft.shows(id, node)) return
  const note = spellInnerNote(id, node, draft)
  const start = draft.edited({ pos: node.pos, end: operation.pos })
  const rest = draft.original({ pos: operation.pos, end: node.end })
  // No bash takes a blank there. The nesting keeps the rest of the word out of its complaint.
  draft.replace(node, index ? `${note}${start}}` : `${markAbort}${note}\${BASH_VERSINFO+${start} ${rest}}`)
}

function editWholeArray(node: ParameterExpansionPart, place: Place): void {
  const { prefix, index, parameter } = node
  if (prefix || (index?.text !== '@' && index?.text !== '*') || parameter.startsWith('BASH_VERSINFO')) return
  const isGuarded = place.ancestors.some(outer => outer.type === 'ParameterExpansion' && outer.parameter === parameter)
  if (!isGuarded) abortIfEmpty('bash/empty-array-is-unset', node, `${parameter}[${index.text}]`, place)
}

function editArguments(node: ParameterExpansionPart, place: Place): void {
  if (place.ancestors.every(({ type }) => type !== 'Default'))
    abortIfEmpty('bash/braced-arguments-are-unset', node, node.parameter, place)
}

/**
 * Loops pay for each character here, so the rest of the check is in the prologue's _shport_lax. bash 5.2 would parse a
 * $(...) at every pass, but not backquotes.
 */
function abortIfEmpty(id: BashQuirkId, node: Span, list: string, place: Place): void {
  if (!place.draft.shows(id, node) || !mayRefuseUnset(place)) return
  const abort = `\`${spellNote(id, `\${${list}}`)}\`\${${list}?unbound variable}`
  place.draft.surround(node, spellWhenZero(`\${${list}+9}+0?9:_shport_lax`, abort))
}

/** BASH_COMPAT has the host's bash keep the quotes, so that is only recorded. */
function editReplacement(node: ParameterExpansionPart, operation: ParameterReplaceOperation, place: Place): void {
  const { draft, isQuoted } = place
  const { replacement } = operation
  if (editQuotedSlash(node, operation, place)) return
  const literal = (replacement.parts ?? [replacement]).filter(({ type }) => !/Expansion$|AnsiC/.test(type))
  const keepsQuotes = literal.some(({ text }) => /["']|\\/.test(text.replace(/\\[$`"\\\n]/g, '')))
  if (isQuoted && keepsQuotes && draft.shows('bash/replacement-keeps-quotes', node))
    draft.surround(node, spellInnerNote('bash/replacement-keeps-quotes', node, draft))
}

/** Says whether the pattern is cut inside its quotes. The rest of it then starts the new text. */
function editQuotedSlash(node: ParameterExpansionPart, { pattern }: ParameterReplaceOperation, place: Place): boolean {
  const id = 'bash/pattern-ends-at-quoted-slash'
  const { draft, isQuoted } = place
  const quoted = pattern.parts?.find(({ type, text }) => /^(?:Single|Double)Quoted$/.test(type) && text.includes('/'))
  const [, start, mark, rest = ''] = /^((["'])(?:[^\\/{(]|\$\{\w+\})*)\/([^\\]*)\2$/.exec(quoted?.text ?? '') ?? []
  if (!quoted || start === undefined || !draft.shows(id, node)) return false
  const after = draft.edited({ pos: quoted.end, end: node.end - 1 })
  const stray = isQuoted ? `$(builtin printf '\\${mark?.charCodeAt(0).toString(8)}')` : ''
  draft.replace({ pos: quoted.pos, end: node.end - 1 }, `${start}${mark}/${rest}${stray}${after}`)
  draft.surround(node, spellInnerNote(id, node, draft))
  return true
}

/** A length that is too far below zero is an error in any bash. */
function editLength(node: ParameterExpansionPart, length: Word, place: Place): void {
  const id = 'bash/no-negative-subscripts'
  const { draft } = place
  if (/^[@*]$/.test(node.index?.text ?? node.parameter) || !mayBeNegative(length, place) || !draft.shows(id, node))
    return
  const message = spellMessage('substring expression < 0')
  // In a here-document, bash 5.2 misreads a $(...) here.
  const refusal = `\`_shport_aside refuse ${id} ${spellMessage(node.text)} 0 ${message}\``
  const written = draft.edited(length)
  const check = `\${BASH_VERSINFO[(_shport_index=${written}+0)<0?0:9]+${refusal}-99999999999}`
  draft.replace(length, `0${check}+_shport_index`)
}

function editFromZero(
  node: ParameterExpansionPart,
  { offset, length }: ParameterSliceOperation,
  { draft }: Place,
): void {
  const id = 'bash/slice-leaves-out-zero'
  if (!/^[@*]$/.test(node.parameter) || !/^ *0? *$/.test(offset.text) || !draft.shows(id, node)) return
  draft.replace({ pos: node.parameterEnd, end: offset.end }, ':1')
  if (length) draft.surround(length, '(_shport_index=', ')-(_shport_index>1)')
  draft.surround(node, spellInnerNote(id, node, draft))
}

/** The mark must come first, since today's bash sets $? before it expands the message. */
function markAbortIn(node: ParameterExpansionPart, operator: string, { draft }: Place): void {
  if (node.index || node.prefix || !draft.holds('bash/abort-has-status-zero')) return
  draft.surround(node, spellWhenZero(`\${${node.parameter}${operator.replace('?', '+')}9}+0`, markAbort))
}
