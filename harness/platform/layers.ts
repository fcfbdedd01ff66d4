// What each layer does to a plan. A later layer wins over an earlier one.
import { resolve } from 'node:path'
import { suggest, UsageError } from '../../base/usage-error.js'
import { shells } from '../../shims/shells/shells.js'
import { systems } from '../../shims/systems/systems.js'
import type { Project } from '../config/load.js'
import type { PlatformSettings } from '../config/schema.js'
import { expandVariables } from '../config/variables.js'
import { removeTool } from './absent-layer.js'
import { addFolder } from './folder-layer.js'
import { useGnu } from './gnu-layer.js'
import { addHomebrew, installTool } from './package-layers.js'
import type { PlatformPlan } from './plan.js'
import { addPolyfills } from './polyfill-layer.js'
import { applyFarSettings, readAddress, readSettings, stackOnRemote, useRemote } from './remote-layer.js'
import { useBusyBox, useShell } from './shell-layer.js'
import { readTarget, simulateSystem } from './system-layer.js'
import { useUutils } from './uutils-layer.js'

interface Layer {
  description: string
  apply: (plan: PlatformPlan) => void
}

const toolLayerName = /^(no|with)-((?!\.+$)[^/\s]+)$/

/** A config could take these names before they were built in, so the user's platform wins. */
const yieldingNames = ['alpine', 'openbsd', 'netbsd', 'illumos', 'uutils', 'gnu']

export const builtInLayers: ReadonlyMap<string, Layer> = new Map<string, Layer>([
  ['host', { description: 'this machine, unchanged', apply: () => {} }],
  ['no-perl', { description: 'no Perl, and no program written in it', apply: plan => removeTool(plan, 'perl') }],
  ...[...shells].map(([name, shell]): [string, Layer] => [
    name,
    {
      description: `sh is ${name}: ${shell.description}`,
      apply: plan => useShell(plan, name, shell),
    },
  ]),
  ['busybox', { description: "BusyBox's applets and shell", apply: useBusyBox }],
  ['uutils', { description: "the coreutils are this machine's uutils, as on Ubuntu", apply: useUutils }],
  ['gnu', { description: "GNU's tools, and dash as sh, whatever this machine's own are", apply: useGnu }],
  ...Object.values(systems).map((system): [string, Layer] => [
    system.name,
    {
      description: system.description,
      apply: plan => simulateSystem(plan, system.name, { system, release: system.release }),
    },
  ]),
  [
    'homebrew',
    { description: "on macos: a new bash, GNU's tools as gsed and its kin, and brew --prefix", apply: addHomebrew },
  ],
  [
    'polyfills',
    {
      description: 'supplies perl, awk, date and zipinfo where they are missing or lack a feature',
      apply: addPolyfills,
    },
  ],
])

/** A "+" that ends a tool's name, as in no-g++, is not a joint. */
export function splitLayers(name: string): string[] {
  return name.split(/\+(?=[^+])/)
}

/** Reads no-TOOL and with-TOOL. */
export function readToolLayer(name: string): { verb: string; tool: string } | undefined {
  const [, verb, tool] = toolLayerName.exec(name) ?? []
  return verb && tool ? { verb, tool } : undefined
}

export function checkUserLayers({ settings }: Project): void {
  const taken = Object.keys(settings.platforms ?? {}).find(
    name => builtInLayers.has(name) && !yieldingNames.includes(name),
  )
  if (taken)
    throw new UsageError(
      `shport.toml: the platform "${taken}" is built in. Give yours another name, and let it extend "${taken}".`,
    )
}

/** `ancestors` are the user's layers that led here. One that extends its own name means the built-in layer. */
export function findUserLayer(
  name: string,
  { settings }: Project,
  ancestors: readonly string[],
): PlatformSettings | undefined {
  if (ancestors.at(-1) === name && yieldingNames.includes(name)) return undefined
  return new Map(Object.entries(settings.platforms ?? {})).get(name)
}

/** Whether a stack is on a container or another machine. This needs none of its layers to be available. */
export function isRemote(stack: string, project: Project, ancestors: readonly string[] = []): boolean {
  return splitLayers(stack).some(layer => {
    const own = ancestors.includes(layer) ? undefined : findUserLayer(layer, project, ancestors)
    if (!own) return readAddress(layer) !== undefined
    const isBaseRemote = (base: string): boolean => isRemote(base, project, [...ancestors, layer])
    return readSettings(layer, own) !== undefined || (own.extends ?? []).some(isBaseRemote)
  })
}

export function applyLayer(plan: PlatformPlan, name: string, project: Project, ancestors: readonly string[]): void {
  const builtIn = builtInLayers.get(name)
  const own = findUserLayer(name, project, ancestors)
  const { verb, tool } = readToolLayer(name) ?? {}
  if (own) return applyUserLayer(plan, name, own, project, ancestors)
  const address = readAddress(name)
  if (address) return useRemote(plan, name, address)
  if (plan.remote && (builtIn || tool || readTarget(name)))
    return stackOnRemote(plan, name, verb === 'no' ? tool : undefined)
  if (builtIn) return builtIn.apply(plan)
  if (tool) return verb === 'no' ? removeTool(plan, tool) : installTool(plan, tool)
  const target = readTarget(name)
  if (target) return simulateSystem(plan, name, target)
  const known = [...new Set([...builtInLayers.keys(), ...Object.keys(project.settings.platforms ?? {})])]
  const user = ancestors.length > 0 ? `, which "${ancestors.at(-1)}" extends` : ''
  throw new UsageError(
    `Unknown platform "${name}"${user}.${suggest(name, known)} ` +
      `Choose from ${known.join(', ')}, no-TOOL, with-TOOL, image:NAME and ssh:HOST, or stack them with "+".`,
  )
}

function applyUserLayer(
  plan: PlatformPlan,
  name: string,
  layer: PlatformSettings,
  project: Project,
  ancestors: readonly string[],
): void {
  const chain = [...ancestors, name]
  if (ancestors.includes(name))
    throw new UsageError(`shport.toml: the platform "${name}" extends itself (${chain.join(' > ')}). Break the circle.`)
  if (layer.env?.PATH !== undefined)
    throw new UsageError(`shport.toml: the platform "${name}" sets PATH in "env". List its folders in "path" instead.`)

  const address = readSettings(name, layer)
  if (address) useRemote(plan, name, address)
  for (const base of (layer.extends ?? []).flatMap(splitLayers)) applyLayer(plan, base, project, chain)
  if (plan.remote) applyFarSettings(plan, plan.remote, layer, project.root)
  else applySettings(plan, name, layer, project.root)
  for (const prereq of layer.with ?? []) plan.forcedPrereqs.set(prereq, true)
  for (const prereq of layer.without ?? []) plan.forcedPrereqs.set(prereq, false)
}

function applySettings(plan: PlatformPlan, name: string, layer: PlatformSettings, root: string): void {
  const farKey = (['setup', 'copy'] as const).find(key => layer[key])
  if (farKey) throw new UsageError(`shport.toml: the platform "${name}" has "${farKey}", so it needs "image" or "ssh".`)
  for (const folder of (layer.path ?? []).toReversed()) addFolder(plan, name, resolve(root, folder))
  for (const tool of layer.absent ?? []) removeTool(plan, tool)
  Object.assign(plan.env, expandVariables(layer.env ?? {}, { ...process.env, ...plan.env, SHPORT_ROOT: root }))
}
