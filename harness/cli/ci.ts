// shport ci
import { github } from '../ci/github.js'
import { gitlab } from '../ci/gitlab.js'
import { planPipeline, type PipelineOptions } from '../ci/pipeline.js'
import { loadProject } from '../config/load.js'

const services = { github, gitlab }

export type ServiceName = keyof typeof services

export async function ciCommand(name: ServiceName, paths: string[], flags: PipelineOptions): Promise<void> {
  const service = services[name]
  process.stdout.write(service.render(planPipeline(paths, flags, service, await loadProject(flags))))
}
