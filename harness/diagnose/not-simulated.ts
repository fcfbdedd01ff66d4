// Turns a failure that only shows a limit of the simulation into a skip that names the limit.
import type { FinishedRun, NamedResult } from '../../reports/assemble.js'
import { isBroken, wasRun, type Explanation, type RunResult } from '../../reports/model.js'
import { notSimulated, readDeclined } from '../../shims/not-simulated.js'
import type { Target } from '../../shims/systems/systems.js'
import { blameDeclined, findDeclinedIn } from './blame.js'
import { blameHostName, type TestSource } from './host-name.js'
import { readPolyfill } from './polyfills.js'
import { inferFromOutput } from './quirks.js'
import type { Sighting } from './shim-log.js'

export interface Evidence {
  file: TestSource
  target: Target
  logged: readonly Sighting[]
  /** The same calls, placed by where they came in the output. Only for a reader that keeps up with the script. */
  marked: readonly Sighting[] | undefined
}

const linesBeforeCrash = 5

/** Answers with a line for the log about each result that it changed. */
export function skipWhatIsNotSimulated({ run, cases }: FinishedRun, evidence: Evidence): string[] {
  if (!isBroken(run.status)) return []
  const calls = dropRoutine(placeCalls({ run, cases }, evidence), cases)
  const excuses = findExcuses({ run, cases }, calls, evidence)
  const notes = [...excuses].map(([{ name }, what]) => `"${name}" is skipped: ${notSimulated}${what}`)
  for (const [result, what] of excuses) skipCase(result, what)

  const stillFails = cases.some(({ status }) => status === 'fail')
  const crash = run.status === 'error' && !stillFails ? blameCrash({ run, cases }, calls, evidence) : undefined
  if (crash !== undefined) {
    settleRun(run, cases.some(({ status }) => wasRun(status)) ? 'pass' : 'skip', crash)
    return [...notes, `the rest is skipped: ${notSimulated}${crash}`]
  }
  if (run.status === 'fail' && excuses.size > 0 && !stillFails) {
    const [only] = isWholeFile(cases, evidence) ? excuses.values() : []
    settleRun(run, only === undefined ? 'pass' : 'skip', only)
  } else {
    mentionDeclined({ run, cases }, calls)
  }
  return notes
}

function placeCalls({ run, cases }: FinishedRun, evidence: Evidence): Sighting[] {
  const logged = evidence.logged.filter(sighting => !readPolyfill(sighting))
  if (logged.some(({ number }) => number > 0)) return logged
  if (cases.length === 1 && run.status === 'fail') return logged.map(call => ({ ...call, number: 1 }))
  return evidence.marked?.length ? [...evidence.marked] : logged
}

/** A difference that shows in every case, and lets one pass, is in the framework's own calls, as in bats's clock. */
function dropRoutine(calls: Sighting[], cases: readonly NamedResult[]): Sighting[] {
  if (!cases.some(({ status }) => status === 'pass')) return calls
  const shown = new Set(calls.map(({ id, number }) => `${number} ${id}`))
  const isRoutine = (id: string): boolean =>
    readDeclined(id) === undefined &&
    cases.every(({ status }, index) => !wasRun(status) || shown.has(`${index + 1} ${id}`))
  const routine = [...new Set(calls.map(({ id }) => id))].filter(isRoutine)
  return calls.filter(({ id }) => !routine.includes(id))
}

function findExcuses({ run, cases }: FinishedRun, calls: Sighting[], evidence: Evidence): Map<NamedResult, string> {
  const { target, file } = evidence
  const byCase = groupByCase(calls)
  const excuses = new Map<NamedResult, string>()
  for (const [index, result] of cases.entries()) {
    if (result.status !== 'fail' || showsDifference(result.output, target)) continue
    const own = byCase.get(index + 1) ?? guessCalls(result.output, byCase.get(0) ?? [])
    const what =
      blameDeclined([...own, ...findSplitDisk(result.output, target)]) ?? blameHostName(result.output, target, file)
    if (what !== undefined) excuses.set(result, what)
  }
  // A complaint on the file's standard error belongs to one of its failures, and nothing tells which.
  const isAllExcused = excuses.size === cases.filter(({ status }) => status === 'fail').length
  if (isAllExcused && run.status === 'fail' && showsDifference(run.output, target)) excuses.clear()
  return excuses
}

