// Totals of cases by status.
import { showStatus } from './flaky.js'
import type { CaseStatus, ReportFile } from './model.js'

export type CaseCounts = Record<CaseStatus | 'flaky', number>

export function countStatuses(results: Iterable<{ status: CaseStatus; flaky?: true } | undefined>): CaseCounts {
  const counts: CaseCounts = { pass: 0, flaky: 0, fail: 0, skip: 0, todo: 0, fixed: 0, missing: 0 }
  for (const result of results) if (result) counts[showStatus(result)] += 1
  return counts
}

export function countCases(files: readonly ReportFile[], platform: string): CaseCounts {
  const counts = countStatuses([])
  for (const { cases } of files) {
    for (const { results } of cases) {
      const result = results[platform]
      if (result) counts[showStatus(result)] += 1
    }
  }
  return counts
}

/** For example "37 pass, 7 skip". */
export function describeCounts(counts: CaseCounts): string {
  return Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([status, count]) => `${count} ${status}`)
    .join(', ')
}
