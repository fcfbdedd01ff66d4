// Merging and comparing for callers whose reports have no file names.
import { UsageError } from '../../base/usage-error.js'
import { compareParts, type Comparison } from '../../reports/diff.js'
import { formats, type FormatName } from '../../reports/formats/formats.js'
import { mergeParts } from '../../reports/merge.js'
import type { Report } from '../../reports/model.js'
import { noteIdleRequirements } from '../prereqs/idle-requirements.js'
import { createFormatContext } from './format-context.js'

export function mergeReports(reports: readonly Report[], options: { expect?: readonly string[] } = {}): Report {
  const merged = mergeParts(
    reports.map((report, index) => ({ report, label: `report ${index + 1}` })),
    options.expect,
  )
  noteIdleRequirements(merged)
  return merged
}

export function diffReports(old: Report, current: Report): Comparison {
  return compareParts({ report: old, label: 'the old report' }, { report: current, label: 'the new report' })
}

/** `folder` is the report's, where its logs are. */
export async function formatReport(
  report: Report,
  format: FormatName,
  options: { folder?: string } = {},
): Promise<string> {
  if (!Object.hasOwn(formats, format))
    throw new UsageError(`There is no format "${format}". Choose from ${Object.keys(formats).join(', ')}.`)
  return (await formats[format]())(report, createFormatContext(report, options))
}
