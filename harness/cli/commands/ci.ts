// shport ci
import { github } from '../../ci/github.js'
import { gitlab } from '../../ci/gitlab.js'
import { surveyProject, warnOfNeeds } from '../../ci/needs.js'
import { planPipeline, type PipelineOptions } from '../../ci/pipeline.js'
import { loadProject } from '../../config/load.js'
import { printWarning } from '../terminal/print.js'

const services = { github, gitlab }

export type ServiceName = keyof typeof services

export async function ciCommand(name: ServiceName, paths: string[], flags: PipelineOptions): Promise<void> {
  const service = services[name]
  const project = await loadProject(flags)
  const { kinds, libraries, warnings } = await surveyProject(paths, flags, project)
  const pipeline = planPipeline(paths, flags, service, project, kinds, libraries)
  for (const warning of [...warnings, ...warnOfNeeds(pipeline, kinds, service)]) printWarning(warning)
  process.stdout.write(service.render(pipeline))
}
