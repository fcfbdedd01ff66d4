// Finds the calls that still happen when every prerequisite answers as it does without the tool.
import type { Finding } from '../../reports/findings.js'
import { describeCall, describeCase, endedEarly, listCalls, skippedIn, type Evidence } from './evidence.js'
import { placeOuterCall } from './outer-calls.js'
import { choosePerlPrereq } from './perl-prereqs.js'
import type { TracedCall } from './recorder.js'
import { findStatement } from './script.js'
import { findObstacle } from './unjudged.js'

export function findUnguarded(evidence: Evidence): Finding[] {
  return [...findOutsideCases(evidence), ...findInCases(evidence)]
}

function findInCases(evidence: Evidence): Finding[] {
  const { tool, script, traced, absent, exposed } = evidence
  return [...exposed.cases.values()].flatMap(result => {
    const calls = listCalls(exposed, result)
    const original = traced.cases.get(result.key)
    // A title may hold something that changes from run to run.
    const twin =
      (absent.cases.size === exposed.cases.size ? [...absent.cases.values()][result.number - 1] : undefined) ?? result
    // A file may also look for the tool by itself, and skip what needs it.
    if (!calls[0] || skippedIn(absent, twin) || (original && findObstacle(evidence, original))) return []
    const status = absent.cases.get(twin.key)?.status
    const isProbe = status === 'pass' && findStatement(script, result)?.text.includes('test_set_prereq')
    if (isProbe) return []
    const outcome =
      status === 'fail'
        ? ` It fails without ${tool}.`
        : status === 'pass'
          ? ` It still passes without ${tool}, so see that it tests what it should there.`
          : ''
    const message =
      `This case calls ${describeCall(evidence, calls[0])}, and no prerequisite guards the call.${outcome} ` +
      `Guard it with ${suggestGuard(evidence, calls)}.`
    return [describeCase(evidence, 'unguarded', result, message)]
  })
}

function findOutsideCases(evidence: Evidence): Finding[] {
  const { tool, file, absent, exposed, show } = evidence
  // The file ends by a check of its own, and nothing tells which calls come after that.
  const skipsByItself = absent.run.status === 'skip' && exposed.run.status !== 'skip'
  const findings = new Map<string, Finding>()
  for (const call of exposed.calls.filter(({ number }) => number === 0)) {
    const place = placeOuterCall(evidence, call)
    if (place === 'harmless' || (skipsByItself && !place?.precedesSkip)) continue
    const path = place?.path ?? file.absolutePath
    const isOwn = path === file.absolutePath
    const where = isOwn ? "at the file's top level" : 'by this sourced library, outside any case'
    const outcome = isOwn && endedEarly(absent) ? ` The file ends early without ${tool}.` : ''
    const message =
      `${describeCall(evidence, call)} is called ${where}, and no prerequisite guards the call.` +
      `${outcome} Move it into a guarded case, or put it under test_have_prereq ${suggestGuard(evidence, [call])}.`
    const key = `${path}:${place?.line}`
    if (!findings.has(key))
      findings.set(key, { kind: 'unguarded', file: show(path), ...(place && { line: place.line }), tool, message })
  }
  return [...findings.values()]
}

function suggestGuard(evidence: Evidence, calls: readonly TracedCall[]): string {
  const { tool, ownGuards, named } = evidence
  if (tool !== 'perl') return ownGuards.find(name => named.includes(name)) ?? ownGuards[0] ?? named.at(-1) ?? ''
  return choosePerlPrereq(evidence, calls) ?? "PERL_TEST_HELPERS (or PERL, if the Perl code is the product's)"
}
