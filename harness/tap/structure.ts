// Checks that results and plan agree. tap-parser sees only numbers and plans, since it would alter names.
import { Parser } from 'tap-parser'
import { pluralize } from '../../reports/formats/text.js'
import type { Line } from './dialects.js'

export type Plan = Extract<Line, { type: 'plan' }>

export class Structure {
  plan: Plan | undefined
  readonly #parser = new Parser()
  #count = 0
  #countAtPlan = 0
  #plans = 0

  addPoint(id: string): void {
    this.#count += 1
    this.#parser.parse(id ? `ok ${id}\n` : 'ok\n')
  }

  addPlan(plan: Plan): void {
    this.#plans += 1
    this.#countAtPlan = this.#count
    this.plan = plan
    this.#parser.parse(`${plan.first}..${plan.last}\n`)
  }

  /** What shows that the output is not whole, if anything does. */
  findFault(): string | undefined {
    const { plan } = this
    // tap-parser lets these four pass.
    if (!plan) return this.#count > 0 ? `it ended after ${pluralize(this.#count, 'case')}, with no plan` : 'it printed no results and no plan'
    if (this.#plans > 1) return 'it printed more than one plan'
    if (this.#countAtPlan > 0 && this.#countAtPlan < this.#count) return 'it printed results after its closing plan'
    const planned = plan.last - plan.first + 1
    if (planned !== this.#count) return `it planned ${pluralize(planned, 'case')} and printed ${this.#count}`

    this.#parser.end()
    const fault = this.#parser.failures.find(({ tapError }) => tapError)?.tapError
    return fault ? `its cases are wrongly numbered: ${fault}` : undefined
  }
}
