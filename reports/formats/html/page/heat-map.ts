// Files × platforms, opening into cases. It draws a page of files at a time, so a report's size hardly matters.
import { countStatuses } from '../../../counts.js'
import { showStatus } from '../../../flaky.js'
import { isBroken, type BaselineVerdict, type ReportCase, type ReportFile } from '../../../model.js'
import { lookOfCounts } from './cells.js'
import { createFrame, drawColumnHeads, drawTable } from './columns.js'
import { button, element, fill, keepFocus } from './dom.js'
import { enableGridKeys } from './grid-keys.js'
import type { Page, Component } from './page.js'
import { drawPager, filesInAPage } from './pager.js'
import { drawCaseRows, drawFileRow, type RowContext } from './rows.js'
import type { Selection } from './select.js'
import { formatView, picksCases, type ResultAddress, type View } from './view.js'
import { count, formatNumber } from './words.js'

const casesAtOnce = 200
/** A filter that leaves no more than this shows the cases unasked. */
const fewCases = 100

export function createHeatMap({ report, change }: Page): Component {
  const tally = element('p', { role: 'status' })
  const [topPager, bottomPager] = [element('div'), element('div')]
  const frame = createFrame()
  const root = element(
    'section',
    { 'class': 'map', 'aria-label': 'Results' },
    element('div', { class: 'tally' }, tally, topPager),
    frame,
    bottomPager,
  )
  const placeTabStop = enableGridKeys(frame)
  const isUnexpected = indexUnexpected(report.baseline)
  const caseLimits = new Map<string, number>()
  let drawnView: string | undefined
  let totals: { files: ReportFile[]; row: HTMLElement } | undefined

  function draw(view: View, selection: Selection): void {
    const { files } = selection
    const { platforms, files: allFiles } = selection.scope
    const cases = files.reduce((sum, file) => sum + file.cases.length, 0)
    const page = Math.min(view.page, Math.ceil(files.length / filesInAPage))
    const casesByPath = new Map(allFiles.map(file => [file.path, file.cases]))
    const opensUnasked = picksCases(view) && cases <= fewCases
    const rows = putBrokenFirst(files)
      .slice((page - 1) * filesInAPage, page * filesInAPage)
      .flatMap((file, index) => {
        const context = {
          file,
          allCases: casesByPath.get(file.path) ?? [],
          key: String(index),
          platforms,
          isUnexpected,
          show: (detail: ResultAddress) => change({ detail }),
        }
        return drawFile(context, view, opensUnasked, () => draw(view, selection))
      })
    if (totals?.files !== files) totals = { files, row: drawTotals(selection) }
    const head = element('thead', {}, drawColumnHeads('File', platforms), totals.row)
    const whyEmpty = report.files.length > 0 ? 'Nothing matches.' : 'This report has no files.'
    const attributes = { 'role': 'grid', 'aria-label': 'Files by platform' }
    keepFocus(root, () => {
      fill(tally, files.length > 0 ? `${count(cases, 'case')} in ${count(files.length, 'file')}` : whyEmpty)
      fill(frame, files.length > 0 && drawTable(attributes, platforms.length, head, element('tbody', {}, ...rows)))
      fill(topPager, drawPager('top', page, files.length, turnTo))
      fill(bottomPager, drawPager('bottom', page, files.length, turnTo))
      placeTabStop()
    })
  }

  function drawFile(context: RowContext, view: View, opensUnasked: boolean, redraw: () => void): HTMLElement[] {
    const { key, platforms, show } = context
    const { path, cases, runs } = context.file
    const isOpen = view.open.includes(path) || (opensUnasked && !view.closed.includes(path))
    function toggle(): void {
      const telling = platforms.find(({ name }) => runs[name] && isBroken(runs[name].status)) ?? platforms[0]
      if (cases.length === 0) return show({ path, platform: telling?.name ?? '' })
      const [open, closed] = [view.open.filter(other => other !== path), view.closed.filter(other => other !== path)]
      change(
        { open: isOpen ? open : [...open, path], closed: isOpen && opensUnasked ? [...closed, path] : closed },
        { replaces: true },
      )
    }
    const fileRow = drawFileRow(context, isOpen, toggle)
    if (!isOpen) return [fileRow]
    const limit = caseLimits.get(path) ?? casesAtOnce
    // It has the key of the first case that it stands for, so the focus goes on from there.
    const more = button(
      { 'class': 'link', 'data-key': `${key}.${limit}` },
      () => {
        caseLimits.set(path, 2 * limit)
        redraw()
      },
      `Show more (${formatNumber(cases.length - limit)} left)`,
    )
    return [
      fileRow,
      ...drawCaseRows(context, limit),
      ...(cases.length > limit
        ? [element('tr', { class: 'case' }, element('th', { colspan: platforms.length + 1 }, more))]
        : []),
    ]
  }

  function turnTo(page: number): void {
    change({ page })
    frame.scrollTop = 0
    if (root.getBoundingClientRect().top < 0) {
      root.scrollIntoView()
      frame.querySelector('button')?.focus({ preventScroll: true })
    }
  }

  return {
    root,
    update(view, selection) {
      // The cell that opened the detail must stay, to take the focus back.
      const shownView = formatView({ ...view, detail: undefined })
      if (shownView !== drawnView) draw(view, selection)
      drawnView = shownView
    },
  }
}

/** Only where they could otherwise be pages away. */
function putBrokenFirst(files: readonly ReportFile[]): readonly ReportFile[] {
  if (files.length <= filesInAPage) return files
  const broke = ({ runs }: ReportFile): boolean => Object.values(runs).some(({ status }) => isBroken(status))
  return [...files.filter(broke), ...files.filter(file => !broke(file))]
}

function drawTotals({ scope, files }: Selection): HTMLElement {
  // Equal results are one object, so each is looked at once.
  const weights = new Map<ReportCase['results'], number>()
  for (const { cases } of files) for (const { results } of cases) weights.set(results, (weights.get(results) ?? 0) + 1)
  return element(
    'tr',
    { class: 'totals' },
    element('th', { scope: 'row' }, 'Total'),
    ...scope.platforms.map(({ name }) => {
      const counts = countStatuses([])
      for (const [{ [name]: result }, weight] of weights) if (result) counts[showStatus(result)] += weight
      const { tone, text, description } = lookOfCounts(counts)
      return element('td', { 'class': tone, 'title': description, 'aria-label': description }, text)
    }),
  )
}

/** A run counts if any of its skips does. */
function indexUnexpected(baseline: BaselineVerdict | undefined): (place: ResultAddress) => boolean {
  const keys = new Set(
    baseline?.unexpected.flatMap(({ file, platform, case: name }) => [
      JSON.stringify([file, platform, name]),
      JSON.stringify([file, platform, undefined]),
    ]),
  )
  return ({ path, platform, case: name }) => keys.size > 0 && keys.has(JSON.stringify([path, platform, name]))
}
