// The experiments that take a symptom to its causes.
import type { FinishedRun } from '../../reports/assemble.js'
import type { FiredQuirk } from '../../reports/model.js'
import { readSource } from '../adapters/sources.js'
import { isAbsent } from '../platform/plan.js'
import type { Laboratory } from './laboratory.js'
import { findToolOf, type Part } from './parts.js'
import { findSmallest } from './search.js'
import type { Symptom } from './symptoms.js'

export interface Cause {
  part: Part
  /** Those of its quirks that matter. */
  quirks: FiredQuirk[]
  /** The other parts without which it does no harm. */
  partners: Part[]
}

/** The same experiment gave two answers. */
export class Flaky extends Error {}

// With fewer, chance would too often look like a cause.
const fewestRuns = 5

/** None if the symptom shows with every part off. */
export async function findCauses(lab: Laboratory, symptom: Symptom): Promise<Cause[]> {
  const shows = async (parts: readonly Part[], again = false): Promise<boolean> => symptom.shows(await lab.run(parts, { again }))
  const confirm = async (parts: readonly Part[], expected: boolean): Promise<void> => {
    if (await shows(parts, true) !== expected) throw new Flaky()
  }
  const causes: Cause[] = []
  let rest = lab.parts
  // A case may have two faults, each of which is enough.
  do {
    const { ordered, likely } = rank(lab, rest, await lab.run(rest), symptom)
    const found = await findSmallest(ordered, likely, async parts => {
      // Before the search widens, the whole platform has to fail a second time.
      if (likely > 0 && parts.length > likely && lab.repeats === 0) await confirm(rest, true)
      return shows(parts)
    })
    const others = rest.filter(part => !found.includes(part))
    const isCured = !await shows(others)
    if (found.length === 0 || (!isCured && await shows([]))) return causes
    const alone = await lab.run(found)
    const hasEvidence = found.every(part => listQuirks(lab, part, alone, symptom).length > 0 || (isAbsent(lab.setting.plan, part.name) && listSaid(symptom).has(part.name)))
    // Half a platform can fail where the whole would not, as when uname says Darwin and sed is GNU's.
    if (causes.length > 0 && !hasEvidence && !found.every(({ name }) => isAbsent(lab.setting.plan, name))) break
    if (found.length > 1 || !hasEvidence || lab.runs < fewestRuns) {
      await confirm(found, true)
      if (isCured) await confirm(others, false)
      if (found.length > 1 || !hasEvidence) await confirm(found, true).then(() => confirm(found, true))
    }
    for (const part of found) causes.push({ part, quirks: await narrowQuirks(lab, part, found, symptom), partners: found.filter(other => other !== part) })
    rest = isCured ? [] : others
  } while (rest.length > 0)
  return causes
}

/** First the tools whose quirks fired, the nearest to the symptom on top. Then those that its output names, or the file. */
function rank(lab: Laboratory, parts: readonly Part[], finished: FinishedRun, symptom: Symptom): { ordered: Part[], likely: number } {
  const fired = listQuirks(lab, undefined, finished, symptom).map(quirk => findToolOf(quirk, lab.setting.plan))
  const [said, written] = [listSaid(symptom), new Set(readSource(lab.setting.file.absolutePath).text.match(/[\w.+-]+/g))]
  const suspicion = ({ type, name }: Part): number =>
    type === 'tool' && fired.includes(name) ? 4 + fired.lastIndexOf(name) : said.has(name) ? 3 : type !== 'tool' || name === 'sh' ? 2 : written.has(name) ? 1 : 0
  const ordered = parts.toSorted((a, b) => suspicion(b) - suspicion(a))
  return { ordered, likely: ordered.filter(part => suspicion(part) >= (fired.length > 0 ? 4 : 1)).length }
}

/** The words of a failure's output, or of a skip's reason and probe, so that PERL_PATH points to perl. */
function listSaid({ output = '', reason = '' }: Symptom): Set<string> {
  return new Set(`${output} ${reason}`.toLowerCase().match(/[a-z\d][a-z\d.+-]*/g))
}

/** Of one part or of all, up to the symptom's case, in the order of the cases. */
function listQuirks({ setting: { plan } }: Laboratory, part: Part | undefined, { run, cases }: FinishedRun, symptom: Symptom): FiredQuirk[] {
  const place = (name: string | undefined): number => cases.findIndex(result => result.name === name)
  const last = symptom.case === undefined ? cases.length : place(symptom.case)
  return (run.quirks ?? []).filter(quirk => place(quirk.case) <= last && (!part || (part.type === 'tool' && findToolOf(quirk, plan) === part.name)))
    .sort((a, b) => place(a.case) - place(b.case))
}

/** A guilty tool may also have quirks that fired harmlessly. */
async function narrowQuirks(lab: Laboratory, part: Part, found: readonly Part[], symptom: Symptom): Promise<FiredQuirk[]> {
  const fired = listQuirks(lab, part, await lab.run(found), symptom)
  const ids = [...new Set(fired.map(({ id }) => id).reverse())]
  const guilty = await findSmallest(ids, ids.length, async on => symptom.shows(await lab.run(found, { lifted: ids.filter(id => !on.includes(id)) })))
  return guilty.flatMap(id => fired.findLast(quirk => quirk.id === id) ?? [])
}
