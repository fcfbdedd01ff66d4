// The key to the marks, and to the keyboard.
import { element } from './dom.js'
import { marks } from './words.js'

const meanings = [
  ['pass', 'all pass'],
  ['some', 'some pass'],
  ['skip', 'skipped'],
  ['fail', 'failed'],
  ['error', 'error or timeout'],
  ['todo', 'known breakage'],
  ['fixed', 'breakage vanished'],
  ['missing', 'not reached'],
  ['flaky', 'flaky'],
] as const
const keys = [
  ['/', 'search'],
  ['← ↑ ↓ →', 'move'],
  ['Enter', 'open'],
  ['Esc', 'close'],
] as const

export function drawLegend(): HTMLElement {
  return element(
    'footer',
    {},
    element(
      'ul',
      { 'aria-label': 'Marks' },
      element('li', {}, 'A cell counts the cases that pass, of all.'),
      ...meanings.map(([status, meaning]) =>
        element('li', {}, element('span', { class: `badge ${status}` }, marks[status]), ` ${meaning}`),
      ),
    ),
    element(
      'ul',
      { 'aria-label': 'Keys' },
      ...keys.map(([key, action]) => element('li', {}, element('kbd', {}, key), ` ${action}`)),
    ),
  )
}
