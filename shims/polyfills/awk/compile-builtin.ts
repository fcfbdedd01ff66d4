// Turns a call of a built-in function into JavaScript.
import { countNewText, type PlaceCode, timeExpression, type TypedCode, wholeRecord } from './code.js'
import { fail, strikes } from './dialect.js'
import { type Expression, type FunctionCall, isLvalue, type Lvalue } from './syntax.js'
import { type Builtin, looselyCalled } from './vocabulary.js'

/** Gives an argument in the form that a parameter wants. */
export interface OperandCompiler {
  value: (node: Expression) => string
  number: (node: Expression) => string
  string: (node: Expression) => string
  regex: (node: Expression) => string
  array: (name: string) => string
  place: (place: Lvalue) => PlaceCode
  temporary: () => string
}

const formByLetter: Readonly<Record<string, 'number' | 'string' | 'regex'>> = { n: 'number', s: 'string', r: 'regex' }

export function compileBuiltin(written: FunctionCall, builtin: Builtin, operands: OperandCompiler): TypedCode {
  const call = { ...written, args: fitArguments(written, builtin) }
  const text = compileIrregular(call, operands) ?? compileRegular(call, builtin, operands)
  return { text: timeExpression(builtin.result === 'string' ? countNewText(text) : text), type: builtin.result }
}

function fitArguments({ name, args }: FunctionCall, { parameters }: Builtin): Expression[] {
  const isTooMany = args.length > parameters.length && !parameters.endsWith('*')
  const isTooFew = args.length < parameters.replace(/[^a-z]/g, '').length
  if (!isTooMany && !isTooFew) return args
  if (looselyCalled.has(name) && strikes('loose-calls')) return [...args, wholeRecord].slice(0, parameters.length)
  if (isTooMany && (name === 'match' || name === 'split')) strikes('no-extra-array-arguments')
  return fail(`syntax error: ${name} is given too ${isTooMany ? 'many' : 'few'} arguments`)
}

function compileRegular({ name, args }: FunctionCall, { parameters }: Builtin, operands: OperandCompiler): string {
  const letters = parameters.replace('*', '').toLowerCase()
  const lacksTarget = name === 'gensub' && args.length === 3
  const compiled = (lacksTarget ? [...args, wholeRecord] : args).map((arg, i) => {
    const letter = letters[i] ?? letters.slice(-1)
    return operands[formByLetter[letter] ?? 'value'](arg)
  })
  return `${name}(${compiled.join(', ')})`
}

/** The functions that take an array, or change an argument. */
function compileIrregular({ name, args }: FunctionCall, operands: OperandCompiler): string | undefined {
  const [first = wholeRecord, second = wholeRecord, third] = args
  switch (name) {
    case 'length':
      return `length(${first.kind === 'variable' ? operands.value(first) : operands.string(first)})`
    case 'sub':
    case 'gsub': {
      const regexAndReplacement = `${operands.regex(first)}, ${operands.string(second)}`
      const substitute = (text: string): string => `substitute(${regexAndReplacement}, ${text}, ${name === 'gsub'})`
      return compileSubstitution(substitute, third ?? wholeRecord, operands)
    }
    case 'split': {
      if (second.kind !== 'variable') fail('syntax error: the second argument of split must be an array')
      const separator = compileSeparator(third, operands)
      return `split(${operands.string(first)}, ${operands.array(second.name)}, ${separator})`
    }
    default:
      return undefined
  }
}

function compileSeparator(node: Expression | undefined, operands: OperandCompiler): string {
  if (!node) return 'toText(special.FS)'
  return node.kind === 'regex' ? operands.regex(node) : operands.string(node)
}

function compileSubstitution(
  substitute: (text: string) => string,
  target: Expression,
  operands: OperandCompiler,
): string {
  if (!isLvalue(target)) {
    const isAllowed = target.kind === 'string' && !strikes('sub-needs-variable')
    if (!isAllowed) fail('syntax error: sub and gsub need a variable, an element or a field to change')
    return substitute(operands.string(target))
  }
  const count = operands.temporary()
  const { prepare, get, set } = operands.place(target)
  const attempt = substitute(`toText(${get})`)
  return `(${prepare}(${count} = ${attempt}) && ${set('substitution.text')}, ${count})`
}
