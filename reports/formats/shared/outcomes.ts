// The matrix as flat lists, for the formats that have no place for a run apart from its cases.
import type { FailureGroup } from '../../failure-groups.js'
import { explainFlakiness } from '../../flaky.js'
import {
  isBroken,
  type CaseStatus,
  type Explanation,
  type Flakiness,
  type Report,
  type ReportCase,
  type ReportFile,
  type ReportPlatform,
  type RunResult,
  type RunStatus,
} from '../../model.js'
import { skipsTheRest } from '../../questions.js'

/** One file on one platform. */
export interface Cell {
  file: ReportFile
  platform: ReportPlatform
  run: RunResult
}

export interface FlakyCell extends Cell {
  flaky: Flakiness
}

export interface Outcome extends Explanation {
  /** Undefined for the result of the file itself. */
  name?: string
  row?: ReportCase
  status: CaseStatus | RunStatus
  line?: number
  /** For what passed only on a retry: how that went. */
  flakiness?: string
}

export const wholeFile = '(whole file)'

export function listCells({ files, platforms }: Report): Cell[] {
  return files.flatMap(file =>
    platforms.flatMap(platform => {
      const run = file.runs[platform.name]
      return run ? [{ file, platform, run }] : []
    }),
  )
}

/** Each case, and then the file itself if its cases do not tell how it ended. */
export function listOutcomes({ file, platform, run }: Cell): Outcome[] {
  const outcomes: Outcome[] = []
  const flakiness = run.flaky && explainFlakiness(run.flaky)
  for (const row of file.cases) {
    const { name, results } = row
    const result = results[platform.name]
    if (!result) continue
    const { status, reason, missing, output, polyfills, line } = result
    outcomes.push({ name, row, status, reason, missing, output, polyfills, line, flakiness: result.flaky && flakiness })
  }
  if (!isToldByCases(run, outcomes)) {
    const { reason, missing, output, polyfills } = run
    outcomes.push({ status: skipsTheRest(run) ? 'skip' : run.status, reason, missing, output, polyfills, flakiness })
  }
  return outcomes
}

export function isFailure({ status }: Outcome): boolean {
  return isBroken(status)
}

export function listFlakyCells(report: Report): FlakyCell[] {
  return listCells(report).flatMap(cell => (cell.run.flaky ? [{ ...cell, flaky: cell.run.flaky }] : []))
}

/** Of the run that speaks for the group. */
export function listGroupedFailures(group: FailureGroup): Outcome[] {
  const rows = new Set(group.rows)
  return listOutcomes(group).filter(({ row }) => (row ? rows.has(row) : group.hasEnding))
}

/** Why it did not simply pass, in words that stand alone. */
export function explainOutcome({ status, reason, missing = [] }: Outcome): string {
  const given = reason || (missing.length > 0 ? `missing ${missing.join(',')}` : '')
  if (status === 'skip') return given || 'no reason given'
  return [statusWords[status], given].filter(Boolean).join(': ')
}

const statusWords = {
  pass: '',
  fail: 'failed',
  error: 'error',
  timeout: 'timeout',
  todo: 'known breakage',
  fixed: 'known breakage vanished',
  missing: 'not reached',
} as const

function isToldByCases(run: RunResult, cases: readonly Outcome[]): boolean {
  if (run.flaky && !cases.some(({ flakiness }) => flakiness)) return false
  if (isBroken(run.status)) return run.status === 'fail' && cases.some(isFailure)
  if (run.status === 'skip') return cases.some(({ status }) => status === 'skip')
  return skipsTheRest(run) ? cases.some(({ status }) => status === 'missing') : cases.length > 0
}
