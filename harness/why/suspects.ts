// What a run tells about the parts that may have caused its symptom.
import type { FinishedRun } from '../../reports/assemble.js'
import type { FiredQuirk } from '../../reports/model.js'
import { describeUutilsRule } from '../../shims/inspect/uutils.js'
import { isBashQuirk } from '../diagnose/constructs.js'
import { readSource } from '../shell/sources.js'
import type { LintFinding } from '../lint/lint.js'
import { isShellRule } from '../lint/objections.js'
import type { Setting } from './experiments.js'
import { isComplainedOf, isOldBash } from './old-bash.js'
import { findPartOf, isSamePart, listParts, omitParts, type PlatformPart } from './parts.js'
import type { Weighted } from './smallest-set.js'
import type { Symptom } from './symptoms.js'

const firedWeights = { accused: 1e9, lastInCase: 1e4, inCase: 400, earlier: 100 }
const unfiredWeights = { said: 100, pervasive: 8, written: 4, other: 0.01 }
const flaggedFactor = 1000

/**
 * In the order to switch them off.
 * The identity and the models come last: only with those on is the platform still itself.
 */
export function rankSuspects(setting: Setting, finished: FinishedRun, symptom: Symptom): Weighted<PlatformPart>[] {
  const fired = listFired(finished, symptom)
  const written = new Set(readSource(setting.file.absolutePath).text.match(/[\w.+-]+/g))
  const said = listSaid(symptom)

  function weighFired(part: PlatformPart, quirk: FiredQuirk): number {
    if (quirk.at ? isComplainedOf(quirk.at, symptom) : isAccused(part, symptom)) return firedWeights.accused
    if (quirk.case === undefined || quirk.case !== symptom.case) return firedWeights.earlier
    // A chain of && stops at the call that failed.
    return quirk === fired.at(-1) ? firedWeights.lastInCase : firedWeights.inCase
  }

  function weighUnfired(part: PlatformPart): number {
    const { type, name } = part
    if (isOldBash(setting.plan, part)) return unfiredWeights.pervasive
    if ((type !== 'tool' && type !== 'model') || name === 'sh') return unfiredWeights.pervasive
    // A model reports its differences, except in a probe.
    if (type === 'model' && !symptom.missing) return unfiredWeights.other
    return said.has(name) ? unfiredWeights.said : written.has(name) ? unfiredWeights.written : unfiredWeights.other
  }

  function weigh(part: PlatformPart): number {
    const quirk = fired.findLast(other => isSamePart(findPartOf(other), part))
    return (
      (quirk ? weighFired(part, quirk) : weighUnfired(part)) *
      (findFlagged(setting, part, quirk?.case ?? symptom.case) ? flaggedFactor : 1)
    )
  }

  // An imitated bash is a model, whose going would cure each of its quirks. But it does not take the identity along.
  const hasBashFired = fired.some(({ id }) => isBashQuirk(id))
  const stage = (part: PlatformPart): number =>
    ['shell', 'identity', 'model'].indexOf(hasBashFired && isOldBash(setting.plan, part) ? 'shell' : part.type)
  return [...listQuirkParts(fired).reverse(), ...listParts(setting.plan)]
    .map(candidate => ({ candidate, weight: weigh(candidate) }))
    .sort((a, b) => stage(a.candidate) - stage(b.candidate) || b.weight - a.weight)
}

/** What lint has against a part in one case, or else outside all cases. */
export function findFlagged(
  { flagged }: Setting,
  { type, name, id }: PlatformPart,
  title: string | undefined,
): LintFinding | undefined {
  const against = flagged.filter(({ kind, tool }) => {
    const owners = isBashQuirk(kind) ? ['bash', 'sh'] : [isShellRule(kind) ? 'sh' : tool]
    return owners.includes(name) && (type === 'quirk' ? kind === id : type === 'tool')
  })
  return against.find(finding => finding.case === title) ?? against.find(finding => finding.case === undefined)
}

/** Up to the symptom's case, in the order of the cases. */
export function listFired({ run, cases }: FinishedRun, symptom: Symptom): FiredQuirk[] {
  const place = (name: string | undefined): number => cases.findIndex(result => result.name === name)
  const last = symptom.case === undefined ? cases.length : place(symptom.case)
  // Those of uutils are guesses, and no part of the platform to switch off.
  const recorded = (run.quirks ?? []).filter(({ id }) => !describeUutilsRule(id))
  return recorded.filter(quirk => place(quirk.case) <= last).sort((a, b) => place(a.case) - place(b.case))
}

/** Each one once, where it last fired. */
export function listQuirkParts(fired: readonly FiredQuirk[]): PlatformPart[] {
  const parts = fired.map(findPartOf).filter(({ type }) => type === 'quirk')
  return parts.filter((part, index) => omitParts([part], parts.slice(index + 1)).length > 0)
}

/** Whether the symptom's output has a complaint by the tool, or about it. A skip's probe need only name it. */
export function isAccused({ name }: PlatformPart, symptom: Symptom): boolean {
  if (symptom.missing) return listSaid(symptom).has(name)
  return symptom.output?.match(/[\w.+-]+(?='?: )/g)?.includes(name) ?? false
}

/** The words of a failure's output, or of a skip's reason and probe, so that PERL_PATH points to perl. */
function listSaid({ output = '', reason = '' }: Symptom): Set<string> {
  return new Set(`${output} ${reason}`.toLowerCase().match(/[a-z\d][a-z\d.+-]*/g))
}
