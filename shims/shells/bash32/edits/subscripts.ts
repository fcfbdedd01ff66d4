// Subscripts and arithmetic in bash 3.2: nothing counts from the end, and quotes are not taken out.
import type { ArithmeticExpansionPart, Assignment, ParameterExpansionPart, Word } from 'unbash'
import type { Span } from '../draft.js'
import type { Place } from '../place.js'
import { markAbort, spellInnerNote, spellMessage } from '../spelling.js'

const id = 'bash/no-negative-subscripts'
/** Counting back from an array's own length is the portable form. */
const fromLength = /^[\s$(]*\$\{#[^}]*\}\s*-\s*\w+[\s)]*$/

export function editSubscript(node: ParameterExpansionPart | Assignment, place: Place): void {
  const { draft } = place
  const { index } = node
  if (!index) return
  if (node.type === 'ParameterExpansion' && hasOwnQuotes(index.text)) return keepQuotes(node, index, place)
  if (!mayBeNegative(index, place) || !draft.shows(id, node)) return
  // A subscript that is too far below zero is bad in any bash, and ends what the real one ends.
  const refusal = `$(_shport_aside note ${id} ${spellMessage(node.text)})-99999999999`
  const abort = node.type === 'Assignment' ? '' : markAbort
  const check = `\${BASH_VERSINFO[(_shport_index=${draft.edited(index)}+0)<0?0:9]+${abort}${refusal}}`
  draft.replace(index, `0${check}+_shport_index`)
}

export function editArithmetic(node: ArithmeticExpansionPart, place: Place): void {
  const inside = node.text.startsWith('$((')
    ? { pos: node.pos + '$(('.length, end: node.end - '))'.length }
    : { pos: node.pos + '$['.length, end: node.end - ']'.length }
  const written = place.draft.original(inside)
  if (hasOwnQuotes(written)) keepQuotes(node, inside, place)
  // There, a base with no digits after it is 0.
  else if (/^\s*10#\$/.test(written)) place.draft.replace(inside, place.draft.edited(inside).replace('10#', '10#0'))
}

/** Checking every subscript would slow loops, so only those are checked for which the code shows a minus sign. */
export function mayBeNegative({ text }: Word, { draft }: Place): boolean {
  if (/^\s*-\s*\d+\s*$/.test(text)) return !/^\s*-\s*0+\s*$/.test(text)
  if (fromLength.test(text) || /["'\n]/.test(text) || !/^[\s\w$(){}#[\]@*/%+-]+$/.test(text)) return false
  if (/(?<!-)-(?!-)/.test(text.replace(/\$\{[^}]*\}/g, ''))) return true
  const names = text.match(/(?<!\w)[a-z_]\w*/gi) ?? []
  return names.some(name => draft.mentions(String.raw`\b${name}=["$(\s]*-[\w$]`))
}

/** Those of a substitution inside it are that command's. */
function hasOwnQuotes(expression: string): boolean {
  return expression.includes('"') && !/\$\((?!\()|`|\$\{[^}]*"/.test(expression)
}

/** Escaped, the quotes reach the arithmetic of any bash. */
function keepQuotes(node: Span, inside: Span, { draft }: Place): void {
  if (!draft.shows('bash/quotes-in-arithmetic', node)) return
  const note = spellInnerNote('bash/quotes-in-arithmetic', node, draft)
  draft.replace(inside, draft.edited(inside).replaceAll('"', '\\"'))
  draft.surround(node, note)
}
