// The frame that the chart and the heat map share, so that their platforms line up.
import { describeBash } from '../../../bash.js'
import { labelPlatform, type ReportPlatform } from '../../../model.js'
import { describeUutils } from '../../../uutils.js'
import { element, type Child } from './dom.js'

const roomyColumns = 8

export function drawColumnHeads(first: string, platforms: readonly ReportPlatform[]): HTMLElement {
  return element('tr', {}, element('th', { scope: 'col' }, first), ...platforms.map(drawColumnHead))
}

export function drawTable(attributes: Record<string, string>, platforms: number, ...sections: Child[]): HTMLElement {
  const table = element('table', attributes, ...sections)
  table.style.setProperty('--platforms', String(platforms))
  table.classList.toggle('crowded', platforms > roomyColumns)
  return table
}

/** Where the columns can't fit, the table scrolls by itself, under its own heads. */
export function createFrame(): HTMLElement {
  const frame = element('div', { class: 'frame' })
  const fit = (): void => {
    frame.classList.toggle('scrolls', (frame.firstElementChild?.clientWidth ?? 0) > frame.offsetWidth)
  }
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(frame)
  new MutationObserver(() => requestAnimationFrame(fit)).observe(frame, { childList: true })
  return frame
}

function drawColumnHead(platform: ReportPlatform): HTMLElement {
  const attributes = {
    'scope': 'col',
    'aria-label': platform.simulated ? labelPlatform(platform) : undefined,
    'title': describePlatform(platform),
  }
  const layers = platform.name.split(/(?=[@+])/).flatMap(layer => [layer, element('wbr')])
  const real = platform.imported ? 'real, imported' : 'real'
  return element('th', attributes, ...layers, ' ', element('small', {}, platform.simulated ? 'simulated' : real))
}

function describePlatform(platform: ReportPlatform): string {
  const { stack, bash, with: forcedOn, without, polyfills } = platform
  return [
    labelPlatform(platform),
    stack && `layers: ${stack}`,
    bash && describeBash(bash),
    platform.uutils && describeUutils(platform.uutils),
    forcedOn?.length && `forced on: ${forcedOn.join(', ')}`,
    without?.length && `forced off: ${without.join(', ')}`,
    polyfills?.length && `polyfills: ${polyfills.join(', ')}`,
  ]
    .filter(Boolean)
    .join('\n')
}
