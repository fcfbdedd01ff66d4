// A list that shows its first items, and the others on request.
import { button, element, type Child } from './dom.js'

const itemsAtOnce = 50

/** The list, and its button. */
export function drawGrowingList<Item>(
  items: readonly Item[],
  describe: (item: Item) => Child[],
  atFirst: number = itemsAtOnce,
): HTMLElement[] {
  const list = element('ul')
  const more = button({ class: 'link' }, () => grow(itemsAtOnce), 'Show more')
  function grow(by: number): void {
    const start = list.children.length
    list.append(...items.slice(start, start + by).map(item => element('li', {}, ...describe(item))))
    more.hidden = list.children.length === items.length
    list.children[start]?.querySelector('button')?.focus()
  }
  grow(atFirst)
  return [list, more]
}
