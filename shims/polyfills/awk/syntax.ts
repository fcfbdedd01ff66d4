// The tree that the parser builds and the compiler reads.

export interface Variable {
  kind: 'variable'
  name: string
}
export interface FunctionCall {
  kind: 'call'
  name: string
  args: Expression[]
}
export type Lvalue =
  Variable | { kind: 'element'; name: string; subscripts: Expression[] } | { kind: 'field'; index: Expression }

export type Expression =
  | Lvalue
  | FunctionCall
  | { kind: 'number'; value: number }
  | { kind: 'string'; value: string }
  | { kind: 'regex'; source: string }
  | { kind: 'group'; items: Expression[] }
  | { kind: 'unary'; operator: string; operand: Expression }
  | {
      kind: 'arithmetic' | 'comparison' | 'match' | 'logical' | 'concatenation'
      operator: string
      left: Expression
      right: Expression
    }
  | { kind: 'conditional'; test: Expression; yes: Expression; no: Expression }
  | { kind: 'in'; name: string; subscripts: Expression[] }
  | { kind: 'assignment'; operator: string; place: Lvalue; value: Expression }
  | { kind: 'increment'; step: 1 | -1; prefix: boolean; place: Lvalue }
  | { kind: 'getline'; place?: Lvalue; from?: Redirection }

export interface Redirection {
  operator: string
  target: Expression
}

export type Statement =
  | { kind: 'expression'; value: Expression }
  | { kind: 'print' | 'printf'; args: Expression[]; to?: Redirection }
  | { kind: 'block'; body: Statement[] }
  | { kind: 'if'; test: Expression; yes: Statement; no?: Statement }
  | { kind: 'do'; test: Expression; body: Statement }
  | { kind: 'for'; start?: Statement; test?: Expression; step?: Statement; body: Statement }
  | { kind: 'for-in'; place: Variable; name: string; body: Statement }
  | { kind: 'delete'; name: string; subscripts?: Expression[] }
  | { kind: 'exit' | 'return'; value?: Expression }
  | { kind: 'break' | 'continue' | 'next' | 'nextfile' }

/** Two patterns make a range. */
export interface Rule {
  patterns: Expression[]
  action: Statement
}

export interface UserFunction {
  parameters: string[]
  body: Statement
}

export interface Program {
  begin: Statement[]
  rules: Rule[]
  end: Statement[]
  functions: Map<string, UserFunction>
}

export type Node = Expression | Statement

export function isLvalue(node: Expression): node is Lvalue {
  return node.kind === 'variable' || node.kind === 'element' || node.kind === 'field'
}

/** Undefined if there are several, or none. */
export function onlyItem(items: readonly Expression[]): Expression | undefined {
  return items.length === 1 ? items[0] : undefined
}

/** Every node of a program, each before those inside it. */
export function listNodes({ begin, rules, end, functions }: Program): Node[] {
  const nodes: Node[] = []
  const visit = (node: Node): void => {
    nodes.push(node)
    childrenOf(node).forEach(visit)
  }
  childrenOf([begin, rules, end, [...functions.values()]]).forEach(visit)
  return nodes
}

/** The nearest nodes inside a node, a list, a rule or a redirection. */
export function childrenOf(parent: object, found: Node[] = []): Node[] {
  for (const value of Object.values(parent) as unknown[]) {
    if (typeof value !== 'object' || !value) continue
    if ('kind' in value) found.push(value as Node)
    else childrenOf(value, found)
  }
  return found
}
