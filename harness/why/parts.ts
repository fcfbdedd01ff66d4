// The parts of a platform that can be switched off one by one.
import type { FiredQuirk } from '../../reports/model.js'
import { readHostPath } from '../../shims/find-program.js'
import { listImpliedOff, type PlatformPlan } from '../platform/plan.js'

export interface Part {
  type: 'tool' | 'variable' | 'folder' | 'prereq'
  name: string
}

export function listParts(plan: PlatformPlan): Part[] {
  const ofType = (type: Part['type'], names: Iterable<string>): Part[] => [...names].map(name => ({ type, name }))
  return [
    ...ofType('prereq', plan.forcedPrereqs.keys()),
    ...ofType('variable', Object.keys(plan.env)),
    ...ofType('folder', listAddedFolders(plan)),
    ...ofType('tool', [...plan.tools.keys()].filter(tool => !isScaffolding(plan, tool))),
  ]
}

/** The plan with only these parts on. `lifted` are quirks whose calls go to the host's tool. */
export function keepParts(plan: PlatformPlan, parts: readonly Part[], lifted: readonly string[] = []): PlatformPlan {
  const isOn = (type: Part['type'], name: string): boolean => parts.some(part => part.type === type && part.name === name)
  const tools = new Map([...plan.tools].filter(([tool]) => isOn('tool', tool) || isScaffolding(plan, tool)))
  const reduced = {
    ...plan,
    tools,
    removedByName: new Set([...plan.removedByName].filter(tool => tools.has(tool))),
    path: [...listAddedFolders(plan).filter(folder => isOn('folder', folder)), ...readHostPath()],
    env: { ...Object.fromEntries(Object.entries(plan.env).filter(([name]) => isOn('variable', name))), ...lifted.length > 0 && { SHPORT_LIFTED: lifted.join(' ') } },
    forcedPrereqs: new Map([...plan.forcedPrereqs].filter(([name]) => isOn('prereq', name))),
  }
  return { ...reduced, impliedOff: listImpliedOff(reduced) }
}

/** A quirk may be shared, as egrep shares grep's, so its call tells whose it is. */
export function findToolOf({ id, call }: FiredQuirk, plan: PlatformPlan): string {
  const called = call?.split(' ')[0] ?? ''
  return plan.tools.has(called) && !id.startsWith('sh/') ? called : id.replace(/\/[^/]*$/, '').replace(/.*\//, '')
}

function listAddedFolders({ path }: PlatformPlan): string[] {
  return path.slice(0, -readHostPath().length)
}

/** These keep the host's own scripts working when an interpreter moves. They are no difference of the platform's. */
function isScaffolding({ tools }: PlatformPlan, tool: string): boolean {
  const change = tools.get(tool)
  return change?.type === 'script' && change.reach === 'by path'
}
