// The failures, at the top of the page. Each leads to its panel.
import type { FailureGroup } from '../../../failure-groups.js'
import { listHeadlines, namePlatforms, type Headline } from '../../../headlines.js'
import { isBroken } from '../../../model.js'
import { button, element, type Child } from './dom.js'
import { drawGrowingList } from './growing-list.js'
import type { Page } from './page.js'
import type { ChangeView, ResultAddress } from './view.js'
import { count, marks } from './words.js'

const rowsAtFirst = 6
const platformsNamed = 3

export function drawFailures({ report, change }: Page): HTMLElement | false {
  const headlines = listHeadlines(report, rowsAtFirst)
  if (headlines.length === 0) return false
  const files = report.files.filter(({ runs }) => Object.values(runs).some(({ status }) => isBroken(status)))
  const describe = (headline: Headline): Child[] => describeHeadline(headline, change)
  return element(
    'details',
    { class: 'failures', open: '' },
    element('summary', {}, `Failures in ${count(files.length, 'file')}`),
    ...drawGrowingList(headlines, describe, rowsAtFirst),
  )
}

function describeHeadline({ group, moreFiles, platforms, what, suspect }: Headline, change: ChangeView): Child[] {
  const { file, status } = group
  return [
    element('span', { class: `badge ${status}` }, `${marks[status]} ${status}`),
    button({ class: 'link', title: file.path }, () => change({ detail: locate(group) }), file.path),
    moreFiles > 0 && element('strong', {}, `and ${count(moreFiles, 'more file')}`),
    element('span', { class: 'what', title: what }, what),
    suspect && element('code', {}, suspect),
    element('span', { class: 'quiet', title: namePlatforms(platforms) }, namePlatforms(platforms, platformsNamed)),
  ]
}

function locate({ file, platform, rows: [row] }: FailureGroup): ResultAddress {
  const run = { path: file.path, platform: platform.name }
  if (!row) return run
  return { ...run, case: row.name, occurrence: file.cases.filter(({ name }) => name === row.name).indexOf(row) + 1 }
}
