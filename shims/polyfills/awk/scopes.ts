// Works out which names are arrays, so that compiled code needn't ask, and what each is called in JavaScript.
import { checkTime } from './budget.js'
import { fieldCountCode } from './code.js'
import { fail, holds } from './dialect.js'
import { childrenOf, type Node, type Program } from './syntax.js'
import { special } from './values.js'
import { variablesNewIn1985 } from './vocabulary.js'

export interface Binding {
  name: string
  /** JavaScript that reads it and, except for NF, can be assigned to. */
  code: string
  isBuiltIn: boolean
  /** What a parameter holds is up to each caller. */
  isParameter?: true
  /** Unknown for a name that is only passed on, or given to length. */
  use?: 'scalar' | 'array'
}

export class VariableScope {
  readonly bindings = new Map<string, Binding>()
  readonly #outer: VariableScope | undefined

  constructor(outer?: VariableScope, parameters: readonly string[] = []) {
    this.#outer = outer
    for (const name of parameters)
      this.bindings.set(name, { name, code: `local_${name}`, isBuiltIn: false, isParameter: true })
  }

  find(name: string): Binding {
    let binding = this.bindings.get(name) ?? this.#outer?.find(name)
    if (!binding) {
      binding = bindGlobal(name)
      this.bindings.set(name, binding)
    }
    return binding
  }
}

export interface Scopes {
  global: VariableScope
  functions: Map<string, VariableScope>
}

/** A variable that is given to a function. */
interface Pass {
  argument: Binding
  parameter: Binding | undefined
}

export function resolveNames(program: Program): Scopes {
  const global = new VariableScope()
  const functions = new Map(
    [...program.functions].map(([name, { parameters }]) => [name, new VariableScope(global, parameters)]),
  )
  const passes: Pass[] = []

  function visit(node: Node, scope: VariableScope): void {
    if (node.kind === 'call') {
      const callee = functions.get(node.name)
      node.args.forEach((arg, i) => {
        if (arg.kind !== 'variable') visit(arg, scope)
        else if (callee) passes.push({ argument: scope.find(arg.name), parameter: [...callee.bindings.values()][i] })
        else if (node.name === 'split' && i === 1) markUse(scope.find(arg.name), 'array')
        else scope.find(arg.name)
      })
      return
    }
    if ('name' in node) markUse(scope.find(node.name), node.kind === 'variable' ? 'scalar' : 'array')
    for (const child of childrenOf(node)) visit(child, scope)
  }

  for (const node of childrenOf([program.begin, program.rules, program.end])) visit(node, global)
  for (const [name, { body }] of program.functions) visit(body, functions.get(name) ?? global)
  for (const name of functions.keys()) {
    if (global.bindings.has(name)) fail(`${name} is both a function and a variable`)
  }
  spreadArrayUse(passes)
  return { global, functions }
}

export function bindGlobal(name: string): Binding {
  if (!isLacking(name)) {
    if (name === 'NF') return { name, code: fieldCountCode, isBuiltIn: true, use: 'scalar' }
    if (name === 'ARGV' || name === 'ENVIRON') return { name, code: `runtime.${name}`, isBuiltIn: true, use: 'array' }
    if (Object.hasOwn(special, name)) return { name, code: `special.${name}`, isBuiltIn: true, use: 'scalar' }
  }
  return { name, code: `global_${name}`, isBuiltIn: false }
}

function isLacking(name: string): boolean {
  return name === 'RT' ? holds('no-gawk-variables') : variablesNewIn1985.has(name) && holds('old-variables')
}

/** A name that is passed to an array parameter is an array, through any chain of calls. */
function spreadArrayUse(passes: readonly Pass[]): void {
  for (;;) {
    checkTime()
    const pass = passes.find(({ argument, parameter }) => !argument.use && parameter?.use === 'array')
    if (!pass) return
    pass.argument.use = 'array'
  }
}

function markUse(binding: Binding, use: 'scalar' | 'array'): void {
  binding.use ??= use
  if (binding.use !== use) fail(`${binding.name} is used both as an array and as a scalar`)
}
