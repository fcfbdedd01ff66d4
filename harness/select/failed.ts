// --failed: what broke in the last report, and the platforms that it broke on.
import { join, relative, resolve } from 'node:path'
import { isFile } from '../../base/file-system.js'
import { pluralize } from '../../base/text.js'
import { UsageError } from '../../base/usage-error.js'
import { checkLabel } from '../../reports/label.js'
import { isBroken, type Report, type ReportPlatform } from '../../reports/model.js'
import type { TestFile } from '../adapters/test-file.js'
import type { Project } from '../config/load.js'
import { resolveFolderOf } from '../host/programs.js'
import { readOverrides, type Overrides } from '../platform/forced-prereqs.js'
import { planPlatform } from '../platform/make-plan.js'
import type { PlatformPlan } from '../platform/plan.js'
import { loadReport } from '../results/load-report.js'
import { locateOutputFolder, reportName } from '../results/output-folder.js'
import type { Choice, Discover, SelectOptions } from './choice.js'
import { findByShownName } from './walk.js'

export async function chooseFailed(options: SelectOptions, project: Project, discover: Discover): Promise<Choice> {
  const { paths = [], on = [] } = options
  const path = join(locateOutputFolder(options, project), reportName)
  const label = relative(project.from, path)
  if (!isFile(path))
    throw new UsageError(
      `--failed repeats the failures in ${label}, and there is no such report. ` +
        'Run without --failed first, or name its folder with --out.',
    )
  const { report, guess } = await loadReport(path)
  const notes = report.partial ? [`${label} is partial: what it did not finish is not repeated.`] : []
  if (guess) notes.push(guess)
  const failures = listFailures(report)
  if (failures.size === 0)
    return { files: [], notes: [...notes, `Nothing failed in ${label}, so there is nothing to repeat.`] }

  const commands = report.files
    .filter(file => file.kind === 'command' && failures.has(file.path))
    .map(file => file.path)
  const failedFiles = [...failures.keys()].filter(file => !commands.includes(file))
  const gone = failedFiles.filter(file => !isFile(findByShownName(resolve(project.root, file))))
  if (gone.length === failures.size)
    throw new UsageError(`No file that failed in ${label} is still there, such as ${gone[0]}. Run without --failed.`)
  notes.push(...gone.map(file => `${file} failed, and is no longer there.`))
  // They are named one by one, since a search need not find a file that was run by its name.
  const present = failedFiles.filter(file => !gone.includes(file)).map(file => resolve(project.root, file))
  const isNarrowed = paths.length > 0 || options.command !== undefined
  const candidates = await (isNarrowed ? discover(paths) : discover(present, commands))
  // A file that a search reached through a link is known by its real folder when it is named.
  const shownAs = new Map(failedFiles.map(file => [resolveFolderOf(resolve(project.root, file)), file]))
  const files = candidates
    .map(file => (failures.has(file.path) ? file : { ...file, path: shownAs.get(file.absolutePath) ?? file.path }))
    .filter(file => failures.has(file.path))
  if (files.length === 0)
    return { files, notes: [...notes, `None of these files failed in ${label}, so there is nothing to repeat.`] }
  notes.push(`Repeating ${pluralize(files.length, 'file')} that failed in ${label}.`)
  return on.length > 0 ? { files, notes } : { files, notes, repeat: planRepeat(files, report, options, project) }
}

/** Each file runs again on the platforms that it broke on. */
function planRepeat(
  files: readonly TestFile[],
  report: Report,
  overrides: Overrides,
  project: Project,
): Choice['repeat'] {
  const failures = listFailures(report)
  const brokeOn = (file: TestFile, name: string): boolean => failures.get(file.path)?.includes(name) ?? false
  const platforms = report.platforms.filter(({ name }) => files.some(file => brokeOn(file, name)))
  const names = new Map(platforms.map(platform => [restorePlan(platform, overrides, project), platform.name]))
  return {
    plans: [...names.keys()],
    isolation: platforms.some(({ isolation, remote }) => isolation === 'path' && !remote) ? 'path' : undefined,
    includes: (file, plan) => brokeOn(file, names.get(plan) ?? ''),
  }
}

/** By path, the platforms' names. */
function listFailures({ files, flakyFails }: Report): Map<string, string[]> {
  return new Map(
    files.flatMap(({ path, runs }) => {
      const names = Object.entries(runs)
        .filter(([, { status, flaky }]) => isBroken(status) || (flaky && flakyFails))
        .map(([name]) => name)
      return names.length > 0 ? [[path, names] as const] : []
    }),
  )
}

function restorePlan(platform: ReportPlatform, overrides: Overrides, project: Project): PlatformPlan {
  const { name, stack = name, imported } = platform
  if (imported)
    throw new UsageError(
      `The results on "${name}" were imported, so --failed can't repeat them there. Choose a platform with --on.`,
    )
  if (name !== stack) checkLabel(name)
  const plan = planPlatform(stack, project)
  // The report also lists what is off only because its tool is absent.
  const recorded = readOverrides(platform).filter(([prereq, holds]) => holds || !plan.impliedOff.includes(prereq))
  return { ...plan, name, forcedPrereqs: new Map([...recorded, ...readOverrides(overrides)]) }
}
