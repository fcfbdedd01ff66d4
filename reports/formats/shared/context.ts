// What a format may want to know that is not in the report.
import type { Report } from '../../model.js'
import type { Style } from './style.js'

export interface FormatContext {
  style: Style
  /** A run's `log` as the reader can open it, or undefined if it is not at hand. */
  locateLog: (log: string) => string | undefined
  /** The end of that log, likewise. */
  readLog: (log: string) => string | undefined
  /** The command that runs a file again, or undefined for a platform that was imported. */
  repeatCommand: (path: string, platform: string) => string | undefined
  /** Prerequisites that are spelt right, for suggestions. */
  knownPrereqs: readonly string[]
}

/** The text ends with a newline, unless it is empty. */
export type Format = (report: Report, context: FormatContext) => string
