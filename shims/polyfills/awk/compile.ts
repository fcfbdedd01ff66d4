// Turns a program into the body of a JavaScript function, which link.ts makes and calls.
import { assignVariable, countDepth, timeStatement } from './code.js'
import { ExpressionCompiler } from './compile-expression.js'
import { StatementCompiler } from './compile-statement.js'
import { type Binding, bindGlobal, type Scopes, type VariableScope } from './scopes.js'
import type { Program, Statement, UserFunction } from './syntax.js'
import { special } from './values.js'

const assignableBuiltIns = ['NF', ...Object.keys(special)]

export function compile(program: Program, scopes: Scopes): string {
  return new ProgramCompiler(program, scopes).compile()
}

class ProgramCompiler {
  readonly #program: Program
  readonly #scopes: Scopes
  readonly #regexes: string[] = []

  constructor(program: Program, scopes: Scopes) {
    this.#program = program
    this.#scopes = scopes
  }

  compile(): string {
    const { begin, rules, end, functions } = this.#program
    const { global } = this.#scopes
    const definitions = [...functions].map(([name, definition]) => this.#function(name, definition))
    const parts = [
      `begin() ${this.#actions(begin)}`,
      `rules() ${this.#rules()}`,
      `end() ${this.#actions(end)}`,
      `assign(name, value) ${compileAssign(global)}`,
    ]
    return [
      ...this.#regexes.map((source, i) => `const regex${i} = toRegex(${JSON.stringify(source)});`),
      ...[...global.bindings.values()].filter(({ isBuiltIn }) => !isBuiltIn).map(declare),
      ...rules.flatMap(({ patterns }, i) => (patterns.length === 2 ? [`let inRange${i} = false;`] : [])),
      ...definitions,
      `return { ${parts.join(',\n')} };`,
    ].join('\n')
  }

  #function(name: string, definition: UserFunction): string {
    const scope = this.#scopes.functions.get(name) ?? this.#scopes.global
    const parameters = [...scope.bindings.values()]
    const arrays = parameters
      .filter(({ use }) => use === 'array')
      .map(array => `${array.code} = toTable(${array.code}, "${array.name}");`)
    const body = this.#body(scope, compiler => [...arrays, countDepth(compiler.statement(definition.body))])
    return `function function_${name}(${parameters.map(({ code }) => code).join(', ')}) ${body}`
  }

  #actions(actions: Statement[]): string {
    return this.#body(this.#scopes.global, compiler => actions.map(action => compiler.statement(action)))
  }

  #rules(): string {
    return this.#body(this.#scopes.global, compiler => {
      const rules = this.#program.rules.map((rule, i) => compiler.rule(rule, `inRange${i}`))
      return [timeStatement(rules.join('\n'))]
    })
  }

  #body(scope: VariableScope, write: (compiler: StatementCompiler) => string[]): string {
    const expressions = new ExpressionCompiler(this.#program, scope, this.#regexes)
    const lines = write(new StatementCompiler(expressions, scope !== this.#scopes.global))
    return ['{', ...expressions.temporaries.map(name => `let ${name};`), ...lines, '}'].join('\n')
  }
}

function declare({ code, use }: Binding): string {
  return use === 'array' ? `const ${code} = new Table();` : `let ${code};`
}

function compileAssign(global: VariableScope): string {
  const unmentioned = assignableBuiltIns
    .filter(name => !global.bindings.has(name))
    .map(bindGlobal)
    .filter(({ isBuiltIn }) => isBuiltIn)
  const cases = [...global.bindings.values(), ...unmentioned].map(compileCase)
  return `{ switch (name) {\n${cases.join('\n')}\n} }`
}

function compileCase({ name, code, use }: Binding): string {
  const refusal = `fail("${name} is an array, and cannot be assigned to")`
  return `case "${name}": return ${use === 'array' ? refusal : assignVariable(code, 'value')};`
}
