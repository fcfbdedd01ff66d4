// Turns expressions into JavaScript. Each result carries its type where that is known, which spares conversions.
import { assignVariable, countNewText, fieldCountCode, type PlaceCode, type TypedCode, wholeRecord } from './code.js'
import { compileBuiltin, type OperandCompiler } from './compile-builtin.js'
import { fail, holds } from './dialect.js'
import { toRegex } from './regex.js'
import type { VariableScope } from './scopes.js'
import { type Expression, type FunctionCall, type Lvalue, onlyItem, type Program } from './syntax.js'
import { findBuiltin } from './vocabulary.js'

type ExpressionOf<Kind> = Expression & { kind: Kind }

const checkedOperators: Readonly<Record<string, string>> = { '/': 'divide', '%': 'remainder', '^': 'power' }

export class ExpressionCompiler implements OperandCompiler {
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
    // A field that was set to a number prints by OFMT.
    const isPlainField = node.kind === 'field' && (convert === 'toText' || node === wholeRecord)
    if (isPlainField) return `record.text(${this.#fieldIndex(node.index)})`
    const code = this.#compile(node)
    return code.type === 'string' ? code.text : `${convert}(${asValue(code)})`
  }

  boolean(node: Expression): string {
    const { text, type } = this.#compile(node)
    if (type === 'boolean') return text
    if (type === 'any') return `isTrue(${text})`
    return type === 'number' ? `(${text} !== 0)` : `(${text} !== "")`
  }

  /** For an expression whose value nobody reads. */
  effect(node: Expression): string {
    const closed = node.kind === 'call' && node.name === 'close' && onlyItem(node.args)
    if (closed) return `streams.close(${this.string(closed)}, false)`
    return this.#compile(node.kind === 'increment' ? { ...node, prefix: true } : node).text
  }

  array(name: string): string {
    return this.#scope.find(name).code
  }

  key(subscripts: Expression[]): string {
    const only = onlyItem(subscripts)
    if (only) return `toKey(${only.kind === 'field' ? this.string(only) : this.value(only)})`
    const parts = subscripts.map(subscript => this.string(subscript))
    return `toKey(${parts.join(' + toText(special.SUBSEP) + ')})`
  }

  regex(node: Expression): string {
    const inner = node.kind === 'group' && onlyItem(node.items)
    if (inner) return this.regex(inner)
    if (node.kind !== 'regex') return `toRegex(${this.string(node)})`
    // A fault in a constant is reported before anything runs.
    toRegex(node.source)
    this.#regexes.push(node.source)
    return `regex${this.#regexes.length - 1}`
  }

  place(place: Lvalue): PlaceCode {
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

  store(place: Lvalue, value: string): string {
    const { prepare, set } = this.place(place)
    if (prepare === '') return set(value)
    const result = this.temporary()
    return `(${result} = ${value}, ${prepare}${set(result)})`
  }

  temporary(): string {
    const name = `t${this.temporaries.length}`
    this.temporaries.push(name)
    return name
  }

  #compile(node: Expression): TypedCode {
    switch (node.kind) {
      case 'number':
        return { text: String(node.value), type: 'number' }
      case 'string':
        return { text: JSON.stringify(node.value), type: 'string' }
      case 'regex':
        return { text: `${this.regex(node)}.test(record.text(0))`, type: 'boolean' }
      case 'variable': {
        const { code } = this.#scope.find(node.name)
        return { text: code, type: code === fieldCountCode ? 'number' : 'any' }
      }
      case 'element':
        return { text: `${this.array(node.name)}.get(${this.key(node.subscripts)})`, type: 'any' }
      case 'field':
        return { text: `record.get(${this.#fieldIndex(node.index)})`, type: 'any' }
      case 'group':
        return this.#compile(onlyItem(node.items) ?? fail('syntax error: a list in parentheses is used as a value'))
      case 'unary':
        if (node.operator === '!') return { text: `(!${this.boolean(node.operand)})`, type: 'boolean' }
        return { text: `(${node.operator}${this.number(node.operand)})`, type: 'number' }
      case 'arithmetic':
        return { text: calculate(this.number(node.left), node.operator, this.number(node.right)), type: 'number' }
      case 'concatenation':
        return { text: countNewText(`(${this.#joinedParts(node).join(' + ')})`), type: 'string' }
      case 'comparison':
        return { text: this.#comparison(node.left, node.operator, node.right), type: 'boolean' }
      case 'match': {
        const test = `matches(${this.string(node.left)}, ${this.regex(node.right)})`
        return { text: node.operator === '~' ? test : `(!${test})`, type: 'boolean' }
      }
      case 'logical':
        return { text: `(${this.boolean(node.left)} ${node.operator} ${this.boolean(node.right)})`, type: 'boolean' }
      case 'conditional':
        return { text: `(${this.boolean(node.test)} ? ${this.value(node.yes)} : ${this.value(node.no)})`, type: 'any' }
      case 'in':
        return { text: `${this.array(node.name)}.has(${this.key(node.subscripts)})`, type: 'boolean' }
      case 'assignment':
        return this.#assignment(node)
      case 'increment':
        return { text: this.#increment(node), type: 'number' }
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

  // The operand comes first: it may change the place.
  #update(place: Lvalue, operator: string, operand: string): string {
    const amount = this.temporary()
    const { prepare, get, set } = this.place(place)
    const result = calculate(`toNumber(${get})`, operator, amount)
    return `(${amount} = ${operand}, ${prepare}${set(result)})`
  }

  #assignment({ place, operator, value }: ExpressionOf<'assignment'>): TypedCode {
    if (isWholeRecord(place) && holds('old-record'))
      return { text: 'failIf("old-record", "cannot set $0")', type: 'any' }
    if (operator === '') return { text: this.store(place, this.value(value)), type: 'any' }
    return { text: this.#update(place, operator, this.number(value)), type: 'number' }
  }

  #increment({ place, step, prefix }: ExpressionOf<'increment'>): string {
    if (prefix) return this.#update(place, '+', `(${step})`)
    const before = this.temporary()
    const { prepare, get, set } = this.place(place)
    return `(${prepare}${before} = toNumber(${get}), ${set(`${before} + ${step}`)}, ${before})`
  }

  #getline({ place = wholeRecord, from }: ExpressionOf<'getline'>): string {
    const line = this.temporary()
    const read = from
      ? `runtime.readFrom("${from.operator}", ${this.string(from.target)})`
      : 'runtime.readRecord() ?? 0'
    const store = this.store(place, `new InputText(${line})`)
    return `(typeof (${line} = ${read}) === "number" ? ${line} : (${store}, 1))`
  }

  #call(call: FunctionCall): TypedCode {
    const { name, args } = call
    if (this.#program.functions.has(name)) {
      const values = args.map(arg => this.value(arg))
      return { text: `function_${name}(${values.join(', ')})`, type: 'any' }
    }
    const builtin = findBuiltin(name)
    return builtin ? compileBuiltin(call, builtin, this) : { text: `callUndefined("${name}")`, type: 'any' }
  }
}

function isWholeRecord(place: Lvalue): boolean {
  return place.kind === 'field' && place.index.kind === 'number' && place.index.value === 0
}

function asValue({ text, type }: TypedCode): string {
  return type === 'boolean' ? `(${text} ? 1 : 0)` : text
}

function calculate(left: string, operator: string, right: string): string {
  const checked = checkedOperators[operator]
  return checked ? `${checked}(${left}, ${right})` : `(${left} ${operator} ${right})`
}
