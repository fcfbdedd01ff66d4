// Decides what kind of finding each symptom makes.
import type { FinishedRun } from '../../reports/assemble.js'
import { notSimulated, readDeclined } from '../../shims/not-simulated.js'
import { findCauses } from './causes.js'
import { expectAgain, Flaky } from './chance.js'
import type { Experiments, Setting } from './experiments.js'
import { listParts } from './parts.js'
import { findProbe } from './probes.js'
import { listFailures, listSkips, type Symptom } from './symptoms.js'
import { placeSymptom, wordCause, type WhyFinding } from './wording.js'

// A flake that comes every other time survives one repeat.
const repeats = 2

/** Failures that the host has too are passed over, up to the first that is the platform's own. */
export async function explainFailures(experiments: Experiments, whole: FinishedRun): Promise<WhyFinding[]> {
  const { setting } = experiments
  const onHost = await experiments.runOnHost()
  const [shared] = listFailures(onHost)
  const own = listFailures(whole).find(({ shows }) => !shows(onHost))
  const findings = shared ? await unlessFlaky(setting, shared, () => explainShared(experiments, shared)) : []
  if (!own || findings[0]?.kind === 'flaky') return findings
  return [...findings, ...(await unlessFlaky(setting, own, () => explainOwn(experiments, own)))]
}

export async function explainSkips(experiments: Experiments, whole: FinishedRun): Promise<WhyFinding[]> {
  const findings: WhyFinding[] = []
  for (const skip of listSkips(whole))
    findings.push(...(await unlessFlaky(experiments.setting, skip, () => explainSkip(experiments, skip))))
  return findings
}

async function explainShared(experiments: Experiments, failure: Symptom): Promise<WhyFinding[]> {
  const { setting } = experiments
  for (let round = 0; round < repeats; round++) await expectAgain(experiments, failure, 'host', true)
  return [
    {
      kind: 'fails-on-host',
      ...describe(setting, failure),
      message: `It also fails on the host, so ${setting.plan.name} is not the cause of this.`,
    },
  ]
}

async function explainOwn(experiments: Experiments, failure: Symptom): Promise<WhyFinding[]> {
  const { setting } = experiments
  const causes = await findCauses(experiments, failure)
  const worded = await Promise.all(causes.map(cause => wordCause(setting, failure, cause)))
  const findings = worded.map((cause): WhyFinding => ({ kind: 'difference', ...describe(setting, failure), ...cause }))
  if (findings.length > 0) return findings.sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
  for (let round = 0; round < repeats; round++) await expectAgain(experiments, failure, 'host', false)
  for (let round = 0; round < repeats; round++) await expectAgain(experiments, failure, listParts(setting.plan), true)
  return [
    {
      kind: 'unexplained',
      ...describe(setting, failure),
      message:
        `It fails with every part of ${setting.plan.name} switched off, and not on the host. ` +
        `Does it read $SHPORT_PLATFORM?`,
    },
  ]
}

async function explainSkip(experiments: Experiments, skip: Symptom): Promise<WhyFinding[]> {
  const { setting } = experiments
  const declined = readDeclined(skip.reason ?? '')
  if (declined !== undefined) return [explainLimit(setting, skip, declined)]
  const isOwn = !skip.shows(await experiments.runOnHost())
  const probes = (skip.missing ?? []).map(term => findProbe(term, setting))
  const probe = probes.flatMap(({ code }) => code ?? []).join('\n')
  const told = [
    `It is skipped${isOwn ? '' : ', on the host too'}: ${skip.reason ?? 'no reason given'}.`,
    ...probes.map(({ verdict }) => verdict),
  ].join(' ')
  const found = isOwn ? await findCauses(experiments, { ...skip, output: probe }) : []
  const causes = await Promise.all(found.map(cause => wordCause(setting, skip, cause)))
  const base = { kind: 'skip', ...placeSymptom(setting, skip), ...(probe && { probe }) } as const
  if (causes.length === 0) return [{ ...base, message: told }]
  // The advice for a part with no quirk is to add a guard, which this case has.
  return causes.map(({ portable, ...cause }) => ({
    ...base,
    ...cause,
    ...(cause.quirks && { portable }),
    message: `${told} ${cause.message}`,
  }))
}

function explainLimit(setting: Setting, skip: Symptom, declined: string): WhyFinding {
  const advice = `That is a limit of ${setting.plan.name}, and no fault of the test: only the real system can tell.`
  return {
    kind: 'skip',
    ...placeSymptom(setting, skip),
    message: `It is skipped: ${notSimulated}${declined}. ${advice}`,
  }
}

async function unlessFlaky(
  setting: Setting,
  symptom: Symptom,
  explain: () => Promise<WhyFinding[]>,
): Promise<WhyFinding[]> {
  try {
    return await explain()
  } catch (error) {
    if (!(error instanceof Flaky)) throw error
    return [
      {
        kind: 'flaky',
        ...describe(setting, symptom),
        message: 'It is flaky: the same experiment gave two results, so no difference can be blamed.',
      },
    ]
  }
}

function describe(setting: Setting, symptom: Symptom): Omit<WhyFinding, 'kind' | 'message'> {
  const output = [symptom.case === undefined && symptom.reason, symptom.output].filter(Boolean).join('\n')
  return { ...placeSymptom(setting, symptom), ...(output && { output }) }
}
