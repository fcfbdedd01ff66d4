// What the runner tells its listeners. It prints nothing itself.
import type { FinishedRun } from '../../reports/assemble.js'
import type { ReportPlatform, SuiteKind } from '../../reports/model.js'

/** Later releases may add types, so a listener should pass over those it does not know. */
export type RunEvent =
  | {
      type: 'start'
      platforms: ReportPlatform[]
      files: { path: string; kind: SuiteKind }[]
      runs: number
      root: string
      out: string
    }
  | { type: 'file-start'; path: string; platform: string }
  | ({ type: 'file-retry'; path: string; platform: string; attempt: number } & FinishedRun)
  | ({ type: 'file-end'; path: string; platform: string } & FinishedRun)
  | { type: 'note'; message: string }
