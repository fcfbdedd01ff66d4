// The parts of a platform that can be switched off one by one.
import { dirname } from 'node:path'
import type { FiredQuirk } from '../../reports/model.js'
import { readHostPath } from '../../base/find-program.js'
import { listSimulatedTools } from '../../shims/tools/catalogue.js'
import { findLayoutPart } from '../../shims/inspect/paths.js'
import { quote } from '../../base/shell-quote.js'
import { isOwn, isPackage, type ToolChange } from '../../shims/tool-change.js'
import { isBashQuirk } from '../diagnose/constructs.js'
import { listAddedFolders, listImpliedOff, type PlatformPlan } from '../platform/plan.js'

export interface PlatformPart {
  /**
   * A "model" is a simulated tool as a whole, and a "tool" one that is absent or replaced.
   * The "identity" is all that names the system.
   */
  type: 'quirk' | 'model' | 'tool' | 'identity' | 'variable' | 'folder' | 'prereq' | 'layout'
  /** For a quirk, its tool's. */
  name: string
  /** A quirk's. */
  id?: string
}

/** One for each guilty tool, or other part. */
export interface Cause {
  part: PlatformPart
  /** Those of its quirks that matter. */
  quirks: FiredQuirk[]
  /** The names of the other parts without which it does no harm. */
  partners: string[]
}

const identity: PlatformPart = { type: 'identity', name: 'uname' }
const identityNames = ['uname', 'sw_vers', 'sysctl', 'OSTYPE']

/** All but the quirks, which only a run can list. */
export function listParts(plan: PlatformPlan): PlatformPart[] {
  const models = plan.target ? listSimulatedTools(plan.target).map(({ tool }) => tool) : []
  // A script that has found one of a layer's packages counts on the others.
  const tools = [...plan.tools].flatMap(([name, change]) => {
    // A user's own program goes with its folder.
    const below = isOwn(change) ? change.shadows : change
    const isPart = below && (!isPackage(below) || (below.shadows && below.shadows.type !== 'absent'))
    return isPart ? [[name, below] as const] : []
  })
  const parts: PlatformPart[] = [
    ...[...plan.forcedPrereqs.keys()].map(name => ({ type: 'prereq', name }) as const),
    ...Object.keys(plan.env).map(name => ({ type: 'variable', name }) as const),
    ...[...plan.layout].map(name => ({ type: 'layout', name }) as const),
    ...listAddedFolders(plan).map(name => ({ type: 'folder', name }) as const),
    ...tools.map(
      ([name, { type }]) => ({ type: type === 'script' && models.includes(name) ? 'model' : 'tool', name }) as const,
    ),
  ]
  return plan.target
    ? [identity, ...parts.filter(({ type, name }) => type === 'tool' || !identityNames.includes(name))]
    : parts
}

export function switchOff(plan: PlatformPlan, parts: readonly PlatformPart[]): PlatformPlan {
  const isAnonymous = dropsIdentity(parts)
  const isOn = (name: string, ...types: PlatformPart['type'][]): boolean =>
    !parts.some(part => types.includes(part.type) && part.name === name) &&
    !(isAnonymous && identityNames.includes(name))
  const tools = new Map(
    [...plan.tools].flatMap(([tool, change]) => {
      const reduce = (below: ToolChange | undefined): ToolChange | undefined =>
        below && isOn(tool, 'tool', 'model') ? liftQuirks(tool, below, parts) : undefined
      const keepsOwn = isOwn(change) && isOn(dirname(change.program), 'folder')
      const rest = reduce(isOwn(change) ? change.shadows : change)
      const left = keepsOwn ? { ...change, shadows: rest } : rest
      return left ? [[tool, left] as const] : []
    }),
  )
  const reduced = {
    ...plan,
    tools,
    layout: new Set([...plan.layout].filter(name => isOn(name, 'layout'))),
    removedByName: new Set([...plan.removedByName].filter(tool => tools.has(tool))),
    path: [...listAddedFolders(plan).filter(folder => isOn(folder, 'folder')), ...readHostPath()],
    env: Object.fromEntries(Object.entries(plan.env).filter(([name]) => isOn(name, 'variable'))),
    forcedPrereqs: new Map([...plan.forcedPrereqs].filter(([name]) => isOn(name, 'prereq'))),
  }
  return { ...reduced, impliedOff: listImpliedOff(reduced) }
}

/** A script that is told "Darwin" counts on Darwin's tools, so the name goes as soon as one of them does. */
export function dropsIdentity(off: readonly PlatformPart[]): boolean {
  return off.some(({ type }) => type === 'identity' || type === 'model')
}

/**
 * The part to switch off, so that a quirk does not fire.
 * No shim runs for an absent tool, or for the shell's own echo.
 */
export function findPartOf({ id, call }: FiredQuirk): PlatformPart {
  const layoutPart = findLayoutPart(id)
  if (layoutPart) return { type: 'layout', name: layoutPart }
  if (id.endsWith('/absent') || id.startsWith('sh/')) return { type: 'tool', name: id.split('/').at(-2) ?? '' }
  if (isBashQuirk(id)) return { type: 'quirk', name: 'bash', id }
  // A quirk may be shared, as sed and grep share those of regular expressions, so its call tells whose it is.
  return { type: 'quirk', name: call?.split(' ')[0] ?? '', id }
}

export function labelPart({ name, id }: PlatformPart): string {
  return id === undefined ? name : id.startsWith(`${name}/`) ? id : `${name}'s ${id}`
}

export function isSamePart(a: PlatformPart, b: PlatformPart): boolean {
  return a.type === b.type && a.name === b.name && a.id === b.id
}

export function omitParts(parts: readonly PlatformPart[], omitted: readonly PlatformPart[]): PlatformPart[] {
  return parts.filter(part => !omitted.some(other => isSamePart(part, other)))
}

/**
 * A call that would show a lifted quirk goes to the host's tool.
 * Each wrapper has its own list, since quirks are shared.
 */
function liftQuirks(tool: string, change: ToolChange, off: readonly PlatformPart[]): ToolChange {
  const quirks = off.filter(({ type }) => type === 'quirk')
  if (isPackage(change) && change.shadows) return { ...change, shadows: liftQuirks(tool, change.shadows, off) }
  if (change.type !== 'script' || quirks.length === 0) return change
  // bash's quirks are sh's too.
  const owners = tool === 'sh' ? [tool, 'bash'] : [tool]
  const lifted = quirks.flatMap(({ name, id }) => (owners.includes(name) ? [id] : []))
  const setting = `export SHPORT_LIFTED=${quote(lifted.join(' '))}`
  // The proof's question may rest on a quirk that is lifted. The whole platform has answered it.
  const question = lifted.length > 0 ? undefined : change.question
  return {
    ...change,
    question,
    render: (...helpers) => change.render(...helpers).replace('\n', () => `\n${setting}\n`),
  }
}
