// Explains, by experiment, why a file fails or skips on a platform.
import { isBroken } from '../../reports/model.js'
import { UsageError } from '../../reports/usage-error.js'
import { loadProject } from '../config/load.js'
import { planPlatform, planPlatforms } from '../platform/plan.js'
import { chooseIsolation } from '../platform/prepare.js'
import { applyOverrides } from '../prereqs/overrides.js'
import type { RunOptions } from '../run/run.js'
import { selectFiles } from '../run/select.js'
import { findCauses, Flaky } from './causes.js'
import { Laboratory, type Setting } from './laboratory.js'
import { findProbe } from './probes.js'
import { listFailures, listSkips, type Symptom } from './symptoms.js'
import { placeSymptom, wordCause, type WhyFinding } from './wording.js'

export interface WhyOptions extends Pick<RunOptions, 'from' | 'config' | 'isolation' | 'with' | 'without' | 'timeout' | 'cwd' | 'signal'>, Pick<Setting, 'onRun'> {
  on: string
  path: string
}

export interface WhyResult {
  platform: { name: string, simulated: boolean }
  /** None if the file passes there, and skips nothing. */
  findings: WhyFinding[]
  /** How often the file was run. */
  runs: number
}

export async function why(options: WhyOptions): Promise<WhyResult> {
  const project = await loadProject(options)
  const [plan, ...otherPlans] = planPlatforms([options.on], project)
  if (!plan || otherPlans.length > 0) throw new UsageError(`why takes one platform, not "${options.on}". To combine layers, join them with "+".`)
  const host = planPlatform('host', project)
  applyOverrides([plan], options, project)
  applyOverrides([host], {}, project)
  const [file, ...otherFiles] = (await selectFiles({ ...options, on: undefined, paths: [options.path] }, project)).files
  if (!file || otherFiles.length > 0) throw new UsageError(`why takes one test file, and "${options.path}" has ${otherFiles.length + 1}. Name the one that fails.`)

  const lab = new Laboratory({ file, plan, host, project, isolation: chooseIsolation(options, project), signal: options.signal ?? new AbortController().signal, onRun: options.onRun })
  const whole = await lab.run(lab.parts)
  const findings: WhyFinding[] = []
  if (isBroken(whole.run.status)) findings.push(...await explainFailures(lab, listFailures(whole)))
  else for (const skip of listSkips(whole)) findings.push(...await unlessFlaky(lab, skip, () => explainSkip(lab, skip)))
  return { platform: { name: plan.name, simulated: plan.simulated }, findings, runs: lab.runs }
}

/** Failures that the host has too are passed over, up to the first that is the platform's own. */
async function explainFailures(lab: Laboratory, failures: readonly Symptom[]): Promise<WhyFinding[]> {
  const { setting } = lab
  const onHost = await lab.runOnHost()
  const [shared] = listFailures(onHost)
  const own = failures.find(({ shows }) => !shows(onHost))
  const sharedFindings = shared ? await unlessFlaky(lab, shared, async () => {
    for (const again of [true, true]) if (!shared.shows(await lab.runOnHost({ again }))) throw new Flaky()
    return [{ kind: 'fails-on-host', ...describe(setting, shared), message: `It also fails on the host, so ${setting.plan.name} is not the cause of this.` }]
  }) : []
  if (!own || sharedFindings[0]?.kind === 'flaky') return sharedFindings
  return [...sharedFindings, ...await unlessFlaky(lab, own, async () => {
    const causes = await findCauses(lab, own)
    if (causes.length > 0) return causes.map(cause => ({ kind: 'difference', ...describe(setting, own), ...wordCause(setting, own, cause) }))
    for (const again of [true, true]) if (own.shows(await lab.runOnHost({ again })) || !own.shows(await lab.run([], { again }))) throw new Flaky()
    return [{ kind: 'unexplained', ...describe(setting, own), message: `It fails with every part of ${setting.plan.name} switched off, and not on the host. Does it read $SHPORT_PLATFORM?` }]
  })]
}

async function explainSkip(lab: Laboratory, skip: Symptom): Promise<WhyFinding[]> {
  const { setting } = lab
  const isOwn = !skip.shows(await lab.runOnHost())
  const probes = (skip.missing ?? []).map(term => findProbe(term, setting))
  const probe = probes.flatMap(({ code }) => code ?? []).join('\n')
  const told = [`It is skipped${isOwn ? '' : ', on the host too'}: ${skip.reason ?? 'no reason given'}.`, ...probes.map(({ verdict }) => verdict)].join(' ')
  const causes = isOwn ? (await findCauses(lab, { ...skip, output: probe })).map(cause => wordCause(setting, skip, cause)) : []
  const base = { kind: 'skip', ...placeSymptom(setting, skip), ...probe && { probe } } as const
  return causes.length === 0 ? [{ ...base, message: told }] : causes.map(({ portable, ...cause }) => ({ ...base, ...cause, ...cause.quirks && { portable }, message: `${told} ${cause.message}` }))
}

async function unlessFlaky(lab: Laboratory, symptom: Symptom, explain: () => Promise<WhyFinding[]>): Promise<WhyFinding[]> {
  try {
    return await explain()
  } catch (error) {
    if (!(error instanceof Flaky)) throw error
    return [{ kind: 'flaky', ...describe(lab.setting, symptom), message: 'It is flaky: the same experiment gave two results, so no difference can be blamed.' }]
  }
}

function describe(setting: Setting, symptom: Symptom): Omit<WhyFinding, 'kind' | 'message'> {
  const output = [symptom.case === undefined && symptom.reason, symptom.output].filter(Boolean).join('\n')
  return { ...placeSymptom(setting, symptom), ...output && { output } }
}
