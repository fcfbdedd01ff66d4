// The part of Alpine's layer that gives it the host's BusyBox, and what its packages bring with them.
import { readInventory } from '../../shims/systems/inventory.js'
import { perlsOwnPrograms } from '../../shims/systems/perl.js'
import type { Target } from '../../shims/systems/systems.js'
import { isAbsent, type PlatformPlan } from './plan.js'
import { findBusyBox } from './shell-layer.js'

/** Links the applets that both the system and the host's BusyBox have. Gives that program, by their names. */
export function linkApplets(plan: PlatformPlan, target: Target): ReadonlyMap<string, string> {
  if (target.system.name !== 'alpine') return new Map()
  const { program, applets } = findBusyBox()
  const shared = applets.filter(applet => readInventory(target).has(applet) && !plan.removedByName.has(applet))
  for (const applet of shared) plan.tools.set(applet, { type: 'link', program })
  return new Map(shared.map(applet => [applet, program]))
}

export function addRestOfPackage(plan: PlatformPlan, tool: string): void {
  if (plan.target?.system.name !== 'alpine') return
  // bash keeps a value that it inherits. BusyBox's sh has none, so it comes only with bash.
  if (tool === 'bash') plan.env.OSTYPE = 'linux-musl'
  for (const name of tool === 'perl' ? perlsOwnPrograms : []) {
    if (isAbsent(plan, name) && !plan.removedByName.has(name)) plan.tools.delete(name)
  }
}
