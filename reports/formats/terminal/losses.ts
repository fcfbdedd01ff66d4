// For a terminal: the cases that each platform loses against the others.
import { labelPlatform, type Report } from '../../model.js'
import { findLosses, type Loss } from '../../skips.js'
import type { Style } from '../shared/style.js'
import { fewPlatforms, screenWidth, wrapAtCommas } from './width.js'
import { pluralize, printable, shorten, showFirst } from '../../../base/text.js'

const causesShown = { few: 5, many: 3 }
const causeWidth = screenWidth - 8

/** Among many platforms, those that lose the same share an entry. */
export function formatLosses(report: Report, style: Style): string[] {
  const { platforms } = report
  if (platforms.length < 2) return []
  const areFew = platforms.length <= fewPlatforms
  const labels = platforms.map(platform => printable(labelPlatform(platform)))
  const entries = new Map<string, { loss: Loss; losers: string[] }>()
  for (const [index, loss] of findLosses(report).entries()) {
    const key = areFew ? loss.platform : JSON.stringify(loss.causes)
    entries.set(key, { loss, losers: [...(entries.get(key)?.losers ?? []), labels[index] ?? ''] })
  }
  return [
    style.bold('What each platform loses (cases that pass on another)'),
    ...[...entries.values()].flatMap(({ loss, losers }) => [
      ...formatTotal(losers, loss.total),
      ...showFirst(
        loss.causes,
        areFew ? causesShown.few : causesShown.many,
        ({ cause, count }) => `${String(count).padStart(6)}  ${shorten(printable(cause), causeWidth)}`,
        count => `        and ${pluralize(count, 'more cause')}`,
      ),
    ]),
  ]
}

function formatTotal(losers: readonly string[], total: number): string[] {
  const amount = total > 0 ? pluralize(total, 'case') : 'nothing'
  return wrapAtCommas(`${losers.join(', ')} ${losers.length > 1 ? 'each lose' : 'loses'} ${amount}`)
}
