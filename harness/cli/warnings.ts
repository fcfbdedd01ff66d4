// Warnings on standard error, where the output has no room for them or goes to a file.
import type { FormatName } from '../../reports/formats/formats.js'
import { printable } from '../../reports/formats/text.js'
import type { Report } from '../../reports/model.js'

const formatsWithWarnings: readonly string[] = ['terminal', 'json', 'markdown', 'github', 'html'] satisfies FormatName[]

export function printWarning(warning: string): void {
  console.error(`shport: warning: ${printable(warning)}`)
}

export function printUnshownWarnings({ warnings = [] }: Report, shownAs: FormatName | 'prereqs'): void {
  if (!formatsWithWarnings.includes(shownAs)) warnings.forEach(printWarning)
}
