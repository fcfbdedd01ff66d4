// The end of a long summary, which is all that a terminal still shows: the failures and the costliest skips.
import { listHeadlines, namePlatforms, type Headline } from '../../headlines.js'
import type { Report } from '../../model.js'
import { describeAmount } from '../../questions.js'
import { groupSkips, sumSkips, type SkipGroup } from '../../skips.js'
import { paintStatus, type Style } from '../shared/style.js'
import { nameSkipCause } from './prereqs.js'
import { cutMiddle, screenWidth } from './width.js'
import { layOutTable, measure, pluralize, printable, shorten } from '../../../base/text.js'

const skipsShown = 5
const platformsNamed = 2
const pathWidth = 44
const indent = '      '

/** In at most `height` lines: two for each failure if there is room, and else one. */
export function formatHeadlines(report: Report, height: number, style: Style): string[] {
  const room = height - 1
  const headlines = listHeadlines(report, room)
  if (headlines.length === 0) return []
  const heading = style.bold('Failures, told in full above')
  if (2 * headlines.length <= room) return [heading, ...headlines.flatMap(headline => formatTwoLines(headline, style))]
  const shown = headlines.length > room ? headlines.slice(0, room - 1) : headlines
  const rest = `and ${headlines.length - shown.length} more. "shport report --only failed" lists them all.`
  return [heading, ...shown.map(headline => formatOneLine(headline, style)), ...(shown === headlines ? [] : [rest])]
}

export function formatCostliestSkips(report: Report, style: Style): string[] {
  const groups = groupSkips(report).sort((a, b) => sumSkips(b) - sumSkips(a))
  if (groups.length === 0) return []
  const rows = groups.slice(0, skipsShown).map(group => [nameSkipCause(group, pathWidth), describeCost(group, report)])
  return [style.bold('Costliest skips'), ...layOutTable(rows).map(line => shorten(line, screenWidth))]
}

function formatTwoLines(headline: Headline, style: Style): string[] {
  const { what, suspect } = headline
  const cause = suspect ? shorten(printable(` (${suspect})`), pathWidth) : ''
  const detail = shorten(printable(what), screenWidth - indent.length - cause.length)
  return [formatPlace(headline, style), indent + detail + cause]
}

function formatOneLine(headline: Headline, style: Style): string {
  const place = formatPlace(headline, style)
  const room = screenWidth - measure(place) - 2
  return room > 10 ? `${place}  ${shorten(printable(headline.suspect ?? headline.what), room)}` : place
}

function formatPlace({ group, moreFiles, platforms }: Headline, style: Style): string {
  const lead = `${paintStatus(style, group.status)}  ${nameBriefly(platforms)}  `
  const more = moreFiles > 0 ? ` and ${pluralize(moreFiles, 'more file')}` : ''
  return lead + style.bold(cutMiddle(printable(group.file.path), screenWidth - measure(lead) - more.length)) + more
}

/** The most that it costs any platform, and where. */
function describeCost({ counts }: SkipGroup, { platforms }: Report): string {
  const costs = [...counts.values()].sort((a, b) => b.cases + b.files - a.cases - a.files)
  const amounts = [...new Set(costs.map(cost => describeAmount({ ...cost, rests: 0 })))]
  const amount = amounts.length > 1 ? `up to ${amounts[0]}` : amounts.join('')
  const paying = platforms.filter(({ name }) => counts.has(name))
  const isEverywhere = paying.length > 1 && paying.length === platforms.length
  return `${amount} on ${isEverywhere ? 'every platform' : nameBriefly(paying)}`
}

function nameBriefly(platforms: Report['platforms']): string {
  const named = [platformsNamed, 1].map(limit => printable(namePlatforms(platforms, limit)))
  return named.find(text => text.length <= pathWidth) ?? pluralize(platforms.length, 'platform')
}
