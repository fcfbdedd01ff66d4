// The report itself. reports/report.schema.json describes it.
import type { Report } from '../model.js'

export function formatJson(report: Report): string {
  return `${toInertJson(report)}\n`
}

/** JSON lets some text stand bare that a terminal or a CI runner would act on. */
export function toInertJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(/[\x7f-\x9f]|#(?=#(?:vso)?\[)/g, character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
}
