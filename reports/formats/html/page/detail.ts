// A panel over the map for one run or one case, with the same on the other platforms a click away.
import { showStatus } from '../../../flaky.js'
import { labelPlatform, nameCase } from '../../../model.js'
import { button, element, fill, keepFocus } from './dom.js'
import { explainCase, explainRun } from './explanation.js'
import type { Page, Component } from './page.js'
import type { ResultAddress } from './view.js'
import { marks } from './words.js'

export function createDetail(page: Page): Component {
  const root = element('dialog', { 'aria-labelledby': 'detail-title' })
  const close = (): void => page.change({ detail: undefined }, { replaces: true })
  root.addEventListener('cancel', event => {
    event.preventDefault()
    close()
  })
  root.addEventListener('mousedown', event => {
    // The backdrop and the panel's scroll bar are the same target, so only the position tells them apart.
    if (event.clientX >= root.getBoundingClientRect().left) return
    event.preventDefault()
    close()
  })
  return {
    root,
    update({ detail }) {
      if (!detail) return root.close()
      keepFocus(root, () => fill(root, drawDetail(page, detail, close)))
      if (!root.open) root.showModal()
      if (!root.contains(document.activeElement)) root.querySelector('button')?.focus()
      for (const output of root.querySelectorAll('pre')) output.scrollTop = output.scrollHeight
    },
  }
}

function drawDetail({ packed, report, change }: Page, place: ResultAddress, close: () => void): HTMLElement {
  const file = report.files.find(({ path }) => path === place.path)
  const row = file?.cases.filter(({ name }) => name === place.case)[(place.occurrence ?? 1) - 1]
  const outcomes = place.case === undefined ? file?.runs : row?.results
  const platform = report.platforms.find(({ name }) => name === place.platform)
  const run = platform && file?.runs[platform.name]
  const evidence = packed.files
    .find(({ path }) => path === place.path)
    ?.evidence.find(entry => entry.platform === place.platform)
  const show = (detail: ResultAddress): void => change({ detail }, { replaces: true })

  const tabs = report.platforms.map((other, index) => {
    const outcome = outcomes?.[other.name]
    const status = outcome && showStatus(outcome)
    return button(
      {
        'class': `badge ${status ?? 'missing'}`,
        'data-key': index,
        'aria-pressed': other === platform,
        'title': status ?? 'not run',
      },
      () => show({ ...place, platform: other.name }),
      `${marks[status ?? 'missing']} ${labelPlatform(other)}`,
    )
  })
  const subject = file && platform && run && { report, file, platform, run, evidence, show }
  const body = subject && (place.case === undefined ? explainRun(subject) : row && explainCase(subject, row))
  return element(
    'div',
    {},
    element(
      'div',
      { class: 'heading' },
      element('h2', { id: 'detail-title' }, place.case === undefined ? place.path : nameCase(place.case)),
      button({ 'class': 'plain', 'data-key': 'close' }, close, 'Close'),
    ),
    place.case !== undefined &&
      element(
        'p',
        {},
        'in ',
        button({ class: 'link' }, () => show({ path: place.path, platform: place.platform }), place.path),
      ),
    element('div', { 'class': 'tabs', 'role': 'group', 'aria-label': 'Platform' }, ...tabs),
    ...(body ?? [element('p', {}, 'This report has no such result.')]),
  )
}
