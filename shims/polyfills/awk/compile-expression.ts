// Turns expressions into JavaScript. Each result carries its type where that is known, which spares conversions.
import { hasBudget } from './budget.js'
import { fail, holds, strikes } from './dialect.js'
import { isLvalue } from './parse-expression.js'
import { toRegex } from './regex.js'
import type { VariableScope } from './scopes.js'
import type { FunctionCall, Expression, Lvalue, Program } from './syntax.js'
import { type Builtin, builtins, findBuiltin, gawkFunctions, looselyCalled } from './vocabulary.js'

/** The text is safe to use as an operand of any operator. */
interface Code {
  text: string
  type: 'number' | 'string' | 'boolean' | 'any'
}

/** A place whose subscript or index is worked out once, by `prepare`. */
interface Reference {
  prepare: string
  get: string
  set: (value: string) => string
}

export const wholeRecord: Lvalue = { kind: 'field', index: { kind: 'number', value: 0 } }

const checkedOperators: Readonly<Record<string, string>> = { '/': 'divide', '%': 'remainder', '^': 'power' }

export class ExpressionCompiler {
  readonly temporaries: string[] = []
  readonly #program: Program
  readonly #scope: VariableScope
  /** The program's constant regexes, which compiled code has as regex0, regex1 and so on. */
  readonly #regexes: string[]

  constructor(program: Program, scope: VariableScope, regexes: string[]) {
    this.#program = program
    this.#scope = scope
    this.#regexes = regexes
  }

