// What a project has yet to provide. These are warnings, since a pipeline may be printed before its files are there.
import type { SuiteKind } from '../../reports/model.js'
import { UsageError } from '../../base/usage-error.js'
import type { Project } from '../config/load.js'
import { openBaseline } from '../results/baseline-file.js'
import { discoverFiles } from '../select/discover.js'
import { installAdvice } from './install.js'
import { findLibraries, type Libraries } from './libraries.js'
import { frameworkPackages } from './packages.js'
import { findTop, type Pipeline, type PipelineOptions, type Service } from './pipeline.js'
import { hasVirtualMachine, machinePrefix } from './virtual-machines.js'

export interface Survey {
  /** Of the test files. */
  kinds: SuiteKind[]
  libraries: Libraries
  warnings: string[]
}

/** What an image or another machine must have itself. shport lends it the frameworks that are shell scripts. */
const farPrograms: Partial<Record<SuiteKind, string>> = {
  bats: 'bash',
  bashunit: 'bash',
  bash_unit: 'bash',
  cram: 'cram',
}

/** As podman names what it builds, or in a registry on this machine, or by its id alone. */
const localImage = /^(?:(?:localhost|127\.0\.0\.1)(?::\d+)?\/|(?:sha256:)?[0-9a-f]{12,64}$)/

/** Looks for the files and the baseline as a job's run will. */
export async function surveyProject(
  paths: readonly string[],
  { baseline }: PipelineOptions,
  project: Project,
): Promise<Survey> {
  const warnings: string[] = []
  const warn = (error: unknown): [] => {
    if (!(error instanceof UsageError)) throw error
    warnings.push(`As the project stands, each job would stop: ${error.message}`)
    return []
  }
  const files = await discoverFiles(paths, {}, project).catch(warn)
  try {
    openBaseline({ baseline }, project)
  } catch (error) {
    warn(error)
  }
  const libraries = findLibraries(files, findTop(project), project.root)
  return { kinds: [...new Set(files.map(({ kind }) => kind))], libraries, warnings }
}

export function warnOfNeeds(pipeline: Pipeline, kinds: readonly SuiteKind[], service: Service): string[] {
  const { obstacle, runners, unpackaged, pinnedKinds } = pipeline
  const unprepared = runners.filter(runner => !service.debianRunners?.test(runner))
  const frameworks = kinds
    .filter(kind => frameworkPackages.has(kind) && !pinnedKinds.includes(kind))
    .flatMap(kind => {
      const mend = 'Keep a copy in the repository, or add a step that installs it.'
      if (!frameworkPackages.get(kind)) return [`No job installs ${kind}, which the tests need. ${mend}`]
      return unprepared.length > 0 ? [`No job installs ${kind} on ${unprepared.join(', ')}. ${mend}`] : []
    })
  const tools = unpackaged.map(tool => `No job installs ${tool}, which with-${tool} needs. Add a step that does.`)
  return [
    ...(obstacle ? [`${obstacle} ${installAdvice}`] : []),
    ...tools,
    ...frameworks,
    ...warnOfFarPrograms(pipeline, kinds),
    ...warnOfReach(pipeline, service),
  ]
}

function warnOfFarPrograms({ remotes }: Pipeline, kinds: readonly SuiteKind[]): string[] {
  const bare = remotes.filter(({ hasSetup }) => !hasSetup).map(({ column }) => column)
  const programs = bare.length > 0 ? new Set(kinds.flatMap(kind => farPrograms[kind] ?? [])) : []
  return [...programs].map(
    program =>
      `The tests need ${program}, and no job installs it on ${bare.join(', ')}. Where it is missing, ` +
      `install it with a platform's "setup", or a virtual machine's "prepare".`,
  )
}

/** Of the machines that a job will not find by itself. */
function warnOfReach({ runners, remotes }: Pipeline, service: Service): string[] {
  const keyless = remotes.filter(({ by, machine }) => by === 'ssh' && !machine)
  const local = remotes.filter(({ image }) => image !== undefined && localImage.test(image))
  const mistaken = service.lacksMachines ? [] : runners.filter(hasVirtualMachine)
  return [
    ...keyless.map(
      ({ column, id }) =>
        `No job can log in to ${column}. Give the job ${id} a private key and the host's public key, ` +
        'or leave the platform out.',
    ),
    ...local.map(
      ({ image, id }) =>
        `No job can pull ${image}, an image that only this machine has. Name one in a registry, ` +
        `or give the job ${id} a step that builds it under that name.`,
    ),
    ...mistaken.map(
      runner =>
        `"${runner}" is taken for the label of a runner of your own. ` +
        `For a virtual machine, say ${machinePrefix}${runner}.`,
    ),
  ]
}