function groupByCase(calls: readonly Sighting[]): Map<number, Sighting[]> {
  const groups = new Map<number, Sighting[]>()
  for (const call of calls) {
    if (!groups.has(call.number)) groups.set(call.number, [])
    groups.get(call.number)?.push(call)
  }
  return groups
}

/** Of the calls that no case is known to have made, those that have left a message in this output. */
function guessCalls(output: string | undefined, unplaced: readonly Sighting[]): Sighting[] {
  const complaining = unplaced.filter(({ id }) => output?.includes(`${id.split('/')[0]}: `))
  return [...complaining.filter(({ id }) => readDeclined(id) === undefined), ...findDeclinedIn(output, unplaced)]
}

/** A layout's folders are separate mounts, and Linux makes no hard link between two. Any program may meet that. */
function findSplitDisk(output: string | undefined, { system }: Target): Sighting[] {
  const isMet = system.layout !== undefined && output?.includes('Invalid cross-device link')
  return isMet ? [{ id: `${notSimulated}a hard link between folders at the top`, number: 0 }] : []
}

/** Some differences leave no record, as when a tool is absent. */
function showsDifference(output: string | undefined, target: Target): boolean {
  return inferFromOutput(target, { sightings: [], cases: [], output }).length > 0
}

/** A script under "set -e" ends at the declined call, whose message is then among its last words. */
function blameCrash({ run, cases }: FinishedRun, calls: Sighting[], { target }: Evidence): string | undefined {
  if (run.exit === undefined || showsDifference(run.output, target)) return undefined
  const lastWords = run.output?.split('\n').slice(-linesBeforeCrash).join('\n')
  const lastPlaced = calls.findLastIndex(({ number }) => number > 0 && number <= cases.length)
  const sinceLastCase = calls.slice(lastPlaced + 1)
  if (findDeclinedIn(lastWords, sinceLastCase).length > 0) return blameDeclined(sinceLastCase)
  // bats reports a failed setup_file as a case, and runs no more.
  const last = cases.at(-1)
  return cases.length === 1 && last?.name === 'setup_file failed' ? readDeclined(last.reason ?? '') : undefined
}

function isWholeFile(cases: readonly NamedResult[], { file }: Evidence): boolean {
  return cases.length === 1 && ['exit', 'command', 'cram'].includes(file.kind)
}

function skipCase(result: NamedResult, what: string): void {
  Object.assign(result, { status: 'skip', ...explainSkip(what) })
  delete result.output
  delete result.line
}

function settleRun(run: RunResult, status: 'pass' | 'skip', what: string | undefined): void {
  run.status = status
  delete run.output
  if (what !== undefined) Object.assign(run, explainSkip(what))
}

function explainSkip(what: string): Explanation {
  return { reason: notSimulated + what, missing: [] }
}

/** A call that was declined may have left undone what a later case needs. */
function mentionDeclined({ run, cases }: FinishedRun, calls: readonly Sighting[]): void {
  const declined = calls.filter(({ id }) => readDeclined(id) !== undefined)
  const mention = (result: Explanation, number: number): void => {
    const last = declined.findLast(call => call.number <= number)
    if (!last) return
    const place = last.number === number ? 'in this case' : last.number === 0 ? 'in this file' : 'earlier in this file'
    const line = `shport: this may follow from a call ${place} that was ${last.id}`
    result.output = [result.output, line].filter(Boolean).join('\n')
  }
  for (const [index, result] of cases.entries()) if (result.status === 'fail') mention(result, index + 1)
  if (run.status !== 'fail') mention(run, Infinity)
}
