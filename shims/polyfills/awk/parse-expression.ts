// Parses expressions, with one method for each level of precedence, loosest first.
import { holds, strikes } from './dialect.js'
import type { Lexer } from './lexer.js'
import { type Expression, isLvalue, type Lvalue } from './syntax.js'
import { looselyCalled } from './vocabulary.js'

const assignmentOperators = ['=', '+=', '-=', '*=', '/=', '%=', '^=']
const comparisonOperators = ['<', '<=', '==', '!=', '>=', '>']
const startsOperand = ['NUMBER', 'STRING', 'NAME', 'CALL', 'BUILTIN', '$', '(', '!', '++', '--', 'getline']

export class ExpressionParser {
  readonly #lexer: Lexer
  /** Among print's arguments, outside any brackets, > and | redirect. */
  #inPrint = false

  constructor(lexer: Lexer) {
    this.#lexer = lexer
  }

  list(inPrint = false): Expression[] {
    const outer = this.#inPrint
    this.#inPrint = inPrint
    const items = [this.expression()]
    while (this.acceptBeforeNewlines(',')) items.push(this.expression())
    this.#inPrint = outer
    return items
  }

  acceptBeforeNewlines(type: string): boolean {
    if (!this.#lexer.accept(type)) return false
    if (this.#lexer.at('\n')) {
      if (type === '?' || type === ':') this.#lexer.failIf('no-newline-in-conditional', `a newline follows ${type}`)
      else this.#lexer.failIf('old-line-breaks', `a newline follows ${type}`)
      this.#lexer.skipNewlines()
    }
    return true
  }

  subscripts(): Expression[] {
    this.#lexer.expect('[')
    const items = this.list()
    this.#lexer.expect(']')
    return items
  }

  expression(): Expression {
    const test = this.#logical('||')
    if (!this.acceptBeforeNewlines('?')) return test
    const yes = this.expression()
    if (!this.acceptBeforeNewlines(':')) this.#lexer.unexpected(':')
    return { kind: 'conditional', test, yes, no: this.expression() }
  }

  concatenation(): Expression {
    let left = this.#sum()
    while (this.#lexer.at(...startsOperand)) left = { kind: 'concatenation', operator: '', left, right: this.#sum() }
    return left
  }

  #logical(operator: '||' | '&&'): Expression {
    const operand = (): Expression => (operator === '||' ? this.#logical('&&') : this.#membership())
    let left = operand()
    while (this.acceptBeforeNewlines(operator)) left = { kind: 'logical', operator, left, right: operand() }
    return left
  }

  #membership(): Expression {
    let left = this.#match(this.#pipe())
    // The array's name ends the test, so a tighter operator may follow it: k in a == 0.
    while (this.#lexer.accept('in'))
      left = this.#match({ kind: 'in', subscripts: [left], name: this.#lexer.expect('NAME').text })
    return left
  }

  #match(first: Expression): Expression {
    let left = this.#comparison(first)
    while (this.#lexer.at('~', '!~'))
      left = { kind: 'match', operator: this.#lexer.take().type, left, right: this.#comparison(this.#pipe()) }
    return left
  }

  #comparison(left: Expression): Expression {
    const isRedirection = this.#inPrint && this.#lexer.at('>')
    if (isRedirection || !this.#lexer.at(...comparisonOperators)) return left
    if (this.#inPrint) this.#lexer.failIf('no-comparison-in-print', 'a comparison in print needs parentheses')
    return { kind: 'comparison', operator: this.#lexer.take().type, left, right: this.#pipe() }
  }

  #pipe(): Expression {
    let target = this.#assignment()
    while (!this.#inPrint && this.#lexer.accept('|')) {
      this.#lexer.expect('getline')
      target = { kind: 'getline', place: this.#optionalPlace(), from: { operator: '|', target } }
    }
    return target
  }

  // An assignment may be the operand of a comparison or of anything looser.
  // So `x && y = 1` is valid, and `x + y = 1` is not.
  #assignment(): Expression {
    const place = this.concatenation()
    if (!isLvalue(place) || !this.#lexer.at(...assignmentOperators)) return place
    return { kind: 'assignment', operator: this.#lexer.take().type.slice(0, -1), place, value: this.expression() }
  }

  #sum(): Expression {
    let left = this.#product()
    while (this.#lexer.at('+', '-'))
      left = { kind: 'arithmetic', operator: this.#lexer.take().type, left, right: this.#product() }
    return left
  }

  #product(): Expression {
    let left = this.#unary()
    while (this.#lexer.at('*', '/', '%'))
      left = { kind: 'arithmetic', operator: this.#lexer.take().type, left, right: this.#unary() }
    return left
  }

  #unary(): Expression {
    if (this.#lexer.at('-', '+', '!'))
      return { kind: 'unary', operator: this.#lexer.take().type, operand: this.#unary() }
    const left = this.#update()
    return this.#lexer.accept('^') ? { kind: 'arithmetic', operator: '^', left, right: this.#unary() } : left
  }

  #update(): Expression {
    const place = this.#primary()
    return isLvalue(place) && this.#lexer.at('++', '--')
      ? { kind: 'increment', step: this.#step(), prefix: false, place }
      : place
  }

  #primary(): Expression {
    const lexer = this.#lexer
    switch (lexer.token.type) {
      case 'NUMBER':
        return { kind: 'number', value: Number(lexer.take().text) }
      case 'STRING':
        return { kind: 'string', value: lexer.take().text }
      case '/':
      case '/=':
        return { kind: 'regex', source: lexer.takeRegex() }
      case '++':
      case '--':
        return { kind: 'increment', step: this.#step(), prefix: true, place: this.#place() }
      case 'NAME':
      case '$':
        return this.#place()
      case 'CALL':
      case 'BUILTIN':
        return this.#call()
      case 'getline':
        return this.#getline()
      case '(':
        return this.#group()
      default:
        return lexer.unexpected('an expression')
    }
  }

  #step(): 1 | -1 {
    return this.#lexer.take().type === '++' ? 1 : -1
  }

  #place(): Lvalue {
    if (this.#lexer.accept('$')) return { kind: 'field', index: this.#fieldIndex() }
    const name = this.#lexer.expect('NAME').text
    return this.#lexer.at('[') ? { kind: 'element', name, subscripts: this.subscripts() } : { kind: 'variable', name }
  }

  #optionalPlace(): Lvalue | undefined {
    return this.#lexer.at('NAME', '$') ? this.#place() : undefined
  }

  #fieldIndex(): Expression {
    return this.#lexer.at('-', '+', '!')
      ? { kind: 'unary', operator: this.#lexer.take().type, operand: this.#fieldIndex() }
      : this.#primary()
  }

  #call(): Expression {
    const name = this.#lexer.take().text
    return { kind: 'call', name, args: this.#lexer.at('(') ? this.#arguments() : this.#bareArguments(name) }
  }

  #arguments(): Expression[] {
    this.#lexer.take()
    const args = this.#lexer.at(')') ? [] : this.list()
    this.#lexer.expect(')')
    return args
  }

  /** Of a call that has no parentheses. */
  #bareArguments(name: string): Expression[] {
    if (name === 'length' || (looselyCalled.has(name) && strikes('loose-calls'))) return []
    if (name === 'close' && strikes('loose-calls')) return [this.#sum()]
    // FreeBSD's awk warns, and gives 0.
    if (/^(?:and|x?or|[lr]shift)$/.test(name)) return [0, 0].map(value => ({ kind: 'number', value }))
    if (name === 'systime' || name === 'strftime') return []
    // The old awk's sprintf takes its arguments as print does.
    if (name === 'sprintf' && holds('old-expressions')) return this.list(this.#inPrint)
    return this.#lexer.unexpected('(')
  }

  #getline(): Expression {
    this.#lexer.take()
    if (this.#lexer.at('NAME', '$', '<') && holds('old-getline')) return this.#oldGetline()
    const place = this.#optionalPlace()
    return {
      kind: 'getline',
      place,
      from: this.#lexer.accept('<') ? { operator: '<', target: this.#sum() } : undefined,
    }
  }

  // What follows is left to be joined to getline's result, or compared with it.
  #oldGetline(): Expression {
    strikes('old-getline')
    return { kind: 'getline' }
  }

  #group(): Expression {
    this.#lexer.take()
    const items = this.list()
    this.#lexer.expect(')')
    if (items.length > 1 && this.#lexer.accept('in'))
      return { kind: 'in', subscripts: items, name: this.#lexer.expect('NAME').text }
    return { kind: 'group', items }
  }
}
