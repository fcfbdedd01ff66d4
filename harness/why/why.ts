// Explains, by experiment, why a file fails or skips on a platform.
import { isBroken } from '../../reports/model.js'
import { UsageError } from '../../base/usage-error.js'
import { isLintable } from '../adapters/test-file.js'
import { loadProject } from '../config/load.js'
import { lint } from '../lint/lint.js'
import { planPlatform, planPlatforms } from '../platform/make-plan.js'
import { chooseIsolation } from '../platform/prepare.js'
import { applyOverrides } from '../platform/forced-prereqs.js'
import type { RunOptions } from '../run/run.js'
import { selectFiles } from '../select/select.js'
import { Experiments, type Setting } from './experiments.js'
import { explainFailures, explainSkips } from './explain.js'
import type { WhyFinding } from './wording.js'

export interface WhyOptions
  extends
    Pick<RunOptions, 'from' | 'config' | 'isolation' | 'with' | 'without' | 'timeout' | 'cwd' | 'signal'>,
    Pick<Setting, 'onRun'> {
  on: string
  /** A test file, or else a shell command. */
  path?: string
  command?: string
}

export interface WhyResult {
  platform: { name: string; simulated: boolean }
  /** None if the file passes there, and skips nothing. */
  findings: WhyFinding[]
  /** How often the file was run. */
  runs: number
}

export async function why(options: WhyOptions): Promise<WhyResult> {
  const project = await loadProject(options)
  const [plan, ...otherPlans] = planPlatforms([options.on], project)
  if (!plan || otherPlans.length > 0)
    throw new UsageError(`why takes one platform, not "${options.on}". To combine layers, join them with "+".`)
  if (plan.remote) {
    throw new UsageError(
      `why takes a simulation apart, and "${plan.name}" is a real platform. ` +
        'Name the simulated system that is nearest to it, or read the log of "shport run".',
    )
  }
  const host = planPlatform('host', project)
  applyOverrides([plan], options, project)
  applyOverrides([host], {}, project)
  if ((options.path === undefined) === (options.command === undefined))
    throw new UsageError('why takes one test file, or else --command.')
  const paths = options.path === undefined ? [] : [options.path]
  const [file, ...otherFiles] = (await selectFiles({ ...options, on: undefined, paths }, project)).files
  if (!file || otherFiles.length > 0)
    throw new UsageError(
      `why takes one test file, and "${options.path}" has ${otherFiles.length + 1}. Name the one that fails.`,
    )

  const lintFiles: Setting['lintFiles'] = async files =>
    (await lint({ ...options, paths: files, on: [plan.stack] })).findings
  const flagged = isLintable(file) ? await lintFiles([file.absolutePath]) : []
  const signal = options.signal ?? new AbortController().signal
  const experiments = new Experiments({
    file,
    plan,
    host,
    project,
    flagged,
    lintFiles,
    isolation: chooseIsolation(options, project),
    signal,
    onRun: options.onRun,
  })
  const whole = await experiments.runWithout([])
  const findings = await (isBroken(whole.run.status) ? explainFailures : explainSkips)(experiments, whole)
  return { platform: { name: plan.name, simulated: plan.simulated }, findings, runs: experiments.history.length }
}
