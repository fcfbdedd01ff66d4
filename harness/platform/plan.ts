// What a stack of layers changes, and the questions that can be asked of that.
import { basename, dirname } from 'node:path'
import { isInside, tryRealPath } from '../../base/file-system.js'
import { readHostPath } from '../../base/find-program.js'
import { checkLabel } from '../../reports/label.js'
import type { PlatformUutils } from '../../reports/model.js'
import {
  listSystemFolders,
  localPrefix,
  programFolders,
  type Layout,
  type LayoutPart,
} from '../../shims/systems/layout.js'
import { perlPrereqs } from '../../shims/systems/perl.js'
import type { Target } from '../../shims/systems/systems.js'
import { isPackage, type ToolChange } from '../../shims/tool-change.js'
import type { Variables } from '../config/variables.js'
import type { RemotePlan } from '../remote/plan.js'
import type { BashChoice } from './choose-bash.js'

const systemsOwnFolders = programFolders.filter(folder => !isInside(folder, localPrefix))

export interface PlatformPlan {
  /** As the report has it. */
  name: string
  /** The layers, joined by "+". This is its name too, unless it was given a label. */
  stack: string
  simulated: boolean
  /** Where it is, if it is a container or another machine. */
  remote?: RemotePlan
  /** The host's PATH, behind the folders that layers add. */
  path: string[]
  tools: Map<string, ToolChange>
  /** Tools that a layer asked to remove by name. */
  removedByName: Set<string>
  /** The system that is simulated, if one is. */
  target?: Target
  /** What that made its bash and sh, if it is macOS. A later layer may have replaced them. */
  bash?: BashChoice
  /** What a layer made its coreutils. A later one may have replaced them. */
  uutils?: PlatformUutils
  /** The parts of its layout that are in force. */
  layout: ReadonlySet<LayoutPart>
  /** The host's programs, by their paths below the prefix of packages. They are not on PATH. */
  packageFiles: Map<string, string>
  /** The host's programs, by the paths at which the system has GNU's tools beside its own. */
  gnuPrograms: Map<string, string>
  /** A real path. */
  projectRoot: string
  env: Variables
  forcedPrereqs: Map<string, boolean>
  /** Prerequisites that are off only because their tool is absent. */
  impliedOff: readonly string[]
  /** What the layers could not do as they should. */
  warnings: string[]
}

/** The polyfill serves tests, but the product's own Perl features need a whole Perl. */
export function listImpliedOff(plan: PlatformPlan): readonly string[] {
  if (isAbsent(plan, 'perl')) return perlPrereqs
  return isPolyfilled(plan, 'perl') ? ['PERL'] : []
}

/** The label takes the place of "host": on a machine called mini, host and no-perl become mini and mini+no-perl. */
export function labelPlans(plans: readonly PlatformPlan[], label: string): void {
  checkLabel(label)
  for (const plan of plans) plan.name = plans.length === 1 || plan.stack === 'host' ? label : `${label}+${plan.stack}`
}

export function listAddedFolders({ path }: PlatformPlan): string[] {
  return path.slice(0, -readHostPath().length)
}

/** The system's layout, if that part of it is in force. */
export function findLayout({ target, layout }: PlatformPlan, part: LayoutPart): Layout | undefined {
  return layout.has(part) ? target?.system.layout : undefined
}

/** Whether a layout that is in force decides what stands at this path. */
export function isInLayout(plan: PlatformPlan, program: string): boolean {
  const layout = findLayout(plan, '/bin')
  return layout !== undefined && listSystemFolders(layout).includes(dirname(program))
}

/** A project at the very top would hold the whole host, so it holds nothing. */
export function isInProject({ projectRoot }: PlatformPlan, path: string): boolean {
  return projectRoot !== '/' && isInside(tryRealPath(path) ?? path, projectRoot)
}

/** What a plan makes of one of the host's programs. A system keeps its own where a package has the same name. */
export function findChangeAt({ tools, target }: PlatformPlan, program: string): ToolChange | undefined {
  const change = tools.get(basename(program))
  if (!isPackage(change) || !target?.system.layout || !systemsOwnFolders.includes(dirname(program))) return change
  return change.shadows && change.shadows.type !== 'absent' ? change.shadows : change
}

export function isAbsent(plan: PlatformPlan, tool: string): boolean {
  return plan.tools.get(tool)?.type === 'absent'
}

export function isPolyfilled({ tools }: PlatformPlan, tool: string): boolean {
  const change = tools.get(tool)
  return change?.type === 'script' && change.polyfill !== undefined
}
