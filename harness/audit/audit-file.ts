// Runs the experiments on one file, each only if those before it leave a question open.
import { isOfGitsFamily } from '../../reports/model.js'
import type { Finding } from '../../reports/findings.js'
import type { TestFile } from '../adapters/test-file.js'
import { findDependents } from './dependents.js'
import { endedEarly, ranIn, skippedIn, type Evidence, type AuditContext } from './evidence.js'
import type { Forced, Trial } from './trials.js'
import { findNeedless } from './needless.js'
import { findMisfits } from './perl-prereqs.js'
import type { Trace } from './recorder.js'
import { readScript } from './script.js'
import { listOwnPrereqs } from './tool-prereqs.js'
import { findUnguarded } from './unguarded.js'
import { explainUnjudged } from './unjudged.js'

export interface Unjudged {
  file: string
  /** None stands for the whole file, or the rest of it. */
  cases: string[]
  reason: string
}

export interface FileAudit {
  wasTraced: boolean
  findings: Finding[]
  unjudged: Unjudged[]
  judged: number
  prereqs: string[]
}

const noPrereqs = "it has no prerequisites to check; audit works with shport's library, Git's and sharness"

export async function auditFile(file: TestFile, context: AuditContext): Promise<FileAudit> {
  const shown = context.show(file.absolutePath)
  const giveUp = (reason: string): FileAudit => ({
    wasTraced: false,
    findings: [],
    unjudged: [{ file: shown, cases: [], reason }],
    judged: 0,
    prereqs: [],
  })
  if (!isOfGitsFamily(file.kind)) return giveUp(noPrereqs)
  const traced = await context.laboratory.runRecorded(file)
  if (endedEarly(traced) && traced.cases.size === 0) return giveUp(traced.run.reason ?? 'it did not run')
  if (!traced.isMarked)
    return giveUp(
      traced.run.prereqs
        ? "its test library is one whose cases shport can't follow, or an old copy of shport's"
        : noPrereqs,
    )

  const evidence = await gatherEvidence(file, traced, context)
  const findings = [
    ...findUnguarded(evidence),
    ...(await findDependents(evidence)),
    ...(await findNeedless(evidence)),
    ...findMisfits(evidence),
  ].sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
  const unjudged = explainUnjudged(evidence).map(entry => ({ file: shown, ...entry }))
  const judged = traced.cases.size - unjudged.flatMap(({ cases }) => cases).length
  return { wasTraced: true, findings, unjudged, judged, prereqs: evidence.guards }
}

async function gatherEvidence(file: TestFile, traced: Trial & Trace, context: AuditContext): Promise<Evidence> {
  const { laboratory, named } = context
  const script = readScript(file)
  const answers = traced.run.prereqs ?? {}
  const held = Object.keys(answers).filter(name => answers[name])
  const own = listOwnPrereqs(held, file, script, context)
  const namedOff: Forced = new Map(named.map(name => [name, false]))
  const absent = traced.wasCalled || own.length > 0 ? await laboratory.runWithoutTool(file, namedOff) : traced

  // Without the tool, a file may end before it asks about some prerequisites.
  const answersWithout = { ...Object.fromEntries(own.map(name => [name, false])), ...absent.run.prereqs }
  const changed = Object.entries(answersWithout).filter(([name, holds]) => holds !== answers[name])
  const guards = held.filter(name => answersWithout[name] === false)
  const exposed =
    changed.length === 0
      ? traced
      : leavesDoubt(traced, absent)
        ? await laboratory.runRecorded(file, new Map([...namedOff, ...changed]))
        : { ...traced, ...absent, calls: [] }
  return {
    ...context,
    file,
    script,
    traced,
    absent,
    exposed,
    guards,
    ownGuards: own.filter(name => guards.includes(name)),
  }
}

/** There is none if every call was in a case that skips without the tool, and all else went as before. */
function leavesDoubt(traced: Trial & Trace, absent: Trial): boolean {
  const skipped = new Set(
    [...traced.cases.values()].filter(result => skippedIn(absent, result)).map(({ number }) => number),
  )
  return (
    traced.calls.some(({ number }) => !skipped.has(number)) ||
    [...absent.cases.values()].some(
      result => ranIn(absent, result) && result.status !== traced.cases.get(result.key)?.status,
    )
  )
}
