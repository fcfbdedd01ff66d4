// A report's failures in a few words each, for where one screen must hold them. The HTML page bundles this.
import { findSuspect, groupFailures, listAffected, type FailureGroup } from './failure-groups.js'
import { nameCase, onlyErrorsReason, type Report, type ReportPlatform } from './model.js'
import { pluralize } from '../base/text.js'

export interface Headline {
  /** The first of those that it stands for. */
  group: FailureGroup
  /** Other files that fail for the same cause. */
  moreFiles: number
  platforms: ReportPlatform[]
  /** The first failed case, or how the file ended. */
  what: string
  /** The id of the difference that is the likeliest cause. */
  suspect?: string
}

/** Where there are more than `room`, files that have one cause share a headline, and the widest causes lead. */
export function listHeadlines(report: Report, room: number): Headline[] {
  const groups = groupFailures(report)
  const byCause = new Map<string | FailureGroup, [FailureGroup, ...FailureGroup[]]>()
  for (const group of groups) {
    const cause = (groups.length > room ? nameCause(group) : undefined) ?? group
    const alike = byCause.get(cause)
    if (alike) alike.push(group)
    else byCause.set(cause, [group])
  }
  return [...byCause.values()].map(alike => makeHeadline(alike, report)).sort((a, b) => b.moreFiles - a.moreFiles)
}

/** As in "host; macos, freebsd and 3 more (simulated)". */
export function namePlatforms(platforms: readonly ReportPlatform[], limit: number = Infinity): string {
  function list(simulated: boolean): string {
    const names = platforms.filter(platform => platform.simulated === simulated).map(({ name }) => name)
    if (names.length <= limit + 1) return names.join(', ')
    return `${names.slice(0, limit).join(', ')} and ${names.length - limit} more`
  }
  return [list(false), list(true) && `${list(true)} (simulated)`].filter(Boolean).join('; ')
}

function nameCause(group: FailureGroup): string | undefined {
  return findSuspect(group)?.id ?? (group.rows.length === 0 ? describeEnding(group) : undefined)
}

function makeHeadline(alike: readonly [FailureGroup, ...FailureGroup[]], report: Report): Headline {
  const [group] = alike
  const affected = new Set(alike.flatMap(member => listAffected(member, report)))
  return {
    group,
    moreFiles: new Set(alike.map(({ file }) => file)).size - 1,
    platforms: report.platforms.filter(platform => affected.has(platform)),
    what: describeFailure(group),
    suspect: findSuspect(group)?.id,
  }
}

/** Where the reason only points to standard error, its last line says more. */
function describeEnding({ run: { reason, output } }: FailureGroup): string | undefined {
  const lastLine = reason?.startsWith(onlyErrorsReason) ? output?.trim().split('\n').at(-1) : undefined
  return lastLine?.replace(/^# */, '') || reason
}

function describeFailure(group: FailureGroup): string {
  const [first, ...later] = group.rows
  if (!first) return describeEnding(group) ?? group.run.status
  return later.length > 0
    ? `${nameCase(first.name)}, and ${pluralize(later.length, 'more case')}`
    : nameCase(first.name)
}
