// Answers prerequisite × platform, by asking the test library on each platform.
import type { ReportPlatform } from '../../reports/model.js'
import { UsageError } from '../../base/usage-error.js'
import { loadProject } from '../config/load.js'
import { describeForReport } from '../platform/report-entry.js'
import { planPlatforms } from '../platform/make-plan.js'
import { chooseIsolation, preparePlatforms, type PlatformOptions } from '../platform/prepare.js'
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
}

export interface PrereqTable {
  platforms: ReportPlatform[]
  prereqs: PrereqRow[]
  releases?: Releases
  /** The commands and options that were asked about. */
  features?: PrereqRow[]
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
    const platforms = await preparePlatforms(plans, chooseIsolation(options, project), workspace)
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
      ...(doubt && { warnings: [doubt] }),
    }
  })
}
