// Lines up the runs of one file, so that each case has a result on every platform.
import { createIdentifier, hideScratchPaths } from './identity.js'
import type { CaseResult, ReportCase, ReportFile, RunResult } from './model.js'

export interface NamedResult extends CaseResult {
  name: string
}

export interface FinishedRun {
  run: RunResult
  cases: NamedResult[]
  /** How many cases it announced. The report does not keep this. */
  planned?: number
}

/** `runs` is keyed by platform, in the report's order. */
export function assembleFile(runs: ReadonlyMap<string, FinishedRun>): Pick<ReportFile, 'runs' | 'cases'> {
  const columns = [...runs]
  const cases = alignCases(columns.map(([, finished]) => finished)).map(({ name, seen }): ReportCase => {
    const results: ReportCase['results'] = {}
    columns.forEach(([platform, { run }], column) => {
      results[platform] = seen[column] ?? explainAbsence(run)
    })
    return { name, results }
  })
  return { runs: Object.fromEntries(columns.map(([platform, { run }]) => [platform, run])), cases }
}

export interface CasePair {
  name: string
  before: CaseResult
  after: CaseResult
}

/** Lines two runs of a file up as if they were platforms, so that each case has a result in both. */
export function pairCases(before: FinishedRun, after: FinishedRun): CasePair[] {
  const { cases } = assembleFile(new Map(Object.entries({ before, after })))
  return cases.map(({ name, results }) => ({ name, ...(results as Omit<CasePair, 'name'>) }))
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
  const split = new Map(
    Object.entries(runs).map(([platform, run]): [string, FinishedRun] => [platform, { run, cases: [] }]),
  )
  for (const { name, results } of cases) {
    const all = Object.keys(results)
    const printed = all.filter(platform => !isFilledIn(results[platform] as CaseResult, runs[platform]))
    // A row that no run printed would be lost.
    for (const platform of printed.length > 0 ? printed : all)
      split.get(platform)?.cases.push(nameResult(name, results[platform] as CaseResult))
  }
  return split
}

/** Whether a result says only what its run says. */
export function isFilledIn({ status, reason }: CaseResult, run: RunResult | undefined): boolean {
  return status === 'missing' || (status === 'skip' && run?.status === 'skip' && reason === run.reason)
}

interface Row {
  name: string
  /** By column. */
  seen: (CaseResult | undefined)[]
  next?: Row
}

/** A case that only some platforms print goes after the case that it follows there. */
function alignCases(runs: readonly FinishedRun[]): Row[] {
  // With nothing to line up, a large file is spared the tables.
  if (runs.length === 1)
    return runs[0]?.cases.map(({ name, ...result }) => ({ name: hideScratchPaths(name), seen: [result] })) ?? []
  const head: Row = { name: '', seen: [] }
  const rowsByIdentity = new Map<string, Row>()
  for (const [column, { cases }] of runs.entries()) {
    const identify = createIdentifier()
    let previous = head
    for (const { name: given, ...result } of cases) {
      const { name, key: identity } = identify(given)
      let row = rowsByIdentity.get(identity)
      if (!row) {
        row = { name, seen: [], next: previous.next }
        previous.next = row
        rowsByIdentity.set(identity, row)
      }
      row.seen[column] = result
      previous = row
    }
  }
  const rows: Row[] = []
  // Where platforms print in different orders, the second of a name may have landed above the first,
  // and would be taken for it.
  const identify = createIdentifier()
  for (let row = head.next; row; row = row.next) rows.push(rowsByIdentity.get(identify(row.name).key) ?? row)
  return rows
}

/** A result may have fields that we do not know, and one called "name" must not win. */
function nameResult(name: string, result: CaseResult): NamedResult {
  const named = { name, ...result }
  named.name = name
  return named
}
