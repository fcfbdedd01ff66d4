// Subscripts and arithmetic in bash 3.2: nothing counts from the end, and quotes are not taken out.
import {
  forEachChild,
  type ArithmeticExpansionPart,
  type ArithmeticTernary,
  type Assignment,
  type ParameterExpansionPart,
  type SyntaxNode,
  type Word,
} from 'unbash'
import type { Span } from '../draft.js'
import type { Place } from '../place.js'
import { markAbort, spellInnerNote, spellMessage } from '../spelling.js'

const id = 'bash/no-negative-subscripts'
/** Counting back from an array's own length is the portable form. */
const fromLength = /^[\s$(]*\$\{#[^}]*\}\s*-\s*\w+[\s)]*$/

export function editSubscript(node: ParameterExpansionPart | Assignment, place: Place): void {
  const { draft } = place
  const { index } = node
  const slice = node.type === 'ParameterExpansion' && node.operation?.type === 'Slice' ? node.operation : undefined
  if (slice && hasOwnQuotes(draft.original(slice))) return keepQuotes(node, slice, place)
  if (!index) return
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

/** The branch that is not taken is still worked out, with 0 for every name, and so may divide by 0. */
export function editSkippedDivision({ consequent, alternate }: ArithmeticTernary, { draft }: Place): void {
  for (const [skipped, taken] of [
    [consequent, alternate],
    [alternate, consequent],
  ] as const) {
    const divisor = findDivisor(skipped)
    const text = divisor && draft.original(divisor)
    if (!divisor || !text || !/^\$?[a-z_]\w*$/i.test(text) || !draft.shows('bash/skipped-branch-divides', divisor))
      continue
    const zero = text.startsWith('$') ? text : '0'
    draft.surround(taken, `(${spellInnerNote('bash/skipped-branch-divides', skipped, draft)}1/(${zero}),`, ')')
  }
}

function findDivisor(node: SyntaxNode): SyntaxNode | undefined {
  let divisor: SyntaxNode | undefined =
    node.type === 'ArithmeticBinary' && '/%'.includes(node.operator) ? node.right : undefined
  if (node.type.startsWith('Arithmetic') && node.type !== 'ArithmeticWord')
    forEachChild(node, child => void (divisor ??= findDivisor(child)))
  return divisor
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
