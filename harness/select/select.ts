// Chooses the files of one run: those that are asked for, changed or failed, or this shard's share of them.
import { resolve } from 'node:path'
import { UsageError } from '../../base/usage-error.js'
import type { Shard } from '../../reports/model.js'
import { chooseShard, parseShard, sumTimes } from '../../reports/shards.js'
import type { Project } from '../config/load.js'
import type { LoadedReport } from '../results/load-report.js'
import type { Choice, Discover, SelectOptions } from './choice.js'
import { discoverSuite } from './discover.js'
import type { PassedOver } from './finder.js'

export interface SelectedFiles extends Choice {
  /** Nothing changed or failed. A shard that is left without a file is not idle: a merge needs its report. */
  isIdle: boolean
  /** The scripts that a search found and did not take. */
  passedOver: PassedOver[]
  shard?: Shard
  /** By path, from the report that was given for them. */
  times?: Map<string, number>
}

export async function selectFiles(options: SelectOptions, project: Project): Promise<SelectedFiles> {
  const wanted = options.shard === undefined ? undefined : parseShard(options.shard)
  const timed = options.times === undefined ? undefined : await loadTimed(resolve(project.from, options.times))
  const times = timed && sumTimes(timed.report)
  const choice = await chooseFiles(options, project)
  if (timed?.guess) choice.notes.push(timed.guess)
  const { files } = choice
  const selection = { ...choice, isIdle: files.length === 0, times }
  if (!wanted) return selection
  // This machine's own times would split the files differently from the next one's.
  const { shard, paths: chosen } = chooseShard(
    files.map(({ path }) => path),
    wanted,
    times ?? new Map(),
  )
  return { ...selection, files: files.filter(({ path }) => chosen.has(path)), shard }
}

async function loadTimed(path: string): Promise<LoadedReport> {
  const { loadReport } = await import('../results/load-report.js')
  return loadReport(path)
}

async function chooseFiles(
  options: SelectOptions,
  project: Project,
): Promise<Choice & Pick<SelectedFiles, 'passedOver'>> {
  const { cwd, serial, timeout, retries, failed, changed = false } = options
  if (retries !== undefined && !(Number.isInteger(retries) && retries >= 0))
    throw new UsageError(`The number of retries must be a whole number from 0 up, not ${retries}.`)
  if (failed && changed !== false)
    throw new UsageError('--failed and --changed each choose the files. Give one of them.')
  const overrides = {
    cwd: cwd === undefined || cwd === 'file' ? cwd : resolve(project.from, cwd),
    serial,
    timeout,
    retries,
  }
  const passedOver: PassedOver[] = []
  const discover: Discover = async (paths, commands = [options.command ?? []].flat()) => {
    const suite = await discoverSuite({ paths, commands }, overrides, project)
    passedOver.push(...suite.passedOver)
    return suite.files
  }
  if (failed) {
    const { chooseFailed } = await import('./failed.js')
    return { ...(await chooseFailed(options, project, discover)), passedOver }
  }
  if (changed !== false) {
    const { chooseChanged } = await import('./changed.js')
    return { ...(await chooseChanged(options, project, discover)), passedOver }
  }
  return { files: await discover(options.paths ?? []), notes: [], passedOver }
}
