// For a terminal: what each prerequisite costs, and those that never hold.
import type { Report } from '../../model.js'
import { findNeverTrue, type NeverTrue } from '../../prereqs.js'
import { countNeverRun, describeAmount } from '../../questions.js'
import { groupSkips, sumSkips, type SkipGroup } from '../../skips.js'
import type { FormatContext } from '../shared/context.js'
import type { Style } from '../shared/style.js'
import { fits, layOutNarrow, layOutWide, wrapAtCommas, type PlatformTable } from './width.js'
import { joinSections, pluralize, printable, shorten } from '../../../base/text.js'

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

export function formatSkips(report: Report, style: Style, limit: number = Infinity): string[] {
  const groups = groupSkips(report)
  if (groups.length === 0) return []
  const costliest = new Set([...groups].sort((a, b) => sumSkips(b) - sumSkips(a)).slice(0, limit))
  const { platforms } = report
  const makeTable = (format: typeof formatSkipCount): PlatformTable => ({
    title: 'Skips by prerequisite',
    platforms,
    rows: groups
      .filter(group => costliest.has(group))
      .map(group => ({ name: nameSkipCause(group), cells: platforms.map(({ name }) => format(group, name)) })),
  })
  const left = groups.length - costliest.size
  const rest = left > 0 ? [`and ${pluralize(left, 'more cause')}. "shport report --prereqs" lists them all.`] : []
  const wide = layOutWide(makeTable(formatSkipCount), style)
  if (fits(wide)) return [...wide, ...rest]
  const narrow = makeTable(formatBriefSkipCount)
  const hasFiles = narrow.rows.some(({ cells }) => cells.some(cell => cell.endsWith('f')))
  return [...layOutNarrow(narrow, style), ...rest, ...(hasFiles ? [style.dim('Nf: N whole files.')] : [])]
}

export function nameSkipCause({ cause, isPrereq }: SkipGroup, width: number = causeWidth): string {
  return isPrereq ? printable(cause) : `"${shorten(printable(cause), width)}"`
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
  const names = neverTrue.map(({ name }) => printable(name))
  return names.length === 0 ? [] : wrapAtCommas(`${style.bold('Never true on any platform:')} ${names.join(', ')}`)
}

function formatSkipCount({ counts }: SkipGroup, platform: string): string {
  const { cases = 0, files = 0 } = counts.get(platform) ?? {}
  return [cases > 0 && String(cases), files > 0 && pluralize(files, 'whole file')].filter(Boolean).join(' + ') || '-'
}

function formatBriefSkipCount({ counts }: SkipGroup, platform: string): string {
  const { cases = 0, files = 0 } = counts.get(platform) ?? {}
  return [cases > 0 && String(cases), files > 0 && `${files}f`].filter(Boolean).join('+') || '-'
}
