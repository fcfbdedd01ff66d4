// What a stack of layers means to lint. Unlike a plan for a run, it needs nothing from the host.
import { shells } from '../../shims/shells/shells.js'
import { listAbsent } from '../../shims/systems/inventory.js'
import { perlsOwnPrograms } from '../../shims/systems/perl.js'
import { holdsOn, type Target } from '../../shims/systems/systems.js'
import { listMistakenPaths } from '../../shims/inspect/paths.js'
import { uutilsTools } from '../../shims/inspect/uutils.js'
import { polyfillNames } from '../../shims/polyfills/catalogue.js'
import { listToolsOfPackage } from '../../shims/tools/alpine-packages.js'
import { listSimulatedTools, type SimulatedTool } from '../../shims/tools/catalogue.js'
import { homebrewTools } from '../../shims/tools/homebrew.js'
import { shellRules } from '../../shims/shells/rules.js'
import { bsdAndStrictNames } from '../../shims/where.js'
import { UsageError } from '../../base/usage-error.js'
import type { Project } from '../config/load.js'
import { checkUserLayers, findUserLayer, isRemote, readToolLayer, splitLayers } from '../platform/layers.js'
import { choosePlatformNames, planPlatform } from '../platform/make-plan.js'
import { requireMacos } from '../platform/package-layers.js'
import { readTarget } from '../platform/system-layer.js'

export interface LintPlatform {
  name: string
  target?: Target
  /** The layer that supplies sh, unless the system does. */
  shell?: string
  hasBusyBox: boolean
  /** The tools that the layers uutils and gnu supply. */
  makers: Map<string, 'uutils' | 'gnu'>
  /** A layer has put today's bash first on PATH. */
  hasNewBash?: boolean
  /** The system's tools that no later layer has replaced. */
  tools: Map<string, SimulatedTool>
  absent: Set<string>
  /** The ids of the shell rules that hold for the system's own shells. */
  systemRules: Set<string>
}

const otherGnuTools = ['awk', 'cmp', 'diff', 'find', 'grep', 'make', 'patch', 'sed', 'tar', 'xargs']

export function readPlatforms(names: readonly string[] | undefined, project: Project): LintPlatform[] {
  checkUserLayers(project)
  return chooseModelled(names, project).map(name => {
    const platform: LintPlatform = {
      name,
      hasBusyBox: false,
      makers: new Map(),
      tools: new Map(),
      absent: new Set(),
      systemRules: new Set(),
    }
    for (const layer of splitLayers(name)) addLayer(platform, layer, project, [])
    return platform
  })
}

/** Nothing is known of a real platform until it runs, so the config's are passed over. */
function chooseModelled(names: readonly string[] | undefined, project: Project): string[] {
  const chosen = choosePlatformNames(names, project, bsdAndStrictNames)
  const real = chosen.filter(name => isRemote(name, project))
  if (names?.length && real.length > 0)
    throw new UsageError(`lint knows only the simulated platforms, and "${real[0]}" is real. Run the tests there.`)
  const modelled = chosen.filter(name => !real.includes(name))
  return real.length > 0 && modelled.every(name => name === 'host') ? [...bsdAndStrictNames] : modelled
}

function addLayer(platform: LintPlatform, layer: string, project: Project, ancestors: readonly string[]): void {
  const own = findUserLayer(layer, project, ancestors)
  const { verb, tool } = readToolLayer(layer) ?? {}
  if (own) {
    // Planning a circle gives the same message as other commands do.
    if (ancestors.includes(layer)) planPlatform(layer, project)
    for (const base of (own.extends ?? []).flatMap(splitLayers))
      addLayer(platform, base, project, [...ancestors, layer])
    for (const name of own.absent ?? []) platform.absent.add(name)
  } else if (shells.has(layer)) {
    platform.shell = layer
  } else if (layer === 'busybox') {
    Object.assign(platform, { shell: layer, hasBusyBox: true, makers: new Map(), tools: new Map() })
  } else if (layer === 'uutils' || layer === 'gnu') {
    useMaker(platform, layer)
  } else if (layer === 'polyfills') {
    for (const name of polyfillNames) install(platform, name)
  } else if (layer === 'homebrew') {
    requireMacos(platform.name, platform.target?.system.name)
    for (const name of homebrewTools) install(platform, name)
  } else if (tool && tool !== 'sh') {
    if (verb === 'no') platform.absent.add(tool)
    else for (const name of listToolsOfPackage(tool, platform.target) ?? [tool]) install(platform, name)
  } else if (layer !== 'host') {
    const target = readTarget(layer)
    // What is left is a wrong name, which planning explains.
    if (target) addSystem(platform, target)
    else planPlatform(layer, project)
  }
}

function install(platform: LintPlatform, tool: string): void {
  if (tool === 'bash') platform.hasNewBash = true
  for (const name of [tool, ...(tool === 'perl' ? perlsOwnPrograms : [])]) platform.absent.delete(name)
  platform.tools.delete(tool)
}

function useMaker(platform: LintPlatform, maker: 'uutils' | 'gnu'): void {
  if (maker === 'gnu') platform.shell = 'dash'
  for (const tool of maker === 'gnu' ? [...uutilsTools, ...otherGnuTools] : uutilsTools) {
    platform.makers.set(tool, maker)
    if (platform.target) install(platform, tool)
  }
}

function addSystem(platform: LintPlatform, target: Target): void {
  if (platform.target)
    throw new UsageError(
      `The platform "${platform.name}" stacks two systems. Put a comma between them to check for each.`,
    )
  Object.assign(platform, { target, shell: target.system.name === 'alpine' ? 'busybox' : undefined, hasBusyBox: false })
  platform.tools = new Map(listSimulatedTools(target).map(simulated => [simulated.tool, simulated]))
  platform.makers.clear()
  platform.systemRules = new Set(shellRules.filter(({ on }) => holdsOn(on, target)).map(({ id }) => id))
  for (const { tool, isDeliberate } of listAbsent(target)) if (!isDeliberate) platform.absent.add(tool)
  for (const path of listMistakenPaths(target)) platform.absent.add(path)
}
