// Parses a program's rules, functions and statements.
import { checkSteps } from './budget.js'
import { holds } from './dialect.js'
import { Lexer } from './lexer.js'
import { checkOldCondition, checkOldPattern, checkOldValue } from './old-grammar.js'
import { ExpressionParser } from './parse-expression.js'
import type { Expression, Program, Redirection, Statement } from './syntax.js'

const endsStatement = [';', '\n', '}', 'END OF PROGRAM']
const stepsToCompileByte = 100

export function parse(source: string): Program {
  checkSteps(source.length * stepsToCompileByte)
  return new Parser(source).program()
}

class Parser {
  readonly #lexer: Lexer
  readonly #expressions: ExpressionParser
  readonly #program: Program = { begin: [], rules: [], end: [], functions: new Map() }
  #section: 'BEGIN' | 'END' | 'rule' | 'function' = 'rule'
  #loopDepth = 0

  constructor(source: string) {
    this.#lexer = new Lexer(source)
    this.#expressions = new ExpressionParser(this.#lexer)
  }

  program(): Program {
    const lexer = this.#lexer
    for (;;) {
      while (lexer.accept('\n') || lexer.accept(';'));
      if (lexer.at('END OF PROGRAM')) return this.#program
      const { begin, rules, end } = this.#program
      const isOutOfOrder = end.length > 0 || (lexer.at('BEGIN') && begin.length + rules.length > 0)
      if (isOutOfOrder) lexer.failIf('old-rule-order', 'BEGIN must come first and END last, once each')
      if (lexer.accept('function')) this.#function()
      else if (lexer.accept('BEGIN')) begin.push(this.#specialAction('BEGIN'))
      else if (lexer.accept('END')) end.push(this.#specialAction('END'))
      else this.#rule()
    }
  }

  #function(): void {
    const lexer = this.#lexer
    const name = (lexer.at('CALL') ? lexer.take() : lexer.expect('NAME')).text
    if (this.#program.functions.has(name)) lexer.fail(`the function ${name} is defined twice`)
    lexer.expect('(')
    const parameters: string[] = []
    if (!lexer.at(')')) {
      do parameters.push(lexer.expect('NAME').text)
      while (this.#expressions.acceptBeforeNewlines(','))
    }
    const repeatsName = new Set([name, ...parameters]).size <= parameters.length
    if (repeatsName) lexer.fail(`the function ${name} repeats a name among its parameters`)
    lexer.expect(')')
    lexer.skipNewlines()
    this.#section = 'function'
    this.#program.functions.set(name, { parameters, body: this.#block() })
  }

  #specialAction(section: 'BEGIN' | 'END'): Statement {
    this.#section = section
    const action = this.#block()
    if (this.#lexer.at(';')) this.#lexer.failIf('old-rule-order', `a semicolon follows the action of ${section}`)
    return action
  }

  #rule(): void {
    this.#section = 'rule'
    const patterns = this.#lexer.at('{') ? [] : this.#expressions.list()
    if (patterns.length > 2) this.#lexer.fail('a range has only two patterns')
    for (const pattern of patterns) checkOldPattern(pattern, this.#lexer)
    if (!this.#lexer.at('{', ...endsStatement)) this.#lexer.unexpected('{ or the end of the rule')
    const action: Statement = this.#lexer.at('{') ? this.#block() : { kind: 'print', args: [] }
    this.#program.rules.push({ patterns, action })
  }

  #block(): Statement {
    this.#lexer.expect('{')
    const body: Statement[] = []
    for (this.#lexer.skipNewlines(); !this.#lexer.accept('}'); this.#lexer.skipNewlines()) {
      if (this.#lexer.at('END OF PROGRAM')) this.#lexer.unexpected('}')
      body.push(this.#statement())
    }
    return { kind: 'block', body }
  }

  #statement(): Statement {
    const lexer = this.#lexer
    lexer.skipNewlines()
    if (lexer.at('{')) return this.#block()
    if (lexer.accept(';')) return { kind: 'block', body: [] }
    if (lexer.accept('if')) return this.#if()
    if (lexer.accept('while')) return { kind: 'for', test: this.#parenthesizedCondition(), body: this.#loopBody() }
    if (lexer.accept('for')) return this.#for()
    const statement = lexer.accept('do') ? this.#do() : (this.#jump() ?? this.#simpleStatement())
    if (!lexer.accept(';') && !lexer.at(...endsStatement)) lexer.unexpected('the end of the statement')
    return statement
  }

  #if(): Statement {
    const test = this.#parenthesizedCondition()
    const yes = this.#statement()
    this.#lexer.skipNewlines()
    return { kind: 'if', test, yes, no: this.#lexer.accept('else') ? this.#statement() : undefined }
  }

  #do(): Statement {
    const body = this.#loopBody()
    this.#lexer.skipNewlines()
    this.#lexer.expect('while')
    return { kind: 'do', body, test: this.#parenthesizedCondition() }
  }

  #for(): Statement {
    this.#lexer.expect('(')
    return this.#forIn() ?? this.#forWithSteps()
  }

  #forIn(): Statement | undefined {
    const lexer = this.#lexer
    const first = lexer.token
    const array = lexer.accept('NAME') && lexer.accept('in') && lexer.at('NAME') && lexer.take()
    if (!array || !lexer.accept(')')) {
      lexer.rewind(first)
      return undefined
    }
    return { kind: 'for-in', place: { kind: 'variable', name: first.text }, name: array.text, body: this.#loopBody() }
  }

  #forWithSteps(): Statement {
    const lexer = this.#lexer
    const start = lexer.at(';') ? undefined : this.#simpleStatement()
    lexer.expect(';')
    lexer.skipNewlines()
    const test = lexer.at(';') ? undefined : this.#condition()
    lexer.expect(';')
    lexer.skipNewlines()
    const step = lexer.at(')') ? undefined : this.#simpleStatement()
    lexer.expect(')')
    return { kind: 'for', start, test, step, body: this.#loopBody() }
  }

  #loopBody(): Statement {
    this.#loopDepth++
    const body = this.#statement()
    this.#loopDepth--
    return body
  }

  #jump(): Statement | undefined {
    const lexer = this.#lexer
    const kind = lexer.token.type
    if (kind === 'break' || kind === 'continue') {
      if (this.#loopDepth === 0) lexer.fail(`${kind} is outside a loop`)
      lexer.take()
      return { kind }
    }
    if (kind === 'next' || kind === 'nextfile') {
      if (this.#section === 'function') lexer.failIf('no-next-in-function', `${kind} is inside a function`)
      else if (this.#section !== 'rule') lexer.fail(`${kind} is inside ${this.#section}`)
      lexer.take()
      return { kind }
    }
    if (kind !== 'exit' && kind !== 'return') return undefined
    if (kind === 'return' && this.#section !== 'function') lexer.fail('return is outside a function')
    lexer.take()
    return { kind, value: lexer.at(...endsStatement) ? undefined : this.#value() }
  }

  #simpleStatement(): Statement {
    const lexer = this.#lexer
    if (lexer.accept('print')) return this.#print('print')
    if (lexer.accept('printf')) return this.#print('printf')
    if (lexer.accept('delete')) return this.#delete()
    return { kind: 'expression', value: this.#value() }
  }

  #delete(): Statement {
    const name = this.#lexer.expect('NAME').text
    if (this.#lexer.at('[')) return { kind: 'delete', name, subscripts: this.#expressions.subscripts() }
    this.#lexer.failIf('no-delete-array', 'delete needs a subscript')
    return { kind: 'delete', name }
  }

  #print(kind: 'print' | 'printf'): Statement {
    let args = this.#lexer.at('>', '>>', '|', ')', ...endsStatement) ? [] : this.#expressions.list(true)
    if (args.length === 1 && args[0]?.kind === 'group') args = args[0].items
    for (const arg of args) checkOldValue(arg, this.#lexer)
    return { kind, args, to: this.#lexer.at('>', '>>', '|') ? this.#redirection() : undefined }
  }

  #redirection(): Redirection {
    const operator = this.#lexer.take().type
    const target = this.#expressions.concatenation()
    checkOldValue(target, this.#lexer)
    // The old awk takes a whole expression here. Its successor takes one term, and joins only constants.
    if (target.kind === 'concatenation' && !isConstantText(target) && !holds('old-expressions')) {
      this.#lexer.failIf('no-concatenation-in-redirection', `a concatenation after ${operator} needs parentheses`)
    }
    return { operator, target }
  }

  #parenthesizedCondition(): Expression {
    this.#lexer.expect('(')
    const test = this.#condition()
    this.#lexer.expect(')')
    return test
  }

  #condition(): Expression {
    const test = this.#expressions.expression()
    checkOldCondition(test, this.#lexer)
    return test
  }

  #value(): Expression {
    const value = this.#expressions.expression()
    checkOldValue(value, this.#lexer)
    return value
  }
}

function isConstantText(node: Expression): boolean {
  if (node.kind === 'concatenation') return isConstantText(node.left) && isConstantText(node.right)
  return node.kind === 'string'
}
