// What a pipeline has to do, whichever service runs it.
import { existsSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import type { SuiteKind } from '../../reports/model.js'
import { UsageError } from '../../base/usage-error.js'
import { configName, type Project, type ProjectOptions } from '../config/load.js'
import { sortColumns, type Columns } from './columns.js'
import { installWithNpm, isOutside, planInstallation, type Installation } from './install.js'
import { noLibraries, type Libraries } from './libraries.js'
import { listFrameworkPackages, listPackages, listUnpackagedTools } from './packages.js'

export interface PipelineOptions extends ProjectOptions {
  on?: string[]
  /** Runners by label or tag, images and virtual machines, or false for none. */
  real?: string[] | false
  shards: number
  install?: string
  baseline?: string
}

/** Its paths are from the top of the repository, where a job starts. */
export interface Pipeline extends Columns, Installation {
  /** Debian packages that the platforms need. */
  packages: string[]
  /** The programs that they need, and that no known package has. */
  unpackaged: string[]
  /** The packages that the test files need, on any machine. */
  frameworks: string[]
  /** The kinds whose framework comes with the submodules or from npm. */
  pinnedKinds: SuiteKind[]
  submodules: boolean
  /** Commands that install the tests' own packages from npm, unless `install` does. */
  npmInstalls: string[]
  /** From 1. */
  shards: number[]
  paths: string[]
  /** Only where shport would not find it unaided. */
  config?: string
  baseline?: string
}

export interface Service {
  defaultRunners: string[]
  /** Runners on which its jobs install Debian's packages. */
  debianRunners?: RegExp
  /** Why its jobs can't start a virtual machine, if they can't. */
  lacksMachines?: string
  /** The most jobs that one matrix may have. */
  largestMatrix: number
  render: (pipeline: Pipeline) => string
}

const defaultPlatforms = ['host', 'no-perl', 'macos']

/** `kinds` are those of the test files. */
export function planPipeline(
  paths: readonly string[],
  options: PipelineOptions,
  service: Service,
  project: Project,
  kinds: readonly SuiteKind[] = [],
  libraries: Libraries = noLibraries,
): Pipeline {
  const { from, root, settings } = project
  const on = [options.on, settings.on].find(list => list?.length) ?? defaultPlatforms
  const columns = sortColumns(on, options.real === false ? [] : (options.real ?? service.defaultRunners), project)
  const { platforms, runners, remotes } = columns
  if (service.lacksMachines && remotes.some(({ machine }) => machine)) throw new UsageError(service.lacksMachines)
  if (!Number.isInteger(options.shards) || options.shards < 1)
    throw new UsageError('Give --shards a whole number from 1 up.')
  const jobs = Math.max(platforms.length, runners.length, 1) * options.shards
  if (jobs > service.largestMatrix)
    throw new UsageError(
      `That makes a matrix of ${jobs} jobs, and the limit is ${service.largestMatrix}. Give fewer --shards.`,
    )
  if (options.install?.trim() === '')
    throw new UsageError('--install is empty. Give a command that puts shport on PATH.')

  const top = findTop(project)
  const fromTop = (base: string, path: string | undefined): string | undefined =>
    path === undefined ? undefined : placeInRepository(top, resolve(base, path))
  const config = fromTop(
    from,
    options.config ?? (existsSync(join(root, configName)) ? join(root, configName) : undefined),
  )
  const installation =
    options.install === undefined ? planInstallation(top, root) : { install: options.install, shport: 'shport' }
  const { submodules, pinnedKinds, npmFolders } = libraries
  return {
    ...columns,
    packages: listPackages(platforms, project),
    unpackaged: listUnpackagedTools(platforms, project),
    frameworks: [...listFrameworkPackages(kinds.filter(kind => !pinnedKinds.includes(kind))), ...libraries.packages],
    pinnedKinds,
    submodules,
    npmInstalls: npmFolders
      .map(folder => installWithNpm(top, resolve(top, folder)))
      .filter(command => command !== installation.install),
    shards: Array.from({ length: options.shards }, (_, index) => index + 1),
    paths: paths.flatMap(path => fromTop(from, path) ?? []),
    config: config === configName ? undefined : config,
    baseline: fromTop(from, options.baseline) ?? fromTop(root, settings.baseline),
    ...installation,
  }
}

/** The top of the repository, or with none the project's root. */
export function findTop({ from, root }: Project): string {
  for (let folder = from; ; folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return folder
    if (folder === dirname(folder)) return root
  }
}

function placeInRepository(top: string, path: string): string {
  const inside = relative(top, path) || '.'
  if (isOutside(top, path)) {
    throw new UsageError(`${path} is outside ${top}, so a job would not have it. Give a path in the repository.`)
  }
  return inside.startsWith('-') ? `./${inside}` : inside
}
