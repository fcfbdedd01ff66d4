// For a terminal: what a baseline says of a report.
import { labelPlatform, type Report } from '../../model.js'
import type { Style } from '../shared/style.js'
import { printable, showFirst } from '../../../base/text.js'
import { describePlace } from '../shared/describe-place.js'

const linesShown = 50

export function formatBaselineVerdict({ baseline, platforms }: Report, style: Style): string[] {
  const { unexpected = [], stale = [] } = baseline ?? {}
  const labels = new Map(platforms.map(platform => [platform.name, labelPlatform(platform)]))
  const skips = unexpected.map(({ platform, file, case: name, reason }) => {
    const place = describePlace(labels.get(platform) ?? platform, file, name)
    return reason ? `${place}  (${reason})` : place
  })
  const advice = 'If they are meant, add them with --update-baseline.'
  return [
    ...formatLines(style.red(`Skips that the baseline does not allow. ${advice}`), skips),
    ...formatLines(style.yellow('Stale entries of the baseline, which no longer apply to any skip here:'), stale),
  ]
}

function formatLines(heading: string, lines: readonly string[]): string[] {
  if (lines.length === 0) return []
  const show = (line: string): string => `  - ${printable(line)}`
  return [heading, ...showFirst(lines, linesShown, show, count => `  and ${count} more`)]
}
