// Works out what a stack of layers changes. Nothing is written to disk here.
import { checkLabel } from '../../reports/label.js'
import { readHostPath } from '../../base/find-program.js'
import { perlPrereqs } from '../../shims/systems/perl.js'
import type { Target } from '../../shims/systems/systems.js'
import type { ToolChange } from '../../shims/tool-change.js'
import type { Project } from '../config/load.js'
import type { Variables } from '../config/variables.js'
import { UsageError } from '../../base/usage-error.js'
import { applyLayer, checkUserLayers, splitLayers } from './layers.js'
import { isPolyfilled } from './polyfill-layer.js'
import type { Availability } from './unavailable.js'

export interface PlatformPlan {
  /** As the report has it. */
  name: string
  /** The layers, joined by "+". This is its name too, unless it was given a label. */
  stack: string
  simulated: boolean
  /** The host's PATH, behind the folders that layers add. */
  path: string[]
  tools: Map<string, ToolChange>
  /** Tools that a layer asked to remove by name. */
  removedByName: Set<string>
  /** The system that is simulated, if one is. */
  target?: Target
  env: Variables
  forcedPrereqs: Map<string, boolean>
  /** Prerequisites that are off only because their tool is absent. */
  impliedOff: readonly string[]
  /** What the layers could not do as they should. */
  warnings: string[]
}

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
    env: {},
    forcedPrereqs: new Map(),
    impliedOff: [],
    warnings: [],
  }
  for (const layer of layers) applyLayer(plan, layer, project, [])
  plan.impliedOff = listImpliedOff(plan)
  return plan
}

/** The polyfill serves tests, but the product's own Perl features need a whole Perl. */
export function listImpliedOff(plan: PlatformPlan): readonly string[] {
  return isAbsent(plan, 'perl') ? perlPrereqs : isPolyfilled(plan, 'perl') ? ['PERL'] : []
}

/** The label takes the place of "host": on a machine called mini, host and no-perl become mini and mini+no-perl. */
export function labelPlans(plans: readonly PlatformPlan[], label: string): void {
  checkLabel(label)
  for (const plan of plans) plan.name = plans.length === 1 || plan.stack === 'host' ? label : `${label}+${plan.stack}`
}

export function listAddedFolders({ path }: PlatformPlan): string[] {
  return path.slice(0, -readHostPath().length)
}

export function isAbsent(plan: PlatformPlan, tool: string): boolean {
  return plan.tools.get(tool)?.type === 'absent'
}
