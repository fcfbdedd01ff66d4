// Takes a symptom to its causes: what cures it, what that needs to do harm, and whether it was chance.
import type { FinishedRun } from '../../reports/assemble.js'
import { isBashQuirk } from '../diagnose/constructs.js'
import { expectAgain, ruleOutChance } from './chance.js'
import { findCure, tryCure } from './cure.js'
import type { Experiments } from './experiments.js'
import { blameVersion, isOldBash, versionPart } from './old-bash.js'
import { dropsIdentity, findPartOf, isSamePart, omitParts, type Cause, type PlatformPart } from './parts.js'
import { findSmallest } from './smallest-set.js'
import { listFired, rankSuspects } from './suspects.js'
import type { Symptom } from './symptoms.js'

/** None if the symptom shows with every part off. */
export async function findCauses(experiments: Experiments, symptom: Symptom): Promise<Cause[]> {
  const cure = await findCure(experiments, symptom)
  if (!cure) return []
  const causes: Cause[] = []
  for (const { part, seenIn } of cure.guilty) {
    const together = [part, ...(await findPartners(experiments, symptom, part, seenIn))]
    causes.push(
      ...together.map(member => ({
        part: member,
        quirks: listFired(seenIn, symptom)
          .filter(quirk => isSamePart(findPartOf(quirk), member))
          .slice(-1),
        partners: [...new Set(together.map(({ name }) => name))].filter(name => name !== member.name),
      })),
    )
  }
  await ruleOutChance(experiments, symptom, causes, cure.off)
  for (const cause of causes) {
    const others = omitParts(cure.off, [cause.part])
    if (await isOwedToVersion(experiments, symptom, cause, others))
      Object.assign(cause, blameVersion(experiments.setting, symptom))
  }
  return joinByName(causes)
}

/** Reading BASH_VERSION leaves no record, so it is tried where the imitated shell as a whole is guilty. */
async function isOwedToVersion(
  experiments: Experiments,
  symptom: Symptom,
  { part, quirks }: Cause,
  others: readonly PlatformPart[],
): Promise<boolean> {
  const { plan } = experiments.setting
  if (!isOldBash(plan, part) || quirks.length > 0 || plan.bash?.used.kind !== 'imitated') return false
  return !symptom.shows(await experiments.runWithout([...others, versionPart]))
}

/** What else has to be on for a guilty part to do harm, as in "perl ... || python ...". */
async function findPartners(
  experiments: Experiments,
  symptom: Symptom,
  guilty: PlatformPart,
  seenIn: FinishedRun,
): Promise<PlatformPart[]> {
  // A quirk of bash's can't show without the shell that has it.
  const isItsShell = (part: PlatformPart): boolean =>
    isBashQuirk(guilty.id ?? '') && isOldBash(experiments.setting.plan, part)
  const others = rankSuspects(experiments.setting, seenIn, symptom).filter(
    ({ candidate }) => !isSamePart(candidate, guilty) && !dropsIdentity([candidate]) && !isItsShell(candidate),
  )
  const showsWith = async (partners: readonly PlatformPart[]): Promise<boolean> =>
    !(await tryCure(
      experiments,
      symptom,
      omitParts(
        others.map(({ candidate }) => candidate),
        partners,
      ),
      seenIn,
    ))
  if (await showsWith([])) return []
  // A file that failed only once would make a partner of everything.
  await expectAgain(experiments, symptom, [], true)
  return (await findSmallest(others, showsWith)) ?? []
}

/** Each of bash's constructs has a line of its own, so it stays a cause of its own. */
function joinByName(causes: readonly Cause[]): Cause[] {
  const byName = new Map<string, Cause>()
  for (const cause of causes) {
    const { name, id = '' } = cause.part
    const key = isBashQuirk(id) ? id : name
    const first = byName.get(key) ?? cause
    byName.set(key, {
      ...first,
      quirks: [...first.quirks, ...cause.quirks.filter(({ id }) => !first.quirks.some(quirk => quirk.id === id))],
    })
  }
  return [...byName.values()]
}
