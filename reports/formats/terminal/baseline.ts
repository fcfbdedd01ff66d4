// For a terminal: what a baseline says of a report.
import { labelPlatform, type Report } from '../../model.js'
import type { Style } from '../shared/style.js'
import { printable, showFirst } from '../../../base/text.js'
import { describePlace } from '../shared/describe-place.js'

const linesShown = 50

export function formatBaselineVerdict({ baseline, platforms }: Report, style: Style): string[] {
  const { unexpected = [], stale = [] } = baseline ?? {}
  const labels = new Map(platforms.map(platform => [platform.name, labelPlatform(platform)]))
  const list = (heading: string, lines: readonly string[]): string[] =>
    lines.length === 0
      ? []
      : [
          heading,
          ...showFirst(
            lines,
            linesShown,
            line => `  - ${printable(line)}`,
            count => `  and ${count} more`,
          ),
        ]
  return [
    ...list(
      style.red('Skips that the baseline does not allow. If they are meant, add them with --update-baseline.'),
      unexpected.map(
        skip =>
          `${describePlace(labels.get(skip.platform) ?? skip.platform, skip.file, skip.case)}${skip.reason ? `  (${skip.reason})` : ''}`,
      ),
    ),
    ...list(style.yellow('Stale entries of the baseline, which no longer apply to any skip here:'), stale),
  ]
}
