// Says which cases the experiments could tell nothing about.
import { endedEarly, listCalls, ranIn, skippedIn, type Evidence } from './evidence.js'
import type { TrialCase } from './trials.js'

export function explainUnjudged(evidence: Evidence): { cases: string[]; reason: string }[] {
  const { traced } = evidence
  const byReason = new Map<string, string[]>()
  for (const result of traced.cases.values()) {
    const reason = findObstacle(evidence, result)
    if (reason) byReason.set(reason, [...(byReason.get(reason) ?? []), result.name])
  }
  if (traced.run.status === 'skip') byReason.set(`it skipped in the traced run (${traced.run.reason})`, [])
  if (endedEarly(traced)) byReason.set(`the traced run ended early (${traced.run.reason})`, [])
  return [...byReason].map(([reason, cases]) => ({ cases, reason }))
}

/** Why a case of the traced run can't be judged, if it can't. */
export function findObstacle(evidence: Evidence, result: TrialCase): string | undefined {
  const { tool, traced, absent, exposed, script, laboratory } = evidence
  const isGuarded = skippedIn(absent, result)
  const calls = listCalls(traced, result).length > 0
  if (result.status === 'fail') return 'failed in the traced run'
  // One under a negated guard runs only once the guards are off.
  if (result.status === 'skip') return ranIn(exposed, result) ? undefined : 'skipped in the traced run'
  if (result.status === 'todo' && isGuarded && !calls) return `a known breakage may stop before it calls ${tool}`
  if (calls && !isGuarded && (!exposed.cases.has(result.key) ? endedEarly(exposed) : hasUnknownGuard(evidence, result)))
    return `not reached without ${tool} (${absent.run.reason ?? exposed.run.reason})`
  if (isGuarded && !calls && !laboratory.seesAbsolutePaths && script.sources[0]?.text.includes(`bin/${tool}`))
    return `the file names ${tool} by an absolute path, which was not traced`
  return undefined
}

/** If the run without the tool never got to a prerequisite, nothing says whether it implies the tool. */
function hasUnknownGuard({ traced, absent, guards }: Evidence, { key }: TrialCase): boolean {
  const isUnknown = ([name, holds]: [string, boolean]): boolean =>
    holds && !guards.includes(name) && absent.run.prereqs?.[name] === undefined
  return !absent.cases.has(key) && Object.entries(traced.run.prereqs ?? {}).some(isUnknown)
}
