// Turns the heat map's pages.
import { button, element } from './dom.js'
import { formatNumber } from './words.js'

export const filesInAPage = 100

export function drawPager(
  position: 'top' | 'bottom',
  page: number,
  files: number,
  turnTo: (page: number) => void,
): HTMLElement | false {
  const pages = Math.ceil(files / filesInAPage)
  // A button that was really disabled would drop the focus on the last page.
  const turner = (label: string, target: number): HTMLElement => {
    const isPossible = target !== page && target >= 1 && target <= pages
    return button(
      { 'class': 'plain', 'data-key': `${position} ${label}`, 'aria-disabled': !isPossible },
      () => {
        if (isPossible) turnTo(target)
      },
      label,
    )
  }
  return (
    pages > 1 &&
    element(
      'nav',
      { 'class': 'pager', 'aria-label': `Pages, ${position}` },
      `Files ${formatNumber((page - 1) * filesInAPage + 1)}–${formatNumber(Math.min(files, page * filesInAPage))}`,
      turner('First', 1),
      turner('Previous', page - 1),
      turner('Next', page + 1),
      turner('Last', pages),
    )
  )
}
