// What holds for the whole report: the baseline's verdict, prerequisites that never held, and the use of polyfills.
import { nameCase, type Report } from '../../../model.js'
import { button, element, type Child } from './dom.js'
import { drawGrowingList } from './growing-list.js'
import type { Page } from './page.js'
import { noFilters, type ResultAddress } from './view.js'
import { count, labelByName } from './words.js'

export function drawFindings(page: Page): HTMLElement {
  const { stale = [] } = page.report.baseline ?? {}
  return element(
    'div',
    { class: 'findings' },
    drawUnexpectedSkips(page),
    drawFinding(`${count(stale.length, 'stale line')} in the baseline`, stale, line => [element('code', {}, line)]),
    drawNeverTrue(page),
    drawPolyfillUses(page),
  )
}

function drawUnexpectedSkips({ report, change }: Page): HTMLElement | false {
  const { unexpected = [] } = report.baseline ?? {}
  return drawFinding(
    `${count(unexpected.length, 'skip')} that the baseline does not allow`,
    unexpected,
    ({ file, platform, case: name, reason }) => [
      button(
        { class: 'link' },
        () => change({ detail: locateSkip(report, file, platform, name) }),
        `${file}: ${name === undefined ? 'the whole file' : nameCase(name)}`,
      ),
      ` on ${labelByName(report, platform)}`,
      reason && element('span', { class: 'quiet' }, ` ${reason}`),
    ],
    'alarming',
  )
}

function drawNeverTrue({ packed: { neverTrue }, change }: Page): HTMLElement | false {
  const typos = neverTrue.filter(({ suggestion }) => suggestion)
  const mistyped = typos.length > 0 ? `, ${typos.length} perhaps mistyped` : ''
  return drawFinding(
    `${count(neverTrue.length, 'prerequisite')} never true on any platform${mistyped}`,
    [...typos, ...neverTrue.filter(({ suggestion }) => !suggestion)],
    ({ name, suggestion }) => [
      button({ class: 'link' }, () => change({ ...noFilters, prereq: name }), name),
      suggestion && ` Did you mean ${suggestion}?`,
    ],
    'names',
  )
}

function drawPolyfillUses({ packed: { polyfillUses }, report }: Page): HTMLElement | false {
  return drawFinding(
    `Polyfills on ${count(polyfillUses.length, 'platform')}`,
    polyfillUses,
    ({ platform, cases, casesByTool, otherFiles, below, wonBack }) => [
      element('strong', {}, labelByName(report, platform)),
      `: ${count(cases, 'case')} ran on a polyfill`,
      cases > 0 && ` (${casesByTool.map(pair => pair.join(' ')).join(', ')})`,
      otherFiles > 0 && `, and ${count(otherFiles, 'file')} called one outside any known case`,
      '.',
      wonBack !== undefined && ` ${count(wonBack, 'case')} won back from ${labelByName(report, below ?? '')}.`,
    ],
  )
}

/** Of the cases with that name, the first that skipped. A skip of a file, or of its rest, leads to the run. */
function locateSkip({ files }: Report, path: string, platform: string, name: string | undefined): ResultAddress {
  const namesakes = files.find(file => file.path === path)?.cases.filter(row => row.name === name) ?? []
  const index = namesakes.findIndex(({ results }) => results[platform]?.status === 'skip')
  return index < 0 ? { path, platform } : { path, platform, case: name, occurrence: index + 1 }
}

function drawFinding<Item>(
  title: string,
  items: readonly Item[],
  describe: (item: Item) => Child[],
  look?: 'alarming' | 'names',
): HTMLElement | false {
  if (items.length === 0) return false
  return element(
    'details',
    { class: look, open: look === 'alarming' ? '' : undefined },
    element('summary', {}, title),
    ...drawGrowingList(items, describe),
  )
}
