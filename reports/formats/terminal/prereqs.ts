// For a terminal: what each prerequisite costs, and those that never hold.
import { labelPlatform, type Report } from '../../model.js'
import { findNeverTrue, type NeverTrue } from '../../prereqs.js'
import { countNeverRun, describeAmount } from '../../questions.js'
import { groupSkips, type SkipGroup } from '../../skips.js'
import type { FormatContext } from '../shared/context.js'
import type { Style } from '../shared/style.js'
import { joinSections, layOutTable, pluralize, printable, shorten } from '../../../base/text.js'

const causeWidth = 60

/** All that "shport report --prereqs" prints. */
export function formatPrereqs(report: Report, { style, knownPrereqs }: FormatContext): string {
  const neverTrue = findNeverTrue(report, knownPrereqs)
  return (
    joinSections([
      formatSkips(report, style),
      [...formatNeverTrue(neverTrue, style), ...formatSuggestions(neverTrue, style)],
    ]) || 'Nothing is skipped.\n'
  )
}

export function formatSkips(report: Report, style: Style): string[] {
  const groups = groupSkips(report)
  if (groups.length === 0) return []
  return layOutTable([
    ['Skips by prerequisite', ...report.platforms.map(labelPlatform).map(printable)].map(style.bold),
    ...groups.map(group => [
      group.isPrereq ? printable(group.cause) : `"${shorten(printable(group.cause), causeWidth)}"`,
      ...report.platforms.map(({ name }) => formatSkipCount(group, name)),
    ]),
  ])
}

/** With one platform, a prerequisite that is false there is no news, unless it looks mistyped. */
export function formatNeverRun(report: Report, { style, knownPrereqs }: FormatContext): string[] {
  const neverTrue = findNeverTrue(report, knownPrereqs)
  if (report.platforms.length < 2) return formatSuggestions(neverTrue, style)
  const amount = countNeverRun(report.files)
  return [
    ...(Object.values(amount).some(Boolean)
      ? [`${style.bold('Run on no platform:')} ${describeAmount(amount)}. "shport report --only never-run" lists them.`]
      : []),
    ...formatNeverTrue(neverTrue, style),
    ...formatSuggestions(neverTrue, style),
  ]
}

export function formatSuggestions(neverTrue: readonly NeverTrue[], style: Style): string[] {
  return neverTrue.flatMap(({ name, suggestion }) =>
    suggestion ? [style.yellow(printable(`The prerequisite ${name} is never true. Did you mean ${suggestion}?`))] : [],
  )
}

function formatNeverTrue(neverTrue: readonly NeverTrue[], style: Style): string[] {
  return neverTrue.length === 0
    ? []
    : [`${style.bold('Never true on any platform:')} ${printable(neverTrue.map(({ name }) => name).join(', '))}`]
}

function formatSkipCount({ counts }: SkipGroup, platform: string): string {
  const { cases = 0, files = 0 } = counts.get(platform) ?? {}
  return [cases > 0 && String(cases), files > 0 && pluralize(files, 'whole file')].filter(Boolean).join(' + ') || '-'
}
