// A report that is given to merge, diff or a gate.
import type { Report } from './model.js'
import { UsageError } from '../base/usage-error.js'

export interface Part {
  report: Report
  /** As messages name it. */
  label: string
}

export function requireUnfiltered({ report, label }: Part, action: string): void {
  if (report.filtered)
    throw new UsageError(
      `${label} was filtered, so it lacks results and can't be ${action}. Use the report that it was made from.`,
    )
}
