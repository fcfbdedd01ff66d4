// What each prerequisite costs on each platform, as bars on one scale.
import type { Report, ReportCase } from '../../../model.js'
import { isSkipped } from '../../../questions.js'
import { groupSkips, sumSkips, type SkipGroup } from '../../../skips.js'
import { createFrame, drawColumnHeads, drawTable } from './columns.js'
import { button, element, fill, keepFocus } from './dom.js'
import type { Page, Component } from './page.js'
import { fromTheTop, type View } from './view.js'
import { count, formatNumber } from './words.js'

const rowsAtFirst = 5
const moreRows = 50

export function createSkipChart({ change }: Page): Component {
  let drawn: { scope: Report; view: View } | undefined
  let groups: SkipGroup[] = []
  let rows = rowsAtFirst
  const frame = createFrame()
  const more = button({ class: 'link' }, () => {
    rows = rows < groups.length ? rows + moreRows : rowsAtFirst
    draw()
  })

  function draw(): void {
    if (!drawn) return
    const { view } = drawn
    const { platforms } = drawn.scope
    const longest = groups
      .flatMap(({ counts }) => [...counts.values()])
      .reduce((most, { cases, files }) => Math.max(most, cases + files), 1)
    const body = groups
      .slice(0, rows)
      .map((group, index) =>
        element(
          'tr',
          {},
          element('th', { scope: 'row' }, drawCause(group, index, view)),
          ...platforms.map(({ name }) => drawBar(group.counts.get(name), longest)),
        ),
      )
    keepFocus(frame, () =>
      fill(
        frame,
        groups.length === 0
          ? element('p', { class: 'quiet' }, 'Nothing is skipped here.')
          : drawTable(
              { 'aria-label': 'Skips by prerequisite' },
              platforms.length,
              element('thead', {}, drawColumnHeads('Cases skipped for', platforms)),
              element('tbody', {}, ...body),
            ),
      ),
    )
    more.hidden = groups.length <= rowsAtFirst
    fill(more, rows < groups.length ? `Show ${Math.min(moreRows, groups.length - rows)} more` : 'Show fewer')
  }

  function drawCause({ cause, isPrereq }: SkipGroup, index: number, view: View): HTMLElement {
    const isChosen = isPrereq ? view.prereq === cause : view.search === cause
    // "no reason given" is not in the report, so there is nothing to search for.
    const reason = cause === 'no reason given' ? '' : cause
    const filter: Partial<View> = isPrereq
      ? { prereq: isChosen ? '' : cause, search: '' }
      : { prereq: '', search: isChosen ? '' : reason }
    return button(
      { 'class': 'link', 'data-key': index, 'aria-pressed': isChosen, 'title': cause },
      () => change({ ...fromTheTop, ...filter, only: isPrereq || isChosen ? undefined : 'skipped' }),
      isPrereq ? cause : `“${cause}”`,
    )
  }

  return {
    root: element(
      'details',
      { class: 'chart', open: '' },
      element('summary', {}, 'Skips by prerequisite'),
      frame,
      more,
    ),
    update(view, { scope }) {
      // A reason in free text may cost more than any prerequisite, and must not fall below the first rows.
      if (scope !== drawn?.scope) groups = groupSkips(keepSkips(scope)).sort((a, b) => sumSkips(b) - sumSkips(a))
      drawn = { scope, view }
      draw()
    },
  }
}

/** Few cases skip, and equal results are one object, so this is far cheaper than grouping them all. */
function keepSkips(report: Report): Report {
  const answers = new Map<object, boolean>()
  function skips({ results }: ReportCase): boolean {
    if (!answers.has(results)) answers.set(results, Object.values(results).some(isSkipped))
    return answers.get(results) ?? false
  }
  const files = report.files.flatMap(file => {
    const cases = file.cases.filter(skips)
    return cases.length > 0 || file.cases.length === 0 ? [{ ...file, cases }] : []
  })
  return { ...report, files }
}

function drawBar(
  { cases, files }: { cases: number; files: number } = { cases: 0, files: 0 },
  longest: number,
): HTMLElement {
  if (cases + files === 0) return element('td', { class: 'quiet' }, '0')
  const bar = element('span', { class: 'bar' })
  bar.style.width = `${(100 * (cases + files)) / longest}%`
  return element(
    'td',
    {
      title:
        files > 0 ? `${count(cases, 'case')}, and ${count(files, 'file')} skipped whole on every platform` : undefined,
    },
    [cases > 0 && formatNumber(cases), files > 0 && count(files, 'file')].filter(Boolean).join(' + '),
    bar,
  )
}
