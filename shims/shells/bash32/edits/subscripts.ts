// Subscripts and arithmetic in bash 3.2: nothing counts from the end, and quotes are not taken out.
import {
  forEachChild,
  type ArithmeticBinary,
  type ArithmeticExpansionPart,
  type ArithmeticTernary,
  type Assignment,
  type DoubleQuotedPart,
  type ParameterExpansionPart,
  type SyntaxNode,
  type Word,
} from 'unbash'
import type { Place } from './place.js'
import { markAbort, spellInnerNote, spellMessage } from './spelling.js'

const id = 'bash/no-negative-subscripts'
/** Counting back from an array's own length is the portable form. */
const fromLength = /^[\s$(]*\$\{#[^}]*\}\s*-\s*\w+[\s)]*$/

export function editSubscript(node: ParameterExpansionPart | Assignment, place: Place): void {
  const { draft } = place
  const { index } = node
  if (!index) return
  if (!mayBeNegative(index, place) || !draft.shows(id, node)) return
  // A subscript that is too far below zero is bad in any bash, and ends what the real one ends.
  const refusal = `$(_shport_aside note ${id} ${spellMessage(node.text)})-99999999999`
  const abort = node.type === 'Assignment' ? '' : markAbort
  const check = `\${BASH_VERSINFO[(_shport_index=${draft.edited(index)}+0)<0?0:9]+${abort}${refusal}}`
  draft.replace(index, `0${check}+_shport_index`)
}

/** There, a base with no digits after it is 0. */
export function editEmptyBase(node: ArithmeticExpansionPart, { draft }: Place): void {
  if (node.text.includes('10#$')) draft.replace(node, draft.edited(node).replace(/\b10#\$/g, '10#0$'))
}

/** Escaped, the quotes reach the arithmetic of any bash. Those in (( )), or in a subscript, are taken out. */
export function editQuotedOperand(node: DoubleQuotedPart, { draft, ancestors }: Place): void {
  const id = 'bash/quotes-in-arithmetic'
  const owner = ancestors.findLast(({ type }) => !/^(?:Word|Arithmetic(?:Word|Binary|Unary|Ternary|Group))$/.test(type))
  const isSubscript = draft.text[node.pos - 1] === '['
  if ((owner?.type !== 'ArithmeticExpansion' && owner?.type !== 'Slice') || isSubscript || !draft.shows(id, owner))
    return
  draft.replace(node, `${spellInnerNote(id, owner, draft)}\\"${draft.edited(node).slice(1, -1)}\\"`)
}

/** The part that is skipped is still worked out, with 0 for every name, and so may divide by 0. */
export function editSkippedDivision(node: ArithmeticTernary | ArithmeticBinary, { draft }: Place): void {
  const id = 'bash/skipped-branch-divides'
  const spellFault = (skipped: SyntaxNode): string => {
    const divisor = findDivisor(skipped)
    const text = divisor ? draft.original(divisor) : ''
    if (!/^\$?[a-z_]\w*$/i.test(text) || !draft.shows(id, skipped)) return ''
    return `${spellInnerNote(id, skipped, draft)}1/(${text.startsWith('$') ? text : 0}),`
  }
  if (node.type === 'ArithmeticTernary') {
    const [ifTrue, ifFalse] = [node.alternate, node.consequent].map(spellFault)
    if (ifTrue) draft.surround(node.consequent, `(${ifTrue}`, ')')
    if (ifFalse) draft.surround(node.alternate, `(${ifFalse}`, ')')
  } else if (node.operator === '&&' || node.operator === '||') {
    const fault = spellFault(node.right)
    if (fault) draft.surround(node.left, '((', node.operator === '||' ? `)?(${fault}1):0)` : `)?1:(${fault}0))`)
  }
}

function findDivisor(node: SyntaxNode): SyntaxNode | undefined {
  if (node.type === 'ArithmeticBinary' && '/%'.includes(node.operator)) return node.right
  let divisor: SyntaxNode | undefined
  if (/^Arithmetic(?:Binary|Unary|Group)$/.test(node.type))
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
