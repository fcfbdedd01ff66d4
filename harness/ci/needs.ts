// What a project has yet to provide. These are warnings, since a pipeline may be printed before its files are there.
import type { SuiteKind } from '../../reports/model.js'
import { UsageError } from '../../base/usage-error.js'
import type { Project } from '../config/load.js'
import { openBaseline } from '../results/baseline-file.js'
import { discoverFiles } from '../select/discover.js'
import { installAdvice } from './install.js'
import { frameworkPackages } from './packages.js'
import type { Pipeline, PipelineOptions, Service } from './pipeline.js'

export interface Survey {
  /** Of the test files. */
  kinds: SuiteKind[]
  warnings: string[]
}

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
  return { kinds: [...new Set(files.map(({ kind }) => kind))], warnings }
}

export function warnOfNeeds(
  { obstacle, runners, unpackaged }: Pipeline,
  kinds: readonly SuiteKind[],
  service: Service,
): string[] {
  const unprepared = runners.filter(runner => !service.debianRunners?.test(runner))
  const frameworks = kinds
    .filter(kind => frameworkPackages.has(kind))
    .flatMap(kind => {
      const mend = 'Keep a copy in the repository, or add a step that installs it.'
      if (!frameworkPackages.get(kind)) return [`No job installs ${kind}, which the tests need. ${mend}`]
      return unprepared.length > 0 ? [`No job installs ${kind} on ${unprepared.join(', ')}. ${mend}`] : []
    })
  const tools = unpackaged.map(tool => `No job installs ${tool}, which with-${tool} needs. Add a step that does.`)
  return [...(obstacle ? [`${obstacle} ${installAdvice}`] : []), ...tools, ...frameworks]
}
