// Finds the cases that need no tool, but fail when the guarded ones skip.
import type { Finding } from '../../reports/findings.js'
import { describeCase, listCalls, ranIn, skippedIn, type Evidence } from './evidence.js'
import type { Trial, TrialCase } from './trials.js'

export async function findDependents(evidence: Evidence): Promise<Finding[]> {
  const { tool, traced, absent, exposed, guards } = evidence
  const cases = [...traced.cases.values()]
  const findCause = createCauseFinder(
    evidence,
    cases.filter(result => ranIn(traced, result) && skippedIn(exposed, result)),
  )
  const findings: Finding[] = []
  for (const result of cases) {
    // To fail with the tool at hand too shows that the skip is the cause, and not an unguarded call before it.
    const again = exposed.cases.get(result.key)
    const depends =
      result.status === 'pass' && absent.cases.get(result.key)?.status === 'fail' && again?.status === 'fail'
    if (!depends || listCalls(exposed, again).length > 0) continue
    const cause = await findCause(result)
    const guard = (cause && exposed.cases.get(cause.key)?.missing?.join(',')) || guards.join(' or ')
    const dependency = cause ? `"${cause.name}", which skips` : 'code that a guard passes over'
    const message =
      `This case fails without ${tool} though it does not call it: it depends on ${dependency}. ` +
      `Guard it with ${guard} too, or let it make what it needs.`
    findings.push(describeCase(evidence, 'depends-on-skipped', result, message))
  }
  return findings
}

/**
 * Bisects for how many of the skipped cases must be left out, from the first on, for a case to fail.
 * The last of those is the cause.
 */
function createCauseFinder(
  { file, laboratory }: Evidence,
  skipped: readonly TrialCase[],
): (result: TrialCase) => Promise<TrialCase | undefined> {
  const trials = new Map<number, Trial>()
  async function failsWithout(count: number, { key }: TrialCase): Promise<boolean> {
    const trial =
      trials.get(count) ??
      (await laboratory.runRecorded(
        file,
        new Map(),
        skipped.slice(0, count).map(({ number }) => number),
      ))
    trials.set(count, trial)
    return trial.cases.get(key)?.status === 'fail'
  }
  return async result => {
    const earlier = skipped.filter(({ number }) => number < result.number)
    let passing = 0
    // One more than there are stands for a cause that is no case.
    let failing = earlier.length + 1
    while (failing - passing > 1) {
      const middle = Math.floor((passing + failing) / 2)
      if (await failsWithout(middle, result)) failing = middle
      else passing = middle
    }
    return earlier[failing - 1]
  }
}
