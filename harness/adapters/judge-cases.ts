// The verdict on the cases of a framework that prints no plan.
import type { NamedResult } from '../../reports/assemble.js'
import type { Reading } from '../tap/reader.js'
import { judge, type Ending } from '../tap/verdict.js'

/** `fault` is what shows that the run was not whole. */
export function judgeCases(cases: NamedResult[], ending: Ending, fault?: string): Reading {
  return { ...judge({ cases, plan: undefined, fault, bailOut: undefined, lateSkip: undefined }, ending), cases }
}
