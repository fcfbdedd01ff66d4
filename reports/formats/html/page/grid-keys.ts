// Makes a table one stop for Tab, with the arrow keys moving among its buttons.

const rowsInAPage = 10

/** Answers with a function to call after each drawing. */
export function enableGridKeys(frame: HTMLElement): () => void {
  let currentKey: string | undefined
  function placeTabStop(): void {
    const buttons = [...frame.querySelectorAll('button')]
    const current = buttons.find(({ dataset }) => dataset.key === currentKey) ?? buttons[0]
    for (const button of buttons) button.tabIndex = button === current ? 0 : -1
  }
  frame.addEventListener('focusin', ({ target }) => {
    if (!(target instanceof HTMLButtonElement)) return
    currentKey = target.dataset.key
    frame.querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1')
    target.tabIndex = 0
  })
  frame.addEventListener('keydown', event => {
    const target = event.altKey || event.metaKey ? undefined : findTarget(frame, event)
    if (!target) return
    event.preventDefault()
    target.focus({ preventScroll: true })
    target.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  })
  return placeTabStop
}

function findTarget(frame: HTMLElement, { key, ctrlKey, target }: KeyboardEvent): HTMLElement | null | undefined {
  const cell = (target as Element).closest<HTMLTableCellElement>('td, th')
  if (!cell) return undefined
  const rows = [...frame.querySelectorAll<HTMLTableRowElement>('tbody tr')]
  const [row, column] = [rows.findIndex(candidate => candidate === cell.parentElement), cell.cellIndex]
  const moves: Record<string, [row: number, column: number]> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    PageUp: [row - rowsInAPage, column],
    PageDown: [row + rowsInAPage, column],
    Home: [ctrlKey ? 0 : row, 0],
    End: [ctrlKey ? Infinity : row, Infinity],
  }
  const move = moves[key]
  return move && nearest(nearest(rows, move[0])?.cells ?? [], move[1])?.querySelector('button')
}

function nearest<T>(items: ArrayLike<T>, index: number): T | undefined {
  return items[Math.max(0, Math.min(items.length - 1, index))]
}