  value(node: Expression): string {
    return asValue(this.#compile(node))
  }

  number(node: Expression): string {
    const code = this.#compile(node)
    return code.type === 'number' || code.type === 'boolean' ? asValue(code) : `toNumber(${code.text})`
  }

  string(node: Expression, convert: 'toText' | 'toOutput' = 'toText'): string {
    if (node.kind === 'field' && (convert === 'toText' || node === wholeRecord))
      return `record.text(${this.#fieldIndex(node.index)})`
    const code = this.#compile(node)
    return code.type === 'string' ? code.text : `${convert}(${asValue(code)})`
  }

  boolean(node: Expression): string {
    const { text, type } = this.#compile(node)
    return type === 'boolean'
      ? text
      : type === 'any'
        ? `isTrue(${text})`
        : `(${text} !== ${type === 'number' ? '0' : '""'})`
  }

  /** For an expression whose value nobody reads. */
  effect(node: Expression): string {
    if (node.kind === 'call' && node.name === 'close' && node.args.length === 1 && node.args[0])
      return `streams.close(${this.string(node.args[0])}, false)`
    return this.#compile(node.kind === 'increment' ? { ...node, prefix: true } : node).text
  }

  array(name: string): string {
    return this.#scope.find(name).code
  }

  key(subscripts: Expression[]): string {
    const [only] = subscripts
    if (only && subscripts.length === 1) return `toKey(${only.kind === 'field' ? this.string(only) : this.value(only)})`
    return `toKey(${subscripts.map(subscript => this.string(subscript)).join(' + toText(special.SUBSEP) + ')})`
  }

  store(place: Lvalue, value: string): string {
    const { prepare, set } = this.#reference(place)
    if (prepare === '') return set(value)
    const result = this.temporary()
    return `(${result} = ${value}, ${prepare}${set(result)})`
  }

  temporary(): string {
    const name = `t${this.temporaries.length}`
    this.temporaries.push(name)
    return name
  }

  #compile(node: Expression): Code {
    switch (node.kind) {
      case 'number':
        return { text: String(node.value), type: 'number' }
      case 'string':
        return { text: JSON.stringify(node.value), type: 'string' }
      case 'regex':
        return { text: `${this.#regex(node)}.test(record.text(0))`, type: 'boolean' }
      case 'variable': {
        const { code } = this.#scope.find(node.name)
        return { text: code, type: code === 'record.count()' ? 'number' : 'any' }
      }
      case 'element':
        return { text: `${this.array(node.name)}.get(${this.key(node.subscripts)})`, type: 'any' }
      case 'field':
        return { text: `record.get(${this.#fieldIndex(node.index)})`, type: 'any' }
      case 'group':
        return node.items.length === 1 && node.items[0]
          ? this.#compile(node.items[0])
          : fail('syntax error: a list in parentheses is used as a value')
      case 'unary':
        if (node.operator === '!') return { text: `(!${this.boolean(node.operand)})`, type: 'boolean' }
        return { text: `(${node.operator}${this.number(node.operand)})`, type: 'number' }
      case 'arithmetic':
        return { text: calculate(this.number(node.left), node.operator, this.number(node.right)), type: 'number' }
      case 'concatenation':
        return { text: counted(`(${this.#joinedParts(node).join(' + ')})`), type: 'string' }
      case 'comparison':
        return { text: this.#comparison(node.left, node.operator, node.right), type: 'boolean' }
      case 'match':
        return {
          text: `(${node.operator === '~' ? '' : '!'}matches(${this.string(node.left)}, ${this.#regex(node.right)}))`,
          type: 'boolean',
        }
      case 'logical':
        return { text: `(${this.boolean(node.left)} ${node.operator} ${this.boolean(node.right)})`, type: 'boolean' }
      case 'conditional':
        return { text: `(${this.boolean(node.test)} ? ${this.value(node.yes)} : ${this.value(node.no)})`, type: 'any' }
      case 'in':
        return { text: `${this.array(node.name)}.has(${this.key(node.subscripts)})`, type: 'boolean' }
      case 'assignment':
        if (
          node.place.kind === 'field' &&
          node.place.index.kind === 'number' &&
          node.place.index.value === 0 &&
          holds('old-record')
        ) {
          return { text: 'failIf("old-record", "cannot set $0")', type: 'any' }
        }
        if (node.operator === '') return { text: this.store(node.place, this.value(node.value)), type: 'any' }
        return { text: this.#update(node.place, node.operator, this.number(node.value)), type: 'number' }
      case 'increment':
        return {
          text: node.prefix
            ? this.#update(node.place, '+', `(${node.step})`)
            : this.#postIncrement(node.place, node.step),
          type: 'number',
        }
      case 'getline':
        return { text: this.#getline(node), type: 'number' }
      case 'call':
        return this.#call(node)
    }
  }

  #joinedParts(node: Expression): string[] {
    if (node.kind !== 'concatenation') return [this.string(node)]
    const parts = this.#joinedParts(node.left)
    parts.push(this.string(node.right))
    return parts
  }

  #comparison(left: Expression, operator: string, right: Expression): string {
    const strict = operator === '==' || operator === '!=' ? `${operator}=` : operator
    if (left.kind === 'string' || right.kind === 'string')
      return `(${this.string(left)} ${strict} ${this.string(right)})`
    const [a, b] = [this.#compile(left), this.#compile(right)]
    return a.type === b.type && a.type !== 'any'
      ? `(${a.text} ${strict} ${b.text})`
      : `(compare(${asValue(a)}, ${asValue(b)}) ${strict} 0)`
  }

  #fieldIndex(index: Expression): string {
    return index.kind !== 'number' && holds('no-empty-field-index')
      ? `strictFieldIndex(${this.value(index)})`
      : this.number(index)
  }

  #reference(place: Lvalue): Reference {
    if (place.kind === 'variable') {
      const { code, use, isParameter } = this.#scope.find(place.name)
      const fault = `${place.name} is an array, and cannot be assigned to`
      if (use === 'array') fail(fault)
      return {
        prepare: isParameter ? `${code} instanceof Table && fail("${fault}"), ` : '',
        get: code,
        set: value => assignVariable(code, value),
      }
    }
    const at = this.temporary()
    const [owner, position] =
      place.kind === 'field'
        ? ['record', this.#fieldIndex(place.index)]
        : [this.array(place.name), this.key(place.subscripts)]
    return {
      prepare: `${at} = ${position}, `,
      get: `${owner}.get(${at})`,
      set: value => `${owner}.set(${at}, ${value})`,
    }
  }

  // The operand comes first: it may change the place.
  #update(place: Lvalue, operator: string, operand: string): string {
    const amount = this.temporary()
    const { prepare, get, set } = this.#reference(place)
    return `(${amount} = ${operand}, ${prepare}${set(calculate(`toNumber(${get})`, operator, amount))})`
  }

