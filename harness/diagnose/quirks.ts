// Reads which differences showed during a run, and in which cases.
import { existsSync } from 'node:fs'
import { shorten } from '../../base/text.js'
import type { NamedResult } from '../../reports/assemble.js'
import type { FiredQuirk, SuiteKind } from '../../reports/model.js'
import { explainNotFound, showsBothPaths } from '../../shims/inspect/paths.js'
import { readDeclined } from '../../shims/not-simulated.js'
import { holdsOn, type Target } from '../../shims/systems/systems.js'
import { tmpIsALink } from '../../shims/tools/absent-tools.js'
import { echoQuirk, findQuirk } from '../../shims/tools/catalogue.js'
import { isStartingCall, judgeByPasses } from './bystanders.js'
import { placeConstructs, type Landmarks } from './constructs.js'
import { readPolyfill } from './polyfills.js'
import { callWidth, type Sighting } from './shim-log.js'

export interface QuirkEvidence {
  sightings: readonly Sighting[]
  cases: readonly NamedResult[]
  /** What the run printed outside its failed cases. */
  output: string | undefined
  kind?: SuiteKind
}

const mostListed = 200
const notFoundMessage = /([\w./-]+)'?: (?:command not found|not found|bad interpreter|No such file)/g
const echoWithOptions = /\becho -[ne]+ (?:"[^"\n]*"|'[^'\n]*'|[^\n"'`);&|])*/

export function findFiredQuirks(target: Target, evidence: QuirkEvidence, landmarks: Landmarks): FiredQuirk[] {
  const { cases } = evidence
  const byKey = new Map<string, FiredQuirk & { number: number }>()
  const logged = evidence.sightings.filter(
    sighting => !readPolyfill(sighting) && !readDeclined(sighting.id) && hasSign(sighting, evidence),
  )
  for (const sighting of [...rankSuspects(logged, evidence), ...inferFromOutput(target, evidence)]) {
    const { id, call, at, number } = sighting
    const key = `${number} ${id}`
    const count = (byKey.get(key)?.count ?? 0) + 1
    // The last call is the likeliest to be the one that failed, so it is kept, and in its own place.
    byKey.delete(key)
    byKey.set(key, { id, call, ...(at && { at }), number, count })
  }
  const hasFailed = ({ number }: { number: number }): number => Number(cases[number - 1]?.status === 'fail')
  const kept = [...byKey.values()].sort((a, b) => hasFailed(b) - hasFailed(a)).slice(0, mostListed)
  const fired = kept.map(({ number, ...quirk }) => {
    const { name, line } = cases[number - 1] ?? {}
    return { ...quirk, ...(name !== undefined && { case: name }), ...(line && { line }) }
  })
  return placeConstructs(fired, landmarks)
}

/** The likeliest cause of a failed case comes last. */
function rankSuspects(sightings: readonly Sighting[], { cases, kind }: QuirkEvidence): readonly Sighting[] {
  if (!cases.some(({ status }) => status === 'fail')) return sightings
  const wasSurvived = judgeByPasses(sightings, cases)
  return sightings
    .filter(sighting => !isStartingCall(sighting, kind))
    .map(sighting => ({ sighting, rank: Number(!wasSurvived(sighting)) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ sighting }) => sighting)
}

function hasSign({ id, number }: Sighting, { cases, output }: QuirkEvidence): boolean {
  return findQuirk(id)?.sign?.test((cases[number - 1] ?? { output }).output ?? '') ?? true
}

/** No shim runs for a tool or a path that is absent, or for the shell's own echo, but a failure's output shows them. */
export function inferFromOutput(target: Target, { cases, output }: QuirkEvidence): Sighting[] {
  return [output, ...cases.map(result => result.output)].flatMap((text, number) => {
    if (!text) return []
    const notFound = [...text.matchAll(notFoundMessage)].flatMap(
      ([, name = '']) => explainNotFound(name, target, existsSync) ?? [],
    )
    const isLinkShown = holdsOn(tmpIsALink.on, target) && showsBothPaths(text)
    const echoCall = holdsOn(echoQuirk.on, target) ? echoWithOptions.exec(text)?.[0].trim() : undefined
    return [
      ...[...notFound, ...(isLinkShown ? [tmpIsALink.id] : [])].map(id => ({ id, number })),
      ...(echoCall ? [{ id: echoQuirk.id, call: shorten(echoCall, callWidth), number }] : []),
    ]
  })
}
