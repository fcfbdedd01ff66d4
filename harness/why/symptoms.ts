// What is to be explained, and how to know it again in another run.
import type { FinishedRun, NamedResult } from '../../reports/assemble.js'
import { createIdentifier } from '../../reports/identity.js'
import type { Explanation } from '../../reports/model.js'
import { skipsTheRest } from '../../reports/questions.js'

export interface Symptom extends Explanation {
  /** None for a whole file. */
  case?: string
  line?: number
  shows: (finished: FinishedRun) => boolean
}

/** In the order that they happened. */
export function listFailures({ run, cases }: FinishedRun): Symptom[] {
  const crash = { reason: run.reason, output: run.output, shows: hasCrashed }
  return [
    ...listCases(cases, 'fail').map(symptom => ({ ...symptom, output: symptom.output ?? run.output })),
    ...(hasCrashed({ run, cases }) ? [crash] : []),
  ]
}

/** The first skip for each cause. */
export function listSkips({ run, cases }: FinishedRun): Symptom[] {
  const whole: Symptom = {
    reason: run.reason,
    missing: run.missing,
    shows: other => other.run.status === run.status && other.run.reason === run.reason,
  }
  const byCause = new Map<string | undefined, Symptom>()
  for (const skip of [...listCases(cases, 'skip'), ...(run.status === 'skip' || skipsTheRest(run) ? [whole] : [])]) {
    const cause = skip.missing?.join() || skip.reason
    if (!byCause.has(cause)) byCause.set(cause, skip)
  }
  return [...byCause.values()]
}

function listCases(cases: readonly NamedResult[], wanted: 'fail' | 'skip'): Symptom[] {
  return [...index(cases)]
    .filter(([, { status }]) => status === wanted)
    .map(([key, { name, line, reason, missing, output }]) => ({
      case: name,
      line,
      reason,
      missing,
      output,
      shows(other) {
        const status = index(other.cases).get(key)?.status
        // A case that was not reached has not been mended.
        return status === undefined ? hasCrashed(other) : status === wanted
      },
    }))
}

function hasCrashed({ run: { status } }: FinishedRun): boolean {
  return status === 'error' || status === 'timeout'
}

function index(cases: readonly NamedResult[]): Map<string, NamedResult> {
  const identify = createIdentifier()
  return new Map(cases.map(result => [identify(result.name).key, result]))
}
