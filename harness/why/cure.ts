// Finds the fewest parts to switch off for a symptom to go.
// A mix of two systems can fail in ways of its own, so only a cure proves guilt.
import type { FinishedRun } from '../../reports/assemble.js'
import { ruleOutTurns } from './chance.js'
import type { Experiments } from './experiments.js'
import { dropsIdentity, omitParts, type PlatformPart } from './parts.js'
import { findSmallest, weighAlike } from './smallest-set.js'
import { listFired, listQuirkParts, rankSuspects } from './suspects.js'
import type { Symptom } from './symptoms.js'

export interface Cure {
  /** Each is enough to cause the symptom, with the rest of the platform. */
  guilty: { part: PlatformPart; seenIn: FinishedRun }[]
  /** An experiment that is free of it. */
  off: PlatformPart[]
}

type Cures = (parts: readonly PlatformPart[]) => Promise<boolean>

/** Undefined if it shows with every part off. */
export async function findCure(experiments: Experiments, symptom: Symptom): Promise<Cure | undefined> {
  const guilty: Cure['guilty'] = []
  // A case that gets past one fault may run into the next.
  for (;;) {
    const known = guilty.map(({ part }) => part)
    const seenIn = await experiments.runWithout(known)
    if (!symptom.shows(seenIn)) return { guilty, off: known }
    const cures: Cures = async parts =>
      (await tryCure(experiments, symptom, [...known, ...parts], seenIn)) !== undefined
    const suspects = rankSuspects(experiments.setting, seenIn, symptom).filter(
      ({ candidate }) => omitParts([candidate], known).length > 0,
    )
    const smallest = await findSmallest(suspects, cures)
    if (!smallest) return undefined
    const quirks = suspects.map(({ candidate }) => candidate).filter(({ type }) => type === 'quirk')
    const found =
      (dropsIdentity(smallest) && (await cureAsSameSystem(smallest, quirks, cures))) ||
      (await cureByOne(smallest, cures))
    guilty.push(...found.map(part => ({ part, seenIn })))
    // What fires under another name is on a path that the platform never takes.
    if (dropsIdentity(found))
      return { guilty, off: (await tryCure(experiments, symptom, [...known, ...found], seenIn)) ?? [] }
  }
}

/**
 * With parts off, a script may take another path, such as its branch for GNU's tools. The quirks that fire there, and
 * not in `before`, are switched off too. It answers with all that is then off, or undefined if the symptom stays.
 */
export async function tryCure(
  experiments: Experiments,
  symptom: Symptom,
  off: readonly PlatformPart[],
  before: FinishedRun,
): Promise<PlatformPart[] | undefined> {
  const finished = await experiments.runWithout(off)
  await ruleOutTurns(experiments, symptom)
  if (!symptom.shows(finished)) return [...off]
  const [fired, firedBefore] = [listFired(finished, symptom), listFired(before, symptom)]
  const strays = dropsIdentity(off)
    ? listQuirkParts(fired.filter(({ call }) => !firedBefore.some(other => other.call === call)))
    : omitParts(listQuirkParts(fired), listQuirkParts(firedBefore))
  const added = omitParts(strays, off)
  return added.length > 0 ? tryCure(experiments, symptom, [...off, ...added], before) : undefined
}

/**
 * A call that was written for the system, such as sed -i '', breaks when its quirk is off.
 * That hides the cure, until the identity goes too.
 */
async function cureAsSameSystem(
  found: readonly PlatformPart[],
  quirks: readonly PlatformPart[],
  cures: Cures,
): Promise<PlatformPart[] | undefined> {
  const others = found.filter(part => !dropsIdentity([part]))
  const rest = omitParts(quirks, others)
  for (const more of [[], ...rest.map(quirk => [quirk]), ...rest.map(quirk => omitParts(rest, [quirk]))]) {
    if (await cures([...others, ...more])) return findSmallest(weighAlike([...others, ...more]), cures)
  }
  return undefined
}

/**
 * A probe such as sed --version tells the system too, so it may be among those found only to make up for such
 * a call.
 */
async function cureByOne(found: PlatformPart[], cures: Cures): Promise<PlatformPart[]> {
  const isMixed = found.filter(({ type }) => type === 'quirk').length > 1
  for (const part of isMixed ? found : []) if (await cures([part])) return [part]
  return found
}
