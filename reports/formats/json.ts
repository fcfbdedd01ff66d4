// The report itself. reports/report.schema.json describes it.
import type { Report } from '../model.js'

export function formatJson(report: Report): string {
  // JSON lets these stand bare, and a terminal or a CI runner would act on them.
  return `${JSON.stringify(report).replace(/[\x7f-\x9f]|(?<=##)\[/g, character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`
}
