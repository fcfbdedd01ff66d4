// The awk of 1977 keeps patterns, conditions and values apart. These checks refuse what later awks let mix.
import { holds } from './dialect.js'
import type { Lexer } from './lexer.js'
import type { Expression } from './syntax.js'

const longestString = 148

export function checkOldPattern(node: Expression, lexer: Lexer): void {
  if (!holds('old-patterns')) return
  for (const test of simpleTests(node)) {
    if (isRelation(test)) checkOldCondition(test, lexer)
    else if (test.kind !== 'regex')
      lexer.failIf('old-patterns', 'a pattern must be a comparison or a regular expression')
  }
}

export function checkOldCondition(node: Expression, lexer: Lexer): void {
  if (!holds('old-expressions')) return
  for (const test of simpleTests(node)) {
    if (test.kind === 'match' && test.right.kind !== 'regex')
      lexer.failIf('old-expressions', `${test.operator} needs a /regular expression/`)
    for (const value of testedValues(test)) checkOldValue(value, lexer)
  }
}

export function checkOldValue(node: Expression, lexer: Lexer): void {
  if (!holds('old-expressions')) return
  if (node.kind === 'getline' && node.from) lexer.failIf('old-getline', 'getline reads only the main input')
  if (node.kind === 'string' && node.value.length > longestString) lexer.failIf('old-limits', 'the string is too long')
  const operands = oldOperands(node)
  if (!operands) lexer.failIf('old-expressions', `${describe(node)} is not allowed here`)
  for (const operand of operands ?? []) checkOldValue(operand, lexer)
}

/** What is left when !, &&, || and parentheses are taken off. */
function simpleTests(node: Expression): Expression[] {
  if (node.kind === 'logical') return [node.left, node.right].flatMap(simpleTests)
  if (isNegation(node)) return simpleTests(node.operand)
  if (node.kind === 'group' && node.items.length === 1) return node.items.flatMap(simpleTests)
  // There ! binds more loosely than a comparison, so `! $1 == 2` is valid.
  if (isRelation(node) && isNegation(node.left)) {
    return simpleTests({ ...node, left: node.left.operand })
  }
  return [node]
}

function isRelation(node: Expression): node is Expression & { kind: 'comparison' | 'match' } {
  return node.kind === 'comparison' || node.kind === 'match'
}

function isNegation(node: Expression): node is Expression & { kind: 'unary'; operator: '!' } {
  return node.kind === 'unary' && node.operator === '!'
}

function testedValues(test: Expression): Expression[] {
  if (test.kind === 'comparison') return [test.left, test.right]
  return test.kind === 'match' ? [test.left] : [test]
}

/** Undefined for a node that the old awk doesn't have as a value. */
function oldOperands(node: Expression): Expression[] | undefined {
  switch (node.kind) {
    case 'number':
    case 'string':
    case 'variable':
    case 'getline':
      return []
    case 'field':
      return [node.index]
    case 'call':
      return node.args
    case 'increment':
      return [node.place]
    case 'element':
      return node.subscripts.length === 1 ? node.subscripts : undefined
    case 'group':
      return node.items.length === 1 ? node.items : undefined
    case 'unary':
      return node.operator === '!' ? undefined : [node.operand]
    case 'arithmetic':
    case 'concatenation':
      return node.operator === '^' ? undefined : [node.left, node.right]
    case 'assignment':
      return node.operator === '^' ? undefined : [node.place, node.value]
    default:
      return undefined
  }
}

function describe(node: Expression): string {
  if (node.kind === 'regex') return 'a regular expression'
  if (node.kind === 'group' || node.kind === 'element') return 'a list with commas'
  if (node.kind === 'conditional') return 'the operator ?:'
  return `the operator ${'operator' in node ? node.operator : node.kind}`
}
