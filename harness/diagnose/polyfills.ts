// Marks a run, and its cases, with the polyfills that they called.
import type { FinishedRun } from '../../reports/assemble.js'
import type { Sighting } from './shim-log.js'

export function readPolyfill({ id }: Sighting): string | undefined {
  return /^polyfill\/(.+)/.exec(id)?.[1]
}

export function markPolyfills({ run, cases }: FinishedRun, sightings: readonly Sighting[]): void {
  for (const sighting of sightings) {
    const tool = readPolyfill(sighting)
    if (!tool) continue
    for (const result of [run, cases[sighting.number - 1]]) {
      if (result && !result.polyfills?.includes(tool)) result.polyfills = [...(result.polyfills ?? []), tool].sort()
    }
  }
}
