// A JUnit case with its earlier attempts, and the run that cases add up to.
import type { FinishedRun, NamedResult } from '../../reports/assemble.js'
import { passes, type FailedAttempt } from '../../reports/model.js'
import { removeEscapes } from '../tap/lines.js'
import { attemptTags, readFailure, readMarks } from './junit-marks.js'
import type { Element } from './xml.js'

export interface JunitCase extends NamedResult {
  /** What each attempt printed that failed before this one. */
  failedAttempts?: (string | undefined)[]
}

export function readCase(testCase: Element): JunitCase {
  const name = removeEscapes(testCase.attributes.name ?? '').trim()
  const failedAttempts = testCase.children.filter(({ tag }) => attemptTags.includes(tag)).map(readFailure)
  return { name, ...readMarks(testCase), failedAttempts }
}

export function finishRun(given: readonly JunitCase[]): FinishedRun {
  if (given.length === 0) {
    return { run: { status: 'skip', reason: 'its XML lists no cases', missing: [], ms: 0 }, cases: [] }
  }
  const cases = given.map(({ failedAttempts = [], ...result }): NamedResult => {
    if (failedAttempts.length === 0 || result.status === 'fail') return result
    // As in a run, a retry that skips does not undo the failure.
    if (!passes(result.status)) return { name: result.name, status: 'fail', output: failedAttempts.at(-1) }
    return { ...result, flaky: true, reason: `passed only on attempt ${failedAttempts.length + 1}` }
  })
  if (cases.some(({ status }) => status === 'fail')) return { run: { status: 'fail', ms: 0 }, cases }
  const failures = listFailedAttempts(given)
  const flaky = failures.length > 0 && { flaky: { attempts: failures.length + 1, failures } }
  return { run: { status: 'pass', ms: 0, ...flaky }, cases }
}

export function readMs({ attributes }: Element): number {
  return 1000 * Number(attributes.time ?? 0) || 0
}

/** Cases are retried one by one, so the file took as many attempts as its worst case. */
function listFailedAttempts(cases: readonly JunitCase[]): FailedAttempt[] {
  const failures: FailedAttempt[] = []
  for (const { name, failedAttempts = [] } of cases) {
    for (const [index, output] of failedAttempts.entries()) {
      failures[index] ??= { status: 'fail', ms: 0, case: name, ...(output && { output }) }
    }
  }
  return failures
}
