// The Debian packages that platforms and test files need. The machine that prints a pipeline need not have them.
import { shells } from '../../shims/shells/shells.js'
import type { Project } from '../config/load.js'
import { builtInLayers, findUserLayer, readToolLayer, splitLayers } from '../platform/layers.js'
import { planPlatform } from '../platform/make-plan.js'
import { readTarget } from '../platform/system-layer.js'
import { findPackagesOf } from './tool-packages.js'

/** The real programs that a layer runs, beside its shell. Without bsdtar or bmake, some calls are not simulated. */
const layerTools: ReadonlyMap<string, readonly string[]> = new Map([
  ['macos', ['bsdtar']],
  ['freebsd', ['bsdtar', 'bmake']],
  ['netbsd', ['bsdtar', 'bmake']],
  ['openbsd', ['bmake']],
  ['busybox', ['busybox']],
  ['uutils', ['coreutils']],
  ['gnu', ['gawk', 'make', 'patch']],
  ['homebrew', ['gawk', 'make']],
])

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
  return [...new Set(listTools(platforms, project).flatMap(tool => findPackagesOf(tool) ?? []))].sort()
}

/** Those that with-TOOL names, and whose package is not known. A guess that is wrong would stop every job. */
export function listUnpackagedTools(platforms: readonly string[], project: Project): string[] {
  return [...new Set(listTools(platforms, project).filter(tool => !findPackagesOf(tool)))]
}

function listTools(platforms: readonly string[], project: Project): string[] {
  return platforms.flatMap(platform => listBuiltInLayers(platform, project, [])).flatMap(listToolsOf)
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

function listToolsOf(layer: string): readonly string[] {
  const { verb, tool } = readToolLayer(layer) ?? {}
  if (tool) return verb === 'with' ? [tool] : []
  if (shells.has(layer)) return [layer]
  const system = readTarget(layer)?.system
  const shell = system?.shells.find(findPackagesOf)
  return [...(shell ? [shell] : []), ...(layerTools.get(system?.name ?? layer) ?? [])]
}
