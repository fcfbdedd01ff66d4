// What was saved of one test file's run.
import type { FinishedRun } from '../../reports/assemble.js'
import type { SuiteKind } from '../../reports/model.js'
import type { Ending } from '../tap/verdict.js'

export interface Recording {
  /** The test file, as far as the log tells. */
  name: string
  /** Where `name` is only a guess from the log's own path: all of that, less its ending. */
  logPath?: string
  /** Where it was found, as messages name it. */
  source: string
  /** Where the log itself shows it. */
  kind?: SuiteKind
  /** The log that it shares with others. Several of one file there are parts of one run. */
  document?: string
  /** Its output, or else its results. */
  tap?: string
  finished?: FinishedRun
  ending?: Ending
  ms?: number
  /** Why it is an error, whatever its cases say. */
  fault?: string
  /** Why it is an error if its cases show nothing wrong. */
  doubt?: string
  /** Its code page was guessed. */
  guessed?: boolean
  platform?: { name: string; simulated: boolean }
}
