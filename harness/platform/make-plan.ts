// Works out what a stack of layers changes. Nothing is written to disk here.
import { tryRealPath } from '../../base/file-system.js'
import { readHostPath } from '../../base/find-program.js'
import { UsageError } from '../../base/usage-error.js'
import type { Project } from '../config/load.js'
import { applyLayer, checkUserLayers, splitLayers } from './layers.js'
import { listImpliedOff, type PlatformPlan } from './plan.js'
import type { Availability } from './unavailable.js'

/** Takes names and comma-separated lists of them. With none, the config decides, and then it is the host. */
export function planPlatforms(names: readonly string[] | undefined, project: Project): PlatformPlan[] {
  return choosePlatformNames(names, project, ['host']).map(name => planPlatform(name, project))
}

export function planAvailablePlatforms(
  names: readonly string[] | undefined,
  project: Project,
  availability: Availability,
): Promise<PlatformPlan[]> {
  const chosen = choosePlatformNames(names, project, ['host'])
  return availability.keepAvailable(
    chosen,
    name => name,
    name => planPlatform(name, project),
  )
}

export function choosePlatformNames(
  names: readonly string[] | undefined,
  { settings }: Project,
  otherwise: readonly string[],
): string[] {
  const lists = [names, settings.on].find(list => list?.length) ?? otherwise
  return [...new Set(lists.flatMap(list => list.split(',')).map(name => name.trim()))]
}

export function planPlatform(name: string, project: Project): PlatformPlan {
  if (name === '')
    throw new UsageError('A platform\'s name is empty. Give names with commas between them, as in "host,no-perl".')
  checkUserLayers(project)
  const layers = splitLayers(name)
  const plan: PlatformPlan = {
    name,
    stack: name,
    simulated: layers.some(layer => layer !== 'host'),
    path: readHostPath(),
    tools: new Map(),
    removedByName: new Set(),
    layout: new Set(),
    packageFiles: new Map(),
    gnuPrograms: new Map(),
    projectRoot: tryRealPath(project.root) ?? project.root,
    env: {},
    forcedPrereqs: new Map(),
    impliedOff: [],
    warnings: [],
  }
  for (const layer of layers) applyLayer(plan, layer, project, [])
  if (plan.remote) plan.simulated = plan.tools.size > 0
  plan.impliedOff = listImpliedOff(plan)
  return plan
}
