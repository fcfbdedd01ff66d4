// What a report says of a platform: its entry, and the warnings about it.
import { bashNames, type PlatformBash, type ReportPlatform } from '../../reports/model.js'
import { findBehindPackage } from '../../shims/tool-change.js'
import { findSystemProgram } from '../host/programs.js'
import { describeAddress } from '../remote/plan.js'
import { listForced } from './forced-prereqs.js'
import { splitLayers } from './layers.js'
import { isAbsent, isPolyfilled, type PlatformPlan } from './plan.js'
import type { Platform } from './platform.js'
import { listUutilsTools } from './uutils-layer.js'

type Described = Pick<Platform, 'plan'> & Partial<Pick<Platform, 'isolation' | 'isolationReason' | 'remote'>>

/** A real platform that could not be reached has only its plan. */
export function describeForReport(
  { plan, isolation, isolationReason, remote }: Described,
  others: readonly PlatformPlan[] = [],
): ReportPlatform {
  const forced = listForced(plan)
  const layers = splitLayers(plan.stack)
  const below = layers.filter(layer => layer !== 'polyfills').join('+') || 'host'
  const polyfills = [...plan.tools.keys()].filter(tool => isPolyfilled(plan, tool)).sort()
  const bash = findBash(plan)
  return {
    name: plan.name,
    simulated: plan.simulated,
    ...(plan.stack !== plan.name && { stack: plan.stack }),
    ...(plan.remote && { remote: remote?.description ?? describeAddress(plan.remote.address) }),
    ...(isolation && { isolation }),
    ...(isolationReason && { isolationReason }),
    ...(bash && { bash }),
    ...(listUutilsTools(plan).length > 0 && { uutils: plan.uutils }),
    ...(forced.with.length > 0 && { with: forced.with }),
    ...(forced.without.length > 0 && { without: forced.without }),
    ...(polyfills.length > 0 && { polyfills }),
    ...(layers.includes('polyfills') && {
      withoutPolyfills: others.find(({ stack }) => stack === below)?.name ?? below,
    }),
  }
}

/** A later layer may have replaced either shell. A package only stands before it on PATH. */
export function findBash({ bash, tools }: PlatformPlan): PlatformBash | undefined {
  if (!bash) return undefined
  const plays = bashNames.filter(name => findBehindPackage(tools.get(name)) === bash[name])
  return plays.length > 0 ? { ...bash.used, plays } : undefined
}

export function warnOfPlans(plans: readonly PlatformPlan[]): string[] {
  return [...new Set(plans.flatMap(plan => [...plan.warnings, ...warnOfIdleLayers(plan)]))]
}

/** "no-prel" is a valid layer, but it tests nothing. */
function warnOfIdleLayers(plan: PlatformPlan): string[] {
  return [...plan.removedByName]
    .filter(tool => splitLayers(plan.stack).includes(`no-${tool}`) && isAbsent(plan, tool) && !findSystemProgram(tool))
    .map(tool => `${plan.name}: this machine has no "${tool}" either, so no-${tool} changes nothing here.`)
}
