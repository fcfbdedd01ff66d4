// Lines up the runs of one file, so that each case has a result on every platform.
import { createIdentifier } from './identity.js'
import type { CaseResult, ReportCase, ReportFile, RunResult } from './model.js'

export interface NamedResult extends CaseResult {
  name: string
}

export interface FinishedRun {
  run: RunResult
  cases: NamedResult[]
}

/** `runs` is keyed by platform, in the report's order. */
export function assembleFile(runs: ReadonlyMap<string, FinishedRun>): Pick<ReportFile, 'runs' | 'cases'> {
  const cases = alignCases(runs).map(({ name, seen }): ReportCase => ({
    name,
    results: Object.fromEntries([...runs].map(([platform, { run }]) => [platform, seen.get(platform) ?? explainAbsence(run)])),
  }))
  return { runs: Object.fromEntries([...runs].map(([platform, { run }]) => [platform, run])), cases }
}

interface Row {
  name: string
  seen: Map<string, CaseResult>
  next?: Row
}

/** A case that only some platforms print goes after the case that it follows there. */
function alignCases(runs: ReadonlyMap<string, FinishedRun>): Row[] {
  const head: Row = { name: '', seen: new Map() }
  const rowsByIdentity = new Map<string, Row>()
  for (const [platform, { cases }] of runs) {
    const identify = createIdentifier()
    let previous = head
    for (const { name: given, ...result } of cases) {
      const { name, key: identity } = identify(given)
      let row = rowsByIdentity.get(identity)
      if (!row) {
        row = { name, seen: new Map(), next: previous.next }
        previous.next = row
        rowsByIdentity.set(identity, row)
      }
      row.seen.set(platform, result)
      previous = row
    }
  }
  const rows: Row[] = []
  for (let row = head.next; row; row = row.next) rows.push(row)
  return rows
}

/** The result of a case that a run did not print. */
export function explainAbsence({ status, reason, missing }: RunResult): CaseResult {
  if (status === 'skip') return { status: 'skip', reason, missing: missing ?? [] }
  // A run that passes has a reason only when it skipped the rest of its file.
  if (status === 'pass' && reason !== undefined) return { status: 'missing', reason, missing }
  return { status: 'missing' }
}

/** Undoes assembleFile: each run gets the cases that it printed. */
export function splitFile({ runs, cases }: ReportFile): Map<string, FinishedRun> {
  const split = new Map(Object.entries(runs).map(([platform, run]): [string, FinishedRun] => [platform, { run, cases: [] }]))
  for (const { name, results } of cases) {
    const all = Object.entries(results)
    const printed = all.filter(([platform, result]) => !isFilledIn(result, runs[platform]))
    // A row that no run printed would be lost.
    for (const [platform, result] of printed.length > 0 ? printed : all) split.get(platform)?.cases.push({ name, ...result })
  }
  return split
}

/** Whether a result says only what its run says. */
export function isFilledIn({ status, reason }: CaseResult, run: RunResult | undefined): boolean {
  return status === 'missing' || (status === 'skip' && run?.status === 'skip' && reason === run.reason)
}
