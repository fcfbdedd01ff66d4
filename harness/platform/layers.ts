// What each layer does to a plan. A later layer wins over an earlier one.
import { join, resolve } from 'node:path'
import { isFolder, listFolder, readStart } from '../../base/file-system.js'
import { findProgram, isExecutable } from '../../base/find-program.js'
import { suggest, UsageError } from '../../base/usage-error.js'
import { shells, type Shell } from '../../shims/shells/shells.js'
import { bytesToRecognisePerl, isPerlInterpreter, isWrittenInPerl } from '../../shims/systems/perl.js'
import { systems } from '../../shims/systems/systems.js'
import type { Project } from '../config/load.js'
import type { PlatformSettings } from '../config/schema.js'
import { expandVariables } from '../config/variables.js'
import { filterByStart, remember } from '../host/cache.js'
import { wordInstallCommand } from '../host/install-command.js'
import { askProgram, findSystemProgram, listProgramFolders } from '../host/programs.js'
import type { PlatformPlan } from './plan.js'
import { addPolyfills } from './polyfill-layer.js'
import { readTarget, simulateSystem } from './system-layer.js'
import { UnavailableError } from './unavailable.js'

interface Layer {
  description: string
  apply: (plan: PlatformPlan) => void
}

// A script, ELF and Mach-O.
const programSigns = ['#!', '\x7fELF', '\xcf\xfa\xed\xfe']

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
  ...Object.values(systems).map((system): [string, Layer] => [
    system.name,
    {
      description: system.description,
      apply: plan => simulateSystem(plan, system.name, { system, release: system.release }),
    },
  ]),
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

export function checkUserLayers({ settings }: Project): void {
  const taken = Object.keys(settings.platforms ?? {}).find(name => builtInLayers.has(name))
  if (taken)
    throw new UsageError(
      `shport.toml: the platform "${taken}" is built in. Give yours another name, and let it extend "${taken}".`,
    )
}

/** `ancestors` are the user's layers that led here. */
export function applyLayer(plan: PlatformPlan, name: string, project: Project, ancestors: readonly string[]): void {
  const userLayers = new Map(Object.entries(project.settings.platforms ?? {}))
  const builtIn = builtInLayers.get(name)
  const own = userLayers.get(name)
  const tool = /^no-((?!\.+$)[^/\s]+)$/.exec(name)?.[1]
  if (builtIn) return builtIn.apply(plan)
  if (own) return applyUserLayer(plan, name, own, project, ancestors)
  if (tool) return removeTool(plan, tool)
  const target = readTarget(name)
  if (target) return simulateSystem(plan, name, target)
  const known = [...builtInLayers.keys(), ...userLayers.keys()]
  const user = ancestors.length > 0 ? `, which "${ancestors.at(-1)}" extends` : ''
  throw new UsageError(
    `Unknown platform "${name}"${user}.${suggest(name, known)} Choose from ${known.join(', ')} and no-TOOL, or stack them with "+".`,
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

  for (const base of (layer.extends ?? []).flatMap(splitLayers)) applyLayer(plan, base, project, chain)
  for (const folder of (layer.path ?? []).toReversed()) addFolder(plan, name, resolve(project.root, folder))
  for (const tool of layer.absent ?? []) removeTool(plan, tool)
  Object.assign(plan.env, expandVariables(layer.env ?? {}, { ...process.env, ...plan.env, SHPORT_ROOT: project.root }))
  for (const prereq of layer.with ?? []) plan.forcedPrereqs.set(prereq, true)
  for (const prereq of layer.without ?? []) plan.forcedPrereqs.set(prereq, false)
}

function addFolder(plan: PlatformPlan, layer: string, folder: string): void {
  if (!isFolder(folder)) {
    throw new UnavailableError(layer, `${folder} is not a folder. Create it, or correct "path" in shport.toml.`)
  }
  if (folder.includes(':')) throw new UnavailableError(layer, `${folder} has a ":", so it can't go on PATH. Rename it.`)
  const stuck = listFolder(folder).find(name => cannotStart(join(folder, name)) && findProgram(name, plan.path))
  if (stuck) {
    throw new UnavailableError(
      layer,
      `${join(folder, stuck)} can't start (EACCES), so another ${stuck} would answer. ` +
        'Give it a run bit, or move it off a noexec mount.',
    )
  }
  plan.path.unshift(folder)
  for (const tool of [...plan.tools.keys(), 'sh']) {
    const program = join(folder, tool)
    if (isExecutable(program)) plan.tools.set(tool, { type: 'link', program })
  }
}

/** A script or a compiled program, which a shell would pass over. */
function cannotStart(path: string): boolean {
  return !isExecutable(path) && programSigns.some(sign => readStart(path, sign.length).toString('latin1') === sign)
}

function removeTool(plan: PlatformPlan, tool: string): void {
  if (tool === 'sh')
    throw new UsageError('A platform can\'t lack sh. To change it, use a shell\'s layer, such as "dash".')
  plan.removedByName.add(tool)
  for (const name of [tool, ...(tool === 'perl' ? findPerlPrograms(plan) : [])])
    plan.tools.set(name, { type: 'absent' })
}

/** A name that another folder supplies without Perl stays: only the first on PATH decides. */
function findPerlPrograms(plan: PlatformPlan): string[] {
  const programs = new Map<string, string>()
  for (const [name, change] of plan.tools) if ('program' in change) programs.set(name, change.program)
  for (const folder of listProgramFolders(plan.path)) {
    for (const name of listFolder(folder)) if (!programs.has(name)) programs.set(name, join(folder, name))
  }
  const inPerl = new Set(
    filterByStart('written in Perl', [...programs.values()], bytesToRecognisePerl, isWrittenInPerl),
  )
  return [...programs].filter(([name, program]) => isPerlInterpreter(name) || inPerl.has(program)).map(([name]) => name)
}

function useShell(plan: PlatformPlan, name: string, { programs }: Shell): void {
  plan.tools.set('sh', { type: 'link', program: requireProgram(name, programs) })
}

function useBusyBox(plan: PlatformPlan): void {
  const program = requireProgram('busybox', ['busybox'])
  const applets = remember('applets', [program], () => askProgram(program, ['--list'])).split('\n')
  if (!applets.includes('sh')) {
    throw new UnavailableError('busybox', `"${program} --list" shows no sh. Install a full build of busybox.`)
  }
  for (const applet of applets) if (applet !== 'busybox') plan.tools.set(applet, { type: 'link', program })
}

function requireProgram(layer: string, names: readonly string[]): string {
  const program = names.map(findSystemProgram).find(Boolean)
  if (program) return program
  const command = wordInstallCommand([layer])
  throw new UnavailableError(layer, `${layer} is not installed. Install it, for example with "${command}".`)
}
