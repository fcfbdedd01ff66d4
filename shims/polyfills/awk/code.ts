// The pieces of JavaScript that the parts of the compiler pass to one another.
import { hasBudget } from './budget.js'
import type { Lvalue } from './syntax.js'

/** The text is safe to use as an operand of any operator. */
export interface TypedCode {
  text: string
  type: 'number' | 'string' | 'boolean' | 'any'
}

/** A place whose subscript or index is worked out once, by `prepare`. */
export interface PlaceCode {
  prepare: string
  get: string
  set: (value: string) => string
}

export const wholeRecord: Lvalue = { kind: 'field', index: { kind: 'number', value: 0 } }

/** NF is the one variable that JavaScript's = can't set. */
export const fieldCountCode = 'record.count()'

export function assignVariable(code: string, value: string): string {
  return code === fieldCountCode ? `record.setCount(${value})` : `(${code} = ${value})`
}

// The rest add the budget's checks. The code of an ordinary run has none.

export function timeStatement(statement: string): string {
  return hasBudget() ? `checkTime(); ${statement}` : statement
}

export function timeExpression(expression: string): string {
  return hasBudget() ? `(checkTime(), ${expression})` : expression
}

export function countNewText(expression: string): string {
  return hasBudget() ? `countText(${expression})` : expression
}

export function countDepth(body: string): string {
  return hasBudget() ? `enterFunction(); try { ${body} } finally { leaveFunction(); }` : body
}
