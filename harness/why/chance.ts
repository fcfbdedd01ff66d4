// Repeats experiments, so that chance does not pass for a cause.
import type { Experiments } from './experiments.js'
import type { Cause, PlatformPart } from './parts.js'
import { findFlagged, isAccused } from './suspects.js'
import type { Symptom } from './symptoms.js'

/** The same experiment gave two answers. */
export class Flaky extends Error {}

const fewestCures = 3
const fewestRuns = 6
const suspiciousTurns = 5

/**
 * Each repeat halves the odds of blaming a flake, and costs a run.
 * So there is none where the output or lint points to the one cause too.
 */
export async function ruleOutChance(
  experiments: Experiments,
  symptom: Symptom,
  causes: readonly Cause[],
  cure: readonly PlatformPart[],
): Promise<void> {
  const isBorneOut = ({ part, quirks: [fired] }: Cause): boolean =>
    isAccused(part, symptom) || findFlagged(experiments.setting, part, fired ? fired.case : symptom.case) !== undefined
  if (causes.length === 1 && causes.every(isBorneOut)) return
  const { history } = experiments
  const hasFewCures = history.filter(finished => !symptom.shows(finished)).length < fewestCures
  // Enough causes can account for any results at all.
  const expected = causes.length > 1 ? [false, false, true, true] : hasFewCures ? [false, true] : [true]
  for (const shows of expected) await expectAgain(experiments, symptom, shows ? [] : cure, shows)
  while (history.length < fewestRuns) await expectAgain(experiments, symptom, [], true)
}

/** A file that trips over what its last run left behind fails every other time, whatever is switched off. */
export async function ruleOutTurns(experiments: Experiments, symptom: Symptom): Promise<void> {
  const outcomes = experiments.history.map(symptom.shows)
  if (outcomes.length < suspiciousTurns || outcomes.some((outcome, index) => outcome === outcomes[index - 1])) return
  await (outcomes.at(-1)
    ? expectAgain(experiments, symptom, [], true)
    : expectAgain(experiments, symptom, 'host', false))
}

export async function expectAgain(
  experiments: Experiments,
  symptom: Symptom,
  off: readonly PlatformPart[] | 'host',
  shows: boolean,
): Promise<void> {
  const finished = await (off === 'host'
    ? experiments.runOnHost({ again: true })
    : experiments.runWithout(off, { again: true }))
  if (symptom.shows(finished) !== shows) throw new Flaky()
}
