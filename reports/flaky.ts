// Runs that passed only on a retry.
import type { Flakiness, Report } from './model.js'

export function countFlaky({ files }: Pick<Report, 'files'>): number {
  return files.flatMap(({ runs }) => Object.values(runs)).filter(({ flaky }) => flaky).length
}

/** The status of a run or a case as outputs show it: what is flaky is never shown as a plain pass. */
export function showStatus<Status extends string>({
  status,
  flaky,
}: {
  status: Status
  flaky?: unknown
}): Status | 'flaky' {
  return flaky ? 'flaky' : status
}

/** The same, with its reason. */
export function describeStatus(result: { status: string; flaky?: unknown; reason?: string }): string {
  return result.reason ? `${showStatus(result)} (${result.reason})` : showStatus(result)
}

/** Users' text is in this, so a format has to escape it. */
export function explainFlakiness({ attempts, failures: [first] }: Flakiness): string {
  const cause =
    first?.case === undefined
      ? `ended in ${[first?.status, first?.reason].filter(Boolean).join(': ')}`
      : `failed "${first.case}"`
  return `passed only on attempt ${attempts}; the first ${cause}`
}
