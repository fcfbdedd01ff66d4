// Answers prerequisite × platform, by asking the test library on each platform.
import coerce from 'semver/functions/coerce.js'
import type { ReportPlatform } from '../../reports/model.js'
import { loadProject } from '../config/load.js'
import { probeScriptPath } from '../package-files.js'
import { describeForReport } from '../platform/describe.js'
import { buildEnvironment } from '../platform/environment.js'
import { planPlatforms } from '../platform/plan.js'
import { chooseIsolation, preparePlatforms, type PlatformOptions } from '../platform/prepare.js'
import { runProcess } from '../run/process.js'
import { UsageError } from '../../reports/usage-error.js'
import { Workspace } from '../workspace.js'
import { applyOverrides, readPrereqList } from './overrides.js'

export interface ProbeOptions extends PlatformOptions {
  on?: readonly string[]
  /** Names and version ranges. By default, the catalogue and the config's own. */
  names?: readonly string[]
  signal?: AbortSignal
}

export interface PrereqTable {
  platforms: ReportPlatform[]
  prereqs: PrereqRow[]
}

export interface PrereqRow {
  name: string
  description?: string
  /** By platform. */
  results: Record<string, boolean>
  /** For a version range: the version that each platform has. */
  versions?: Record<string, string>
}

const limitSeconds = 120

export async function probePrereqs(options: ProbeOptions = {}): Promise<PrereqTable> {
  const project = await loadProject(options)
  const names = readPrereqList(options.names, { negatable: true })
  const plans = planPlatforms(options.on, project)
  applyOverrides(plans, options, project)

  return Workspace.use(async workspace => {
    const platforms = await preparePlatforms(plans, chooseIsolation(options, project), workspace)
    const outcomes = await Promise.all(platforms.map(async platform => {
      const env = { ...buildEnvironment(platform, project, project.settings.env, workspace), TMPDIR: workspace.makeFolder() }
      const chunks: Buffer[] = []
      const collect = (chunk: Buffer): void => { chunks.push(chunk) }
      const command = platform.enter([platform.sh, probeScriptPath, ...names], project.root)
      const outcome = await runProcess({ command, cwd: project.root, env, limitSeconds, signal: options.signal, onStdout: collect, onStderr: collect }, workspace)
      return { ...outcome, name: platform.plan.name, output: Buffer.concat(chunks).toString() }
    }))
    options.signal?.throwIfAborted()

    const rows = new Map<string, PrereqRow>()
    for (const { name, exit, stopped, output } of outcomes) {
      const problem = stopped ? `took over ${limitSeconds} seconds` : exit !== 0 && 'could not run'
      if (problem) throw new UsageError(`The probes ${problem} on ${name}:\n${output.trim().split('\n').slice(-5).join('\n')}`)
      addAnswers(rows, name, output)
    }
    return { platforms: platforms.map(platform => describeForReport(platform)), prereqs: [...rows.values()] }
  })
}

function addAnswers(rows: Map<string, PrereqRow>, platform: string, output: string): void {
  for (const line of output.split('\n')) {
    const [marker, name = '', answer, versionText, description] = line.split('\t')
    if (marker !== 'prereq') continue
    const row = rows.get(name) ?? { name, ...description && { description }, results: {} }
    row.results[platform] = answer === 'yes'
    const version = coerce(versionText, { loose: true })?.version
    if (version) row.versions = { ...row.versions, [platform]: version }
    rows.set(name, row)
  }
}
