// The verdict, and whatever makes the report mean less than it seems to.
import { listBashes } from '../../../bash.js'
import { countFlaky } from '../../../flaky.js'
import { isBroken, labelPlatform, type Filter, type Report, type ReportPlatform } from '../../../model.js'
import type { UnmetRequirement } from '../../../required.js'
import { listRemotes } from '../../../remote.js'
import { listUutils } from '../../../uutils.js'
import { button, element } from './dom.js'
import type { Page } from './page.js'
import { count, formatNumber, labelByName, marks } from './words.js'

export function drawHeader({ packed, report: { files, platforms, partial, filtered, shard } }: Page): HTMLElement {
  const runs = files.flatMap(file => Object.values(file.runs))
  const broken = runs.filter(({ status }) => isBroken(status)).length
  const skipped = runs.filter(({ status }) => status === 'skip').length
  const cases = files.reduce((sum, file) => sum + file.cases.length, 0)
  const flaky = countFlaky({ files })
  const success = flaky > 0 ? 'flaky' : 'pass'
  const status = packed.succeeded ? success : 'fail'
  const words = {
    pass: filtered || shard ? 'This part passed' : 'Passed',
    flaky: 'Flaky',
    fail: partial ? 'Interrupted' : 'Failed',
  }
  const verdict = `${marks[status]} ${words[status]}`
  const tally = Object.entries({ passed: runs.length - broken - skipped - flaky, flaky, failed: broken, skipped })
    .filter(([word]) => word !== 'flaky' || flaky > 0)
    .map(([word, number]) => `${formatNumber(number)} ${word}`)
  document.title = `${verdict} · shport report`
  return element(
    'header',
    {},
    element('h1', {}, 'shport report'),
    element('strong', { class: `badge ${status}` }, verdict),
    element('p', {}, `${count(runs.length, 'run')}: ${tally.join(', ')}`),
    element(
      'p',
      { class: 'quiet' },
      `${count(files.length, 'file')} · ${count(cases, 'case')} · ${count(platforms.length, 'platform')}`,
    ),
    button({ class: 'plain theme' }, switchTheme, 'Light / dark'),
  )
}

export function drawCaveats({ packed, report }: Page): HTMLElement | false {
  const { partial, shard, filtered, warnings = [], platforms } = report
  const byPath = platforms.filter(({ isolation }) => isolation === 'path')
  const caveat = (label: string, text: string): HTMLElement =>
    element('li', {}, element('strong', {}, `${label}: `), text)
  const items = [
    partial && caveat('Partial', 'the run was interrupted, so some files did not run on some platforms.'),
    shard &&
      caveat(
        `Shard ${shard.index} of ${shard.count}`,
        'this is only a share of the files. "shport merge" joins the shards.',
      ),
    filtered && caveat('Filtered', `this report has only what matched ${describeFilter(filtered)}.`),
    ...packed.unmet.map(unmet => caveat('Required', describeUnmet(unmet, report))),
    ...listRemotes(report.platforms).map(text => caveat('System', text)),
    ...listBashes(report.platforms).map(text => caveat('Shell', text)),
    ...listUutils(report.platforms).map(text => caveat('Tools', text)),
    byPath.length > 0 && caveat('Warning', warnOfPath(byPath)),
    ...warnings.map(text => caveat('Warning', text)),
  ].filter(Boolean)
  return items.length > 0 && element('ul', { 'class': 'caveats', 'aria-label': 'Caveats' }, ...items)
}

function describeUnmet({ prereq, platform, files }: UnmetRequirement, report: Report): string {
  const others = files.length > 1 ? ` and ${count(files.length - 1, 'more file')}` : ''
  return `${prereq} is missing on ${labelByName(report, platform)}, in ${files[0]}${others}.`
}

function warnOfPath(platforms: readonly ReportPlatform[]): string {
  const reason = platforms[0]?.isolationReason ?? 'no namespace'
  return (
    `${platforms.map(labelPlatform).join(', ')}: enforced by PATH alone (${reason}). ` +
    "A test that uses a tool's absolute path, or resets PATH, gets the host's tool. Folders and files are the host's."
  )
}

function describeFilter({ only, on, files, prereqs }: Filter): string {
  return [
    only,
    on && `platforms ${on.join(', ')}`,
    files && `files ${files.join(', ')}`,
    prereqs && `prerequisites ${prereqs.join(', ')}`,
  ]
    .filter(Boolean)
    .join('; ')
}

function switchTheme(): void {
  const { style } = document.documentElement
  const isDark = style.colorScheme ? style.colorScheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches
  style.colorScheme = isDark ? 'light' : 'dark'
}
