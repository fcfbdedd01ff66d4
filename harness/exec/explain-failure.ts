// What may explain the failure of a single command, which has no cases and no report.
import type { FiredQuirk, QuirkExplanation } from '../../reports/model.js'
import { describeQuirk } from '../../shims/tools/catalogue.js'
import { readPolyfill } from '../diagnose/polyfills.js'
import { findFiredQuirks } from '../diagnose/quirks.js'
import { readShimLog } from '../diagnose/shim-log.js'
import type { Platform } from '../platform/platform.js'

export interface Suspects {
  /** The latest is last. */
  quirks: (FiredQuirk & Partial<QuirkExplanation>)[]
  polyfills: string[]
}

/** `message` says why the command could not start. What it printed itself went past us. */
export function explainFailure({ plan, resolve }: Platform, log: string, message: string | undefined): Suspects {
  const { target, projectRoot } = plan
  const sightings = readShimLog(log).map(sighting => ({ ...sighting, number: 0 }))
  const polyfills = [...new Set(sightings.flatMap(sighting => readPolyfill(sighting) ?? []))].sort()
  if (!target) return { quirks: [], polyfills }
  const fired = findFiredQuirks(
    target,
    { sightings, cases: [], output: message },
    { roots: [projectRoot, resolve(projectRoot)] },
  )
  return { quirks: fired.map(quirk => ({ ...quirk, ...describeQuirk(quirk.id, target) })), polyfills }
}
