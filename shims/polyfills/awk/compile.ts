// Turns a program into the body of a JavaScript function, which returns its `Compiled` parts.
import { hasBudget } from './budget.js'
import { assignVariable, ExpressionCompiler, wholeRecord } from './compile-expression.js'
import { type Binding, bindGlobal, type VariableScope, type Scopes } from './scopes.js'
import type { Program, Rule, Statement } from './syntax.js'
import { special, type Scalar } from './values.js'

export interface Compiled {
  begin: () => void
  /** Runs the rules on the current record. */
  rules: () => void
  end: () => void
  /** Sets a global from the command line. */
  assign: (name: string, value: Scalar) => void
}

export function compile(program: Program, scopes: Scopes): string {
  const regexes: string[] = []
  const body = (scope: VariableScope, write: (compiler: StatementCompiler) => string[]): string => {
    const expressions = new ExpressionCompiler(program, scope, regexes)
    const lines = write(new StatementCompiler(expressions, scope !== scopes.global))
    return ['{', ...expressions.temporaries.map(name => `let ${name};`), ...lines, '}'].join('\n')
  }
  const functions = [...program.functions].map(([name, definition]) => {
    const scope = scopes.functions.get(name) ?? scopes.global
    const parameters = [...scope.bindings.values()]
    const arrays = parameters
      .filter(({ use }) => use === 'array')
      .map(({ name, code }) => `${code} = toTable(${code}, "${name}");`)
    return `function function_${name}(${parameters.map(({ code }) => code).join(', ')}) ${body(scope, compiler => [...arrays, countDepth(compiler.statement(definition.body))])}`
  })
  const actions = (statements: Statement[]): string =>
    body(scopes.global, compiler => statements.map(action => compiler.statement(action)))
  const parts = [
    `begin() ${actions(program.begin)}`,
    `rules() ${body(scopes.global, compiler => [timed(''), ...program.rules.map((rule, i) => compiler.rule(rule, `inRange${i}`))])}`,
    `end() ${actions(program.end)}`,
    `assign(name, value) ${compileAssign(scopes.global)}`,
  ]
  return [
    ...regexes.map((source, i) => `const regex${i} = toRegex(${JSON.stringify(source)});`),
    ...[...scopes.global.bindings.values()].filter(({ isBuiltIn }) => !isBuiltIn).map(declare),
    ...program.rules.flatMap(({ patterns }, i) => (patterns.length === 2 ? [`let inRange${i} = false;`] : [])),
    ...functions,
    `return { ${parts.join(',\n')} };`,
  ].join('\n')
}

class StatementCompiler {
  readonly #expressions: ExpressionCompiler
  readonly #inFunction: boolean

  constructor(expressions: ExpressionCompiler, inFunction: boolean) {
    this.#expressions = expressions
    this.#inFunction = inFunction
  }

  rule({ patterns, action }: Rule, inRange: string): string {
    const [first, last] = patterns.map(pattern => this.#expressions.boolean(pattern))
    if (last) return `if (${inRange} || ${first}) { ${inRange} = !${last}; ${this.statement(action)} }`
    return `if (${first ?? 'true'}) { ${this.statement(action)} }`
  }

  statement(node: Statement): string {
    return timed(this.#untimed(node))
  }

  #untimed(node: Statement): string {
    const expressions = this.#expressions
    switch (node.kind) {
      case 'block':
        return `{\n${node.body.map(statement => this.statement(statement)).join('\n')}\n}`
      case 'if':
        return `if (${expressions.boolean(node.test)}) { ${this.statement(node.yes)} }${node.no ? ` else ${this.#alternative(node.no)}` : ''}`
      case 'do':
        return `do { ${this.statement(node.body)} } while (${expressions.boolean(node.test)});`
      case 'for':
        return `for (${this.#simple(node.start)}; ${node.test ? expressions.boolean(node.test) : ''}; ${this.#simple(node.step)}) { ${this.statement(node.body)} }`
      case 'for-in':
        return `for (const key of ${expressions.array(node.name)}.keys()) { ${expressions.store(node.place, 'key')}; ${this.statement(node.body)} }`
      case 'break':
      case 'continue':
        return `${node.kind};`
      case 'next':
      case 'nextfile':
        return `{ ${node.kind === 'nextfile' ? 'runtime.skipFile(); ' : ''}${this.#inFunction ? 'throw nextRecord' : 'return'}; }`
      case 'exit':
        return `runtime.exit(${node.value ? expressions.number(node.value) : ''});`
      case 'return':
        return `return ${node.value ? expressions.value(node.value) : ''};`
      default:
        return `${this.#simple(node)};`
    }
  }

  /** A long chain of else-ifs must not nest. */
  #alternative(node: Statement): string {
    return node.kind === 'if' ? this.#untimed(node) : `{ ${this.statement(node)} }`
  }

  /** The statements that the head of a for loop may hold are expressions in JavaScript. */
  #simple(node: Statement | undefined): string {
    const expressions = this.#expressions
    switch (node?.kind) {
      case 'expression':
        return expressions.effect(node.value)
      case 'delete':
        return (
          expressions.array(node.name) + (node.subscripts ? `.delete(${expressions.key(node.subscripts)})` : '.clear()')
        )
      case 'print':
      case 'printf':
        return this.#print(node)
      default:
        return ''
    }
  }

  #print({ kind, args, to }: Extract<Statement, { kind: 'print' | 'printf' }>): string {
    const expressions = this.#expressions
    const [first = wholeRecord, ...rest] = args
    const text =
      kind === 'printf'
        ? `formatValues(${expressions.string(first)}, [${rest.map(arg => expressions.value(arg)).join(', ')}])`
        : `${[first, ...rest].map(arg => expressions.string(arg, 'toOutput')).join(' + toText(special.OFS) + ')} + toText(special.ORS)`
    if (!to) return `stdout.write(${text})`
    const line = expressions.temporary()
    return `(${line} = ${text}, streams.output("${to.operator}", ${expressions.string(to.target)}).write(${line}))`
  }
}

function timed(code: string): string {
  return hasBudget() ? `checkTime(); ${code}` : code
}

function countDepth(body: string): string {
  return hasBudget() ? `enterFunction(); try { ${body} } finally { leaveFunction(); }` : body
}

function declare({ code, use }: Binding): string {
  return use === 'array' ? `const ${code} = new Table();` : `let ${code};`
}

function compileAssign(global: VariableScope): string {
  const unmentioned = ['NF', ...Object.keys(special)].filter(name => !global.bindings.has(name))
  const cases = [...global.bindings.values(), ...unmentioned.map(bindGlobal).filter(({ isBuiltIn }) => isBuiltIn)].map(
    ({ name, code, use }) =>
      `case "${name}": return ${use === 'array' ? `fail("${name} is an array, and cannot be assigned to")` : assignVariable(code, 'value')};`,
  )
  return `{ switch (name) {\n${cases.join('\n')}\n} }`
}
