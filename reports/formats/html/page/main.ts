// Starts the page, and keeps its parts and the address in step with the view.
import type { Packed } from '../packed.js'
import { createControls } from './controls.js'
import { createDetail } from './detail.js'
import { element, fill } from './dom.js'
import { drawFailures } from './failures.js'
import { drawFindings } from './findings.js'
import { drawCaveats, drawHeader } from './header.js'
import { createHeatMap } from './heat-map.js'
import { drawLegend } from './legend.js'
import type { Page } from './page.js'
import { createSelector } from './select.js'
import { createSkipChart } from './skip-chart.js'
import { unpackReport } from './unpack.js'
import { formatView, parseView, type ChangeView } from './view.js'

function start(): void {
  const packed = JSON.parse(document.getElementById('data')?.textContent ?? '') as Packed
  let view = parseView(location.hash)
  const change: ChangeView = (changes, options) => {
    view = { ...view, ...changes }
    update()
    history[options?.replaces ? 'replaceState' : 'pushState'](null, '', formatView(view))
  }
  const page: Page = { packed, report: unpackReport(packed), change }
  const select = createSelector(packed, page.report)
  const chart = createSkipChart(page)
  const parts = [createControls(page), createHeatMap(page), createDetail(page)]
  function update(): void {
    const selection = select(view)
    for (const part of [chart, ...parts]) part.update(view, selection)
  }

  const overview = [drawCaveats(page), drawFailures(page), chart.root, drawFindings(page)]
  fill(
    document.body,
    drawHeader(page),
    element('main', {}, ...overview, ...parts.map(({ root }) => root)),
    drawLegend(),
  )
  update()
  const linkedFile = view.open.length > 0 ? document.querySelector('.map [aria-expanded=true]') : null
  if (linkedFile && linkedFile.getBoundingClientRect().bottom > innerHeight) linkedFile.scrollIntoView()
  addEventListener('hashchange', () => {
    view = parseView(location.hash)
    update()
  })
}

try {
  start()
} catch (error) {
  fill(
    document.body,
    element(
      'p',
      { role: 'alert' },
      `This report can't be shown: the file is damaged, or the browser is too old (${String(error)}).`,
    ),
  )
}
