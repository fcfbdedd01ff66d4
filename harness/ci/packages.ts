// The Debian packages that platforms need. The machine that prints a pipeline need not have them.
import { shells } from '../../shims/platforms/shells.js'
import type { Project } from '../config/load.js'
import { builtInLayers, splitLayers } from '../platform/layers.js'
import { planPlatform } from '../platform/plan.js'
import { readTarget } from '../platform/system-layer.js'

// Every Debian system has these, and the GNU tools that the simulated systems are built on.
const essential = ['bash', 'dash']

export function listPackages(platforms: readonly string[], project: Project): string[] {
  const userLayers = new Map(Object.entries(project.settings.platforms ?? {}))
  const layers = new Set(platforms.flatMap(splitLayers))
  // The loop also meets the layers that it adds.
  for (const layer of layers) {
    const own = userLayers.get(layer)
    if (own) for (const base of (own.extends ?? []).flatMap(splitLayers)) layers.add(base)
    // What is left is no-TOOL, which any machine can plan, or a mistake, which planning explains.
    else if (!builtInLayers.has(layer) && !readTarget(layer)) planPlatform(layer, project)
  }
  return [...layers].filter(layer => (shells.has(layer) || layer === 'busybox') && !essential.includes(layer)).sort()
}
