// Checks that results and plan agree. tap-parser sees only numbers and plans, since it would alter names.
import { createRequire } from 'node:module'
import type * as TapParser from 'tap-parser'
import { pluralize } from '../../base/text.js'
import type { Line } from './dialects.js'

export type Plan = Extract<Line, { type: 'plan' }>

export class Structure {
  plan: Plan | undefined
  /** By position, the numbers that are not simply that position. Nearly always there are none. */
  readonly #oddIds = new Map<number, string>()
  #count = 0
  #countAtPlan = 0
  #plans = 0

  get count(): number {
    return this.#count
  }

  addPoint(id: string): void {
    this.#count += 1
    if (id !== '' && Number(id) !== this.#count) this.#oddIds.set(this.#count, id)
  }

  addPlan(plan: Plan): void {
    this.#plans += 1
    this.#countAtPlan = this.#count
    this.plan = plan
  }

  /** What shows that the output is not whole, if anything does. */
  findFault(): string | undefined {
    const { plan } = this
    // tap-parser lets these faults pass.
    if (!plan && this.#count === 0) return 'it printed no results and no plan'
    if (!plan) return `it ended after ${pluralize(this.#count, 'case')}, with no plan`
    if (this.#plans > 1) return 'it printed more than one plan'
    if (this.#countAtPlan > 0 && this.#countAtPlan < this.#count) return 'it printed results after its closing plan'
    const planned = plan.last - plan.first + 1
    if (planned !== this.#count) return `it planned ${pluralize(planned, 'case')} and printed ${this.#count}`
    return this.#oddIds.size > 0 || plan.first !== 1 ? this.#checkNumbers(plan) : undefined
  }

  /** tap-parser is slow to load and to run, so it is asked only when the numbers do not count up from 1. */
  #checkNumbers({ first, last }: Plan): string | undefined {
    const { Parser } = createRequire(import.meta.url)('tap-parser') as typeof TapParser
    const parser = new Parser()
    parser.parse(`${first}..${last}\n`)
    for (let position = 1; position <= this.#count; position++)
      parser.parse(`ok ${this.#oddIds.get(position) ?? position}\n`)
    parser.end()
    const fault = parser.failures.find(({ tapError }) => tapError)?.tapError
    return fault ? `its cases are wrongly numbered: ${fault}` : undefined
  }
}
