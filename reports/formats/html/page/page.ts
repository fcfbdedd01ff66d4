// What every part of the page is given, and what it gives back.
import type { Report } from '../../../model.js'
import type { Packed } from '../packed.js'
import type { Selection } from './select.js'
import type { ChangeView, View } from './view.js'

export interface Page {
  packed: Packed
  /** With nothing filtered out by the reader. */
  report: Report
  change: ChangeView
}

export interface Component {
  root: HTMLElement
  update: (view: View, selection: Selection) => void
}
