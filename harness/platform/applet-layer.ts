// Gives a system such as Alpine the host's BusyBox, and what its packages bring with them.
import { readInventory } from '../../shims/systems/inventory.js'
import type { Target } from '../../shims/systems/systems.js'
import { isAbsent, type PlatformPlan } from './plan.js'
import { findBusyBox } from './shell-layer.js'

/** Links the applets that both the system and the host's BusyBox have. Gives that program, by their names. */
export function linkApplets(plan: PlatformPlan, target: Target): ReadonlyMap<string, string> {
  if (!target.system.hasApplets) return new Map()
  const { program, applets } = findBusyBox()
  const shared = applets.filter(applet => readInventory(target).has(applet) && !plan.removedByName.has(applet))
  for (const applet of shared) plan.tools.set(applet, { type: 'link', program })
  return new Map(shared.map(applet => [applet, program]))
}

export function addRestOfPackage(plan: PlatformPlan, tool: string): void {
  const { programs = [], env } = plan.target?.system.packages?.[tool] ?? {}
  Object.assign(plan.env, env)
  for (const name of programs) {
    if (isAbsent(plan, name) && !plan.removedByName.has(name)) plan.tools.delete(name)
  }
}
