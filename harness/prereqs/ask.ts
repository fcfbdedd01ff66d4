// Puts questions to a platform: to the test library there, or to any program.
import coerce from 'semver/functions/coerce.js'
import { UsageError } from '../../base/usage-error.js'
import type { Project } from '../config/load.js'
import type { Variables } from '../config/variables.js'
import { probeScriptPath } from '../host/package-files.js'
import type { Command } from '../host/programs.js'
import { buildTestEnvironment } from '../platform/environment.js'
import type { Platform } from '../platform/platform.js'
import { runOn } from '../platform/run-on.js'
import type { Workspace } from '../host/workspace.js'

export interface ProbeContext {
  project: Project
  workspace: Workspace
  signal: AbortSignal | undefined
}

/** To one question. */
export interface Answers {
  name: string
  description?: string
  /** By platform. */
  results: Record<string, boolean>
  /** For a version range: the version that each platform has. */
  versions?: Record<string, string>
}

const limitSeconds = 120

/** With no names, it asks for the whole catalogue. */
export async function askLibrary(
  platforms: readonly Platform[],
  names: readonly string[],
  context: ProbeContext,
): Promise<Answers[]> {
  const rows = new Map<string, Answers>()
  const outputs = await askEach(platforms, async platform => {
    const { succeeded, output } = await callOn(platform, [platform.sh, probeScriptPath, ...names], context)
    if (!succeeded) throw describeFault('The probes could not run', platform, output)
    return output
  })
  for (const [platform, output] of outputs) addAnswers(rows, platform, output)
  return [...rows.values()]
}

/**
 * By platform.
 * A failure is thrown only when the others have settled, so that the workspace can close behind them all.
 */
export async function askEach<Answer>(
  platforms: readonly Platform[],
  ask: (platform: Platform) => Promise<Answer>,
): Promise<Map<string, Answer>> {
  const asking = platforms.map(async platform => [platform.plan.name, await ask(platform)] as const)
  await Promise.allSettled(asking)
  return new Map(await Promise.all(asking))
}

/** `output` has both streams. */
export async function callOn(
  platform: Platform,
  command: Command,
  { project, workspace, signal }: ProbeContext,
  { cwd = project.root, env: extra }: { cwd?: string; env?: Variables } = {},
): Promise<{ succeeded: boolean; output: string }> {
  const { env: own } = project.settings
  const scratch = workspace.makeFolder()
  const env = { ...buildTestEnvironment(platform, project, own, workspace), TMPDIR: scratch, ...extra }
  const chunks: Buffer[] = []
  const collect = (chunk: Buffer): void => {
    chunks.push(chunk)
  }
  const { exit, stopped, fault } = await runOn(
    platform,
    { command, cwd, env, scratch, limitSeconds, signal, onStdout: collect, onStderr: collect },
    workspace,
  )
  signal?.throwIfAborted()
  const output = Buffer.concat(chunks).toString()
  if (fault) throw describeFault('The probes did not finish', platform, fault)
  if (stopped) throw describeFault(`The probes took over ${limitSeconds} seconds`, platform, output)
  return { succeeded: exit === 0, output }
}

/** `what` is a subject and its verb, as in "The probes could not run". */
export function describeFault(what: string, { plan }: Platform, output: string): UsageError {
  return new UsageError(`${what} on ${plan.name}:\n${output.trim().split('\n').slice(-5).join('\n')}`)
}

function addAnswers(rows: Map<string, Answers>, platform: string, output: string): void {
  for (const line of output.split('\n')) {
    const [marker, name = '', answer, versionText, description] = line.split('\t')
    if (marker !== 'prereq') continue
    const row = rows.get(name) ?? { name, ...(description && { description }), results: {} }
    row.results[platform] = answer === 'yes'
    const version = coerce(versionText, { loose: true })?.version
    if (version) row.versions = { ...row.versions, [platform]: version }
    rows.set(name, row)
  }
}
