// BSD's expr, whose operators are always operators, and whose numbers have 64 bits.
import { Refusal, refuseIf, type Context } from '../../wrapper/model.js'

export type Expression = string | { operator: string; left: Expression; right: Expression }

const comparisons = ['=', '>', '<', '>=', '<=', '!=']
/** From the loosest to the tightest. */
const levels = [['|'], ['&'], comparisons, ['+', '-'], ['*', '/', '%'], [':']]
const symbols = [...levels.flat(), '(', ')']
const errorStatus = 2

const arithmetic: Readonly<Partial<Record<string, (a: bigint, b: bigint) => bigint>>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
}

export function parseExpression(words: readonly string[], context: Context): Expression {
  const rest = [...words]
  const fail = (): never => {
    throw new Refusal('syntax error', errorStatus)
  }
  const readOperand = (): Expression => {
    const isPattern = context.system === 'openbsd' && words[words.length - rest.length - 1] === ':'
    const word = rest.shift() ?? fail()
    if (word === 'length' && context.system === 'netbsd') return { operator: ':', left: readOperand(), right: '.*' }
    if (isPattern || !symbols.includes(word)) return word
    if (word !== '(') {
      // To GNU's expr a + quotes the next word, and any other operator here is a string.
      context.shows(word === '+' ? 'expr/no-keywords' : 'expr/operators-are-no-strings')
      fail()
    }
    const inner = readLevel(0)
    return rest.shift() === ')' ? inner : fail()
  }
  const readLevel = (level: number): Expression => {
    const operators = levels[level]
    if (!operators) return readOperand()
    let left = readLevel(level + 1)
    while (operators.includes(rest[0] ?? '')) left = { operator: rest.shift() ?? '', left, right: readLevel(level + 1) }
    return left
  }
  const expression = readLevel(0)
  return rest.length === 0 ? expression : fail()
}

/**
 * The expression with its arithmetic done. What is left needs GNU's expr, for its matching and its locale.
 * With `isLenient`, a number may be empty, or start with blanks or a plus.
 */
export function calculate(expression: Expression, isLenient: boolean, context: Context): Expression {
  if (typeof expression === 'string') return expression
  const { operator } = expression
  const [left, right] = [
    calculate(expression.left, isLenient, context),
    calculate(expression.right, isLenient, context),
  ]
  const operate = arithmetic[operator]
  if (typeof left !== 'string' || typeof right !== 'string') return { operator, left, right }
  if (!operate) {
    const [a, b] = [trimNumber(left, isLenient, context), trimNumber(right, isLenient, context)]
    const comparesNumbers = comparisons.includes(operator) && isInteger(a) && isInteger(b)
    return comparesNumbers ? { operator, left: a, right: b } : { operator, left, right }
  }
  const [a, b] = [readNumber(left, isLenient, context), readNumber(right, isLenient, context)]
  if (b === 0n && '/%'.includes(operator)) throw new Refusal('division by zero', errorStatus)
  return String(checkSize(operate(a, b), 'overflow', context))
}

export function isInteger(word: string): boolean {
  return /^-?\d+$/.test(word)
}

/** OpenBSD's expr skips the blanks and the plus too, but takes no empty word for a number. */
function trimNumber(word: string, isLenient: boolean, { system }: Context): string {
  return isLenient || system === 'openbsd' ? word.replace(/^\s*\+?(?=\d)|^\s+(?=-)/, '') : word
}

function readNumber(word: string, isLenient: boolean, context: Context): bigint {
  const digits = isLenient && word === '' ? '0' : trimNumber(word, isLenient, context)
  if (!isInteger(digits)) throw new Refusal(`not a decimal number: '${word}'`, errorStatus)
  return checkSize(BigInt(digits), `operand too large: '${word}'`, context)
}

function checkSize(number: bigint, complaint: string, context: Context): bigint {
  if (BigInt.asIntN(64, number) !== number) refuseIf(context, 'expr/overflows', complaint, errorStatus)
  return number
}
