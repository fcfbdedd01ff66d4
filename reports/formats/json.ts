// The report itself. reports/report.schema.json describes it.
import { escapeCharacter } from '../escape-character.js'
import type { Report } from '../model.js'

// A terminal's control code, or the start of a CI runner's command.
const activeCharacter = /[\x7f-\x9f]|#(?=#(?:vso)?\[)/g

export function formatJson(report: Report): string {
  return `${toInertJson(report)}\n`
}

/** The same a file at a time, with the files last, so that a large report is never in memory as text. */
export function* formatJsonInPieces({ files, ...head }: Report): Generator<string> {
  yield `${toInertJson(head).slice(0, -1)},"files":[`
  for (const [index, file] of files.entries()) yield `${index > 0 ? ',' : ''}${toInertJson(file)}`
  yield ']}\n'
}

/** JSON lets some text stand bare that a terminal or a CI runner would act on. */
export function toInertJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(activeCharacter, escapeCharacter)
}
