// The one verdict on a report, which decides the exit status.
import { isBroken, type Report } from './model.js'
import { findUnmetRequirements } from './required.js'

/**
 * Whether the run was whole, nothing broke or was flaky against the rule, every requirement held,
 * and the baseline allows every skip.
 */
export function isSuccess(report: Report): boolean {
  const broken = report.files.some(({ runs }) =>
    Object.values(runs).some(({ status, flaky }) => isBroken(status) || (flaky && report.flakyFails)),
  )
  return !report.partial && !broken && !report.baseline?.unexpected.length && findUnmetRequirements(report).length === 0
}
