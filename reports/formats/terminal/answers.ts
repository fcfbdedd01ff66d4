// For a terminal: the cases that a filter let through.
import { describeStatus } from '../../flaky.js'
import { namePlatforms } from '../../headlines.js'
import { labelPlatform, nameCase, type Report, type ReportPlatform } from '../../model.js'
import { describeAmount, listBlockers } from '../../questions.js'
import { listMatches, nameExtent, type Match } from '../shared/matches.js'
import type { Style } from '../shared/style.js'
import { fewPlatforms, wrapAtCommas } from './width.js'
import { printable } from '../../../base/text.js'

const headings = {
  'failed': 'Failed',
  'skipped': 'Skipped',
  'differs': 'Differs between platforms',
  'never-run': 'Run on no platform',
}

export function formatMatches({ files, platforms, filtered }: Report, style: Style): string[] {
  const describe = ({ results }: Match): string =>
    printable(
      filtered?.only === 'never-run'
        ? `blocked by ${listBlockers(Object.values(results)).join(', ') || 'no stated cause'}`
        : groupResults(results, platforms),
    )
  const amount = { cases: 0, files: 0, rests: 0 }
  const lines = files.flatMap(file => {
    const matches = listMatches(file, filtered)
    const own = matches[0]?.name === undefined ? matches.shift() : undefined
    amount.cases += matches.length
    if (own?.isRest) amount.rests += 1
    else if (matches.length === 0) amount.files += 1
    return [
      `${style.bold(printable(file.path))}${own ? `  ${nameExtent(own.isRest)}: ${describe(own)}` : ''}`,
      ...matches.map(match => `  - ${nameCase(printable(match.name ?? ''))}  ${style.dim(describe(match))}`),
    ]
  })
  const heading = filtered?.only ? headings[filtered.only] : 'Skipped for these prerequisites'
  return [
    style.bold(`${heading}: ${describeAmount(amount)}`),
    ...wrapAtCommas(`Of ${platforms.map(platform => printable(labelPlatform(platform))).join(', ')}.`),
    ...lines,
  ]
}

/** As in "pass on host; skip (missing PERL) on no-perl (simulated), busybox (simulated)". */
function groupResults(results: Match['results'], platforms: readonly ReportPlatform[]): string {
  const groups = new Map<string, ReportPlatform[]>()
  for (const platform of platforms) {
    const result = results[platform.name]
    const outcome = result && describeStatus(result)
    if (outcome) groups.set(outcome, [...(groups.get(outcome) ?? []), platform])
  }
  const areFew = platforms.length <= fewPlatforms
  const name = (having: ReportPlatform[]): string => {
    if (areFew) return having.map(labelPlatform).join(', ')
    return having.length === platforms.length ? 'every platform' : namePlatforms(having)
  }
  // The shorter lists have semicolons of their own.
  return [...groups].map(([outcome, having]) => `${outcome} on ${name(having)}`).join(areFew ? '; ' : ' | ')
}
