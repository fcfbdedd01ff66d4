// What may explain a failure: the differences that fired in it, and the polyfills that it called.
import { findQuirks } from '../../failure-groups.js'
import { isSharedWithHost, sharedNote } from '../../host-failures.js'
import { nameCodePlace } from '../../model.js'
import type { Cell, Outcome } from './outcomes.js'

const quirksShown = 4

/** Users' text is in these, so a format has to escape them. */
export function listHints(cell: Cell, failure: Outcome): string[] {
  if (isSharedWithHost(cell.file, cell.platform.name, failure.row)) return [sharedNote]
  const hints = findQuirks(cell.run, failure.name)
    .slice(-quirksShown)
    .map(({ id, call, at }) => {
      const { explanation = 'A difference', portable = '' } = cell.platform.quirks?.[id] ?? {}
      const difference = `${explanation.replace(/\.$/, '')} (${id}). ${portable}`.trimEnd()
      // A format may cut a long hint short, so a place comes first.
      if (at) return `${[nameCodePlace(at), call].filter(Boolean).join(': ')}: ${difference}`
      return call ? `${difference} The call: ${call}` : difference
    })
  const polyfills = failure.polyfills ?? cell.run.polyfills
  return polyfills
    ? [...hints, `It called the polyfill for ${polyfills.join(' and ')}, which may be the cause.`]
    : hints
}

export function findLine(cell: Cell, failure: Outcome): number | undefined {
  const quirks = findQuirks(cell.run, failure.name)
  const construct = quirks.findLast(({ at }) => at?.file === cell.file.path)
  return failure.line ?? quirks.find(({ line }) => line)?.line ?? construct?.at?.line
}

/** The end of what it printed, and then the hints. */
export function listDetails(cell: Cell, failure: Outcome, outputLines: number = Infinity): string[] {
  return [...(failure.output?.split(/\r?\n/).slice(-outputLines) ?? []), ...listHints(cell, failure)]
}
