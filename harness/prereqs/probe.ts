// Answers prerequisite × platform, by asking the test library on each platform.
import type { ReportPlatform } from '../../reports/model.js'
import { UsageError } from '../../base/usage-error.js'
import { loadProject, type Project } from '../config/load.js'
import { describeForReport } from '../platform/report-entry.js'
import { planPlatforms } from '../platform/make-plan.js'
import { chooseIsolation, preparePlatform, type PlatformOptions } from '../platform/prepare.js'
import type { PlatformPlan } from '../platform/plan.js'
import type { Platform } from '../platform/platform.js'
import { Availability, UnreachedError } from '../platform/unavailable.js'
import { Workspace } from '../host/workspace.js'
import { askLibrary, type Answers } from './ask.js'
import { askForFeatures, wantsFeatures, type FeatureOptions } from './features.js'
import { traceHistory, type History, type Releases } from './history.js'
import { readProgramOfRange } from '../config/prereq-names.js'
import { applyOverrides, readPrereqList } from '../platform/forced-prereqs.js'
import { findReleases } from './releases.js'

export interface ProbeOptions extends PlatformOptions, FeatureOptions {
  on?: readonly string[]
  /** Names and version ranges. By default, the catalogue and the config's own, unless features are asked for. */
  names?: readonly string[]
  /** The program whose releases the platforms point at. By default, the one whose version differs among them. */
  program?: string
  signal?: AbortSignal
  /** Gets a line for each step in preparing a real platform. */
  onNote?: (message: string) => void
}

export interface PrereqTable {
  platforms: ReportPlatform[]
  prereqs: PrereqRow[]
  releases?: Releases
  /** The commands and options that were asked about. */
  features?: PrereqRow[]
  /** The real platforms that could not be used, and so have no column. */
  unreached?: { platform: string; message: string }[]
  warnings?: string[]
}

export interface PrereqRow extends Answers {
  /** Where the table has releases. */
  history?: History
}

export async function probePrereqs(options: ProbeOptions = {}): Promise<PrereqTable> {
  const project = await loadProject(options)
  const names = readPrereqList(options.names, { negatable: true })
  const plans = planPlatforms(options.on, project)
  applyOverrides(plans, options, project)

  return Workspace.use(async workspace => {
    const context = { project, workspace, signal: options.signal }
    const { platforms, unreached } = await prepareReachable(plans, project, options, workspace)
    const { releases, doubt } = await findReleases(platforms, options.program, names, context)
    if (wantsFeatures(options) && !releases) {
      throw new UsageError(
        doubt ??
          'These platforms do not point at different releases of one program. ' +
            'Name the one to ask with --program, as in --program git.',
      )
    }
    // A range of the program is exact already.
    const addHistory = (row: Answers): PrereqRow =>
      releases && readProgramOfRange(row.name) !== releases.program
        ? { ...row, history: traceHistory(row.results, releases) }
        : row
    const prereqs = names.length === 0 && wantsFeatures(options) ? [] : await askLibrary(platforms, names, context)
    return {
      platforms: platforms.map(platform => describeForReport(platform)),
      prereqs: prereqs.map(addHistory),
      ...(releases && { releases }),
      ...(releases &&
        wantsFeatures(options) && {
          features: (await askForFeatures(platforms, releases, options, context)).map(addHistory),
        }),
      ...(unreached.length > 0 && { unreached }),
      ...(doubt && { warnings: [doubt] }),
    }
  })
}

async function prepareReachable(
  plans: readonly PlatformPlan[],
  project: Project,
  options: ProbeOptions,
  workspace: Workspace,
): Promise<{ platforms: Platform[]; unreached: NonNullable<PrereqTable['unreached']> }> {
  const far = { project, onNote: options.onNote, signal: options.signal }
  const unreached: PrereqTable['unreached'] = []
  const prepare = (plan: PlatformPlan): Promise<Platform | undefined> =>
    preparePlatform(plan, chooseIsolation(options, project), workspace, far).catch((error: unknown) => {
      if (!(error instanceof UnreachedError)) throw error
      return void unreached.push({ platform: plan.name, message: error.message })
    })
  const prepared = await new Availability().keepAvailable(plans, ({ name }) => name, prepare)
  options.signal?.throwIfAborted()
  const platforms = prepared.filter(platform => platform !== undefined)
  if (platforms.length === 0) throw new UsageError(unreached.map(({ message }) => message).join('\n'))
  return { platforms, unreached }
}