  #postIncrement(place: Lvalue, step: number): string {
    const before = this.temporary()
    const { prepare, get, set } = this.#reference(place)
    return `(${prepare}${before} = toNumber(${get}), ${set(`${before} + ${step}`)}, ${before})`
  }

  #getline({ place = wholeRecord, from }: Extract<Expression, { kind: 'getline' }>): string {
    const line = this.temporary()
    const read = from
      ? `runtime.readFrom("${from.operator}", ${this.string(from.target)})`
      : 'runtime.readRecord() ?? 0'
    return `(typeof (${line} = ${read}) === "number" ? ${line} : (${this.store(place, `new InputText(${line})`)}, 1))`
  }

  #regex(node: Expression): string {
    if (node.kind === 'group' && node.items.length === 1 && node.items[0]) return this.#regex(node.items[0])
    if (node.kind !== 'regex') return `toRegex(${this.string(node)})`
    // A fault in a constant is reported before anything runs.
    toRegex(node.source)
    return `regex${this.#regexes.push(node.source) - 1}`
  }

  #call(written: FunctionCall): Code {
    const { name, args } = written
    if (this.#program.functions.has(name))
      return { text: `function_${name}(${args.map(arg => this.value(arg)).join(', ')})`, type: 'any' }
    const builtin = findBuiltin(name)
    if (!builtin) return { text: `callUndefined("${name}")`, type: 'any' }
    const call = { ...written, args: fitArguments(written, builtin) }
    const text = this.#specialCall(call) ?? `${name}(${this.#arguments(call, builtin).join(', ')})`
    const result = builtin.result === 'string' ? counted(text) : text
    return { text: hasBudget() ? `(checkTime(), ${result})` : result, type: builtin.result }
  }

  #arguments({ name, args }: FunctionCall, { parameters }: Builtin): string[] {
    const letters = parameters.replace('*', '').toLowerCase()
    return (name === 'gensub' && args.length === 3 ? [...args, wholeRecord] : args).map((arg, i) => {
      const letter = letters[i] ?? letters.at(-1)
      return letter === 'n'
        ? this.number(arg)
        : letter === 's'
          ? this.string(arg)
          : letter === 'r'
            ? this.#regex(arg)
            : this.value(arg)
    })
  }

  #specialCall({ name, args: [first = wholeRecord, second = wholeRecord, third] }: FunctionCall): string | undefined {
    if (name === 'length')
      return first.kind === 'variable' ? `length(${this.value(first)})` : `${this.string(first)}.length`
    if (name === 'sub' || name === 'gsub')
      return this.#substitution(`${this.#regex(first)}, ${this.string(second)}`, third ?? wholeRecord, name === 'gsub')
    if (name !== 'split') return undefined
    if (second.kind !== 'variable') fail('syntax error: the second argument of split must be an array')
    const separator = !third ? 'toText(special.FS)' : third.kind === 'regex' ? this.#regex(third) : this.string(third)
    return `split(${this.string(first)}, ${this.array(second.name)}, ${separator})`
  }

  #substitution(regexAndReplacement: string, target: Expression, isGlobal: boolean): string {
    if (!isLvalue(target)) {
      if (target.kind !== 'string' || strikes('sub-needs-variable'))
        fail('syntax error: sub and gsub need a variable, an element or a field to change')
      return `substitute(${regexAndReplacement}, ${this.string(target)}, ${isGlobal})`
    }
    const count = this.temporary()
    const { prepare, get, set } = this.#reference(target)
    return `(${prepare}(${count} = substitute(${regexAndReplacement}, toText(${get}), ${isGlobal})) && ${set('substitution.text')}, ${count})`
  }
}

export function assignVariable(code: string, value: string): string {
  return code === 'record.count()' ? `record.setCount(${value})` : `(${code} = ${value})`
}

/** Runs in place of a function that doesn't exist. Like other awks, this one minds only when the call is reached. */
export function callUndefined(name: string): never {
  const quirk = gawkFunctions.has(name) ? 'no-gawk-functions' : builtins.get(name)?.lackedBy
  if (quirk) strikes(quirk)
  return fail(`calling undefined function ${name}`)
}

function counted(text: string): string {
  return hasBudget() ? `countText(${text})` : text
}

function asValue({ text, type }: Code): string {
  return type === 'boolean' ? `(${text} ? 1 : 0)` : text
}

function calculate(left: string, operator: string, right: string): string {
  const checked = checkedOperators[operator]
  return checked ? `${checked}(${left}, ${right})` : `(${left} ${operator} ${right})`
}

function fitArguments({ name, args }: FunctionCall, { parameters }: Builtin): Expression[] {
  const isTooMany = args.length > parameters.length && !parameters.endsWith('*')
  if (!isTooMany && args.length >= parameters.replace(/[^a-z]/g, '').length) return args
  if (looselyCalled.has(name) && strikes('loose-calls')) return [...args, wholeRecord].slice(0, parameters.length)
  if (isTooMany && (name === 'match' || name === 'split')) strikes('no-extra-array-arguments')
  return fail(`syntax error: ${name} is given too ${isTooMany ? 'many' : 'few'} arguments`)
}
