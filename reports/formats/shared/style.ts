// Colours for a terminal. Colour only ever repeats what the words say.
import picocolors from 'picocolors'
import type { RunStatus } from '../../model.js'

export type Style = ReturnType<typeof picocolors.createColors>

export function createStyle(color: boolean): Style {
  return picocolors.createColors(color)
}

const statusColors = {
  pass: 'green',
  skip: 'yellow',
  flaky: 'yellow',
  fail: 'red',
  error: 'red',
  timeout: 'red',
} as const

export function paintStatus(style: Style, status: RunStatus | 'flaky', text: string = status.toUpperCase()): string {
  return style[statusColors[status]](text)
}
