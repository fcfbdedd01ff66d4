// The Debian packages that platforms and test files need. The machine that prints a pipeline need not have them.
import type { SystemName } from '../../shims/quirk.js'
import { shells } from '../../shims/shells/shells.js'
import type { Project } from '../config/load.js'
import { builtInLayers, findUserLayer, readToolLayer, splitLayers } from '../platform/layers.js'
import { planPlatform } from '../platform/make-plan.js'
import { readTarget } from '../platform/system-layer.js'

// Every Debian system has these, and the GNU tools that the simulated systems are built on.
const essential = ['bash', 'dash']

/** The real bsdtar and bmake. Without them, some calls of tar and make are not simulated. */
const systemPackages: Partial<Record<SystemName, readonly string[]>> = {
  macos: ['libarchive-tools'],
  freebsd: ['libarchive-tools', 'bmake'],
}

/** By kind of suite, the package of the framework that runs it. A project's own copy still comes first. */
export const frameworkPackages: ReadonlyMap<string, string | undefined> = new Map([
  ['bats', 'bats'],
  ['shunit2', 'shunit2'],
  ['cram', 'python3-cram'],
  ['shellspec', undefined],
  ['bashunit', undefined],
  ['bash_unit', undefined],
])

export function listFrameworkPackages(kinds: readonly string[]): string[] {
  return [...new Set(kinds.flatMap(kind => frameworkPackages.get(kind) ?? []))].sort()
}

export function listPackages(platforms: readonly string[], project: Project): string[] {
  const layers = platforms.flatMap(platform => listBuiltInLayers(platform, project, []))
  return [...new Set(layers.flatMap(listPackagesOf))].sort()
}

function listBuiltInLayers(stack: string, project: Project, ancestors: readonly string[]): string[] {
  return splitLayers(stack).flatMap(layer => {
    const own = findUserLayer(layer, project, ancestors)
    if (own && ancestors.includes(layer)) return []
    if (own) return (own.extends ?? []).flatMap(base => listBuiltInLayers(base, project, [...ancestors, layer]))
    // What is left is a mistake, which planning explains.
    if (!builtInLayers.has(layer) && !readTarget(layer) && !readToolLayer(layer)) planPlatform(layer, project)
    return [layer]
  })
}

function listPackagesOf(layer: string): readonly string[] {
  const system = readTarget(layer)?.system.name
  if (system) return systemPackages[system] ?? []
  return (shells.has(layer) || layer === 'busybox') && !essential.includes(layer) ? [layer] : []
}
