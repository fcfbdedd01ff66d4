// Turns rules and statements into JavaScript.
import { timeStatement, wholeRecord } from './code.js'
import type { ExpressionCompiler } from './compile-expression.js'
import type { Rule, Statement } from './syntax.js'

type StatementOf<Kind> = Statement & { kind: Kind }

export class StatementCompiler {
  readonly #expressions: ExpressionCompiler
  readonly #inFunction: boolean

  constructor(expressions: ExpressionCompiler, inFunction: boolean) {
    this.#expressions = expressions
    this.#inFunction = inFunction
  }

  /** `inRange` names the variable that keeps a range's state. */
  rule({ patterns, action }: Rule, inRange: string): string {
    const [first = 'true', last] = patterns.map(pattern => this.#expressions.boolean(pattern))
    if (last) return `if (${inRange} || ${first}) { ${inRange} = !${last}; ${this.statement(action)} }`
    return `if (${first}) { ${this.statement(action)} }`
  }

  statement(node: Statement): string {
    return timeStatement(this.#untimed(node))
  }

  #untimed(node: Statement): string {
    const expressions = this.#expressions
    switch (node.kind) {
      case 'block':
        return ['{', ...node.body.map(statement => this.statement(statement)), '}'].join('\n')
      case 'if':
        return this.#if(node)
      case 'do':
        return `do { ${this.statement(node.body)} } while (${expressions.boolean(node.test)});`
      case 'for':
        return this.#for(node)
      case 'for-in':
        return this.#forIn(node)
      case 'break':
      case 'continue':
        return `${node.kind};`
      case 'next':
        return this.#leaveRules()
      case 'nextfile':
        return `runtime.skipFile(); ${this.#leaveRules()}`
      case 'exit':
        return `runtime.exit(${node.value ? expressions.number(node.value) : ''});`
      case 'return':
        return `return ${node.value ? expressions.value(node.value) : ''};`
      default:
        return `${this.#simple(node)};`
    }
  }

  #if({ test, yes, no }: StatementOf<'if'>): string {
    const head = `if (${this.#expressions.boolean(test)}) { ${this.statement(yes)} }`
    if (!no) return head
    // A long chain of else-ifs must not nest.
    return no.kind === 'if' ? `${head} else ${this.#if(no)}` : `${head} else { ${this.statement(no)} }`
  }

  #for({ start, test, step, body }: StatementOf<'for'>): string {
    const head = [this.#simple(start), test ? this.#expressions.boolean(test) : '', this.#simple(step)]
    return `for (${head.join('; ')}) { ${this.statement(body)} }`
  }

  #forIn({ place, name, body }: StatementOf<'for-in'>): string {
    const keys = `${this.#expressions.array(name)}.keys()`
    return `for (const key of ${keys}) { ${this.#expressions.store(place, 'key')}; ${this.statement(body)} }`
  }

  #leaveRules(): string {
    return this.#inFunction ? 'throw nextRecord;' : 'return;'
  }

  /** The statements that the head of a for loop may hold are expressions in JavaScript. */
  #simple(node: Statement | undefined): string {
    const expressions = this.#expressions
    switch (node?.kind) {
      case 'expression':
        return expressions.effect(node.value)
      case 'delete': {
        const array = expressions.array(node.name)
        return node.subscripts ? `${array}.delete(${expressions.key(node.subscripts)})` : `${array}.clear()`
      }
      case 'print':
      case 'printf':
        return this.#print(node)
      default:
        return ''
    }
  }

  #print(node: StatementOf<'print' | 'printf'>): string {
    const text = this.#printedText(node)
    if (!node.to) return `stdout.write(${text})`
    const line = this.#expressions.temporary()
    const writer = `streams.output("${node.to.operator}", ${this.#expressions.string(node.to.target)})`
    return `(${line} = ${text}, ${writer}.write(${line}))`
  }

  #printedText({ kind, args }: StatementOf<'print' | 'printf'>): string {
    const expressions = this.#expressions
    const [first = wholeRecord, ...rest] = args
    if (kind === 'printf') {
      const format = expressions.string(first)
      const values = rest.map(arg => expressions.value(arg))
      return `formatValues(${format}, [${values.join(', ')}])`
    }
    const texts = [first, ...rest].map(arg => expressions.string(arg, 'toOutput'))
    return `${texts.join(' + toText(special.OFS) + ')} + toText(special.ORS)`
  }
}
