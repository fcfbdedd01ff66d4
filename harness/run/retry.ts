// Runs a broken file again, and records it as flaky if it then passes.
import { renameSync } from 'node:fs'
import { join } from 'node:path'
import { pairCases, type FinishedRun } from '../../reports/assemble.js'
import { createIdentifier } from '../../reports/identity.js'
import { isBroken, passes, wasRun, type FailedAttempt } from '../../reports/model.js'
import { skipsTheRest } from '../../reports/questions.js'
import type { TestFile } from '../adapters/test-file.js'
import type { Platform } from '../platform/platform.js'
import { runFile, type RunContext } from './run-file.js'

// bats prints these as cases only when they fail.
const failedHook = /^(?:setup|teardown)_(?:file failed|suite)$/

/** Undefined when the run was interrupted. `onRetry` gets each attempt that is followed by another, and its number. */
export async function runWithRetries(
  file: TestFile,
  platform: Platform,
  context: RunContext,
  onRetry: (failed: FinishedRun, attempt: number) => void,
): Promise<FinishedRun | undefined> {
  const failures: FinishedRun[] = []
  let latest = await runFile(file, platform, context)
  const mayRetry = (): boolean =>
    failures.length < (file.settings.retries ?? 0) && !context.signal.aborted && !platform.remote?.connection.loss
  while (latest && isBroken(latest.run.status) && mayRetry()) {
    failures.push(latest)
    setLogAside(latest, failures.length, context.out)
    onRetry(latest, failures.length)
    latest = await runFile(file, platform, context)
  }
  if (!latest || failures.length === 0 || isBroken(latest.run.status)) return latest
  const retry = latest
  return failures.findLast(failure => !isOvercome(failure, retry)) ?? markFlaky(retry, failures)
}

/** Whether the retry passed what broke. To skip it, expect it to fail or leave it out shows nothing. */
function isOvercome(failure: FinishedRun, retry: FinishedRun): boolean {
  if (retry.run.status === 'skip') return false
  const cases = failure.cases.filter(({ name }) => !failedHook.test(name))
  const failed = pairCases({ ...failure, cases }, retry).filter(({ before }) => before.status === 'fail')
  if (!failed.every(({ after }) => passes(after.status))) return false
  if (retry.cases.length < Math.max(cases.length, failure.planned ?? 0)) return false
  const namesItsCause = failure.run.status === 'fail' && failed.length > 0
  if (namesItsCause) return true
  // A crash or a hang names no case. It happened in the first that printed no result.
  const suspect = retry.cases[cases.length]
  return suspect ? wasRun(suspect.status) : !skipsTheRest(retry.run)
}

function setLogAside({ run }: FinishedRun, attempt: number, out: string): void {
  if (run.log === undefined) return
  const kept = run.log.replace(/\.log$/, `.attempt-${attempt}.log`)
  try {
    renameSync(join(out, run.log), join(out, kept))
    run.log = kept
  } catch {
    // A test may have cleaned the output folder away. That costs a log, and not the results.
    delete run.log
  }
}

function markFlaky(passed: FinishedRun, failures: readonly FinishedRun[]): FinishedRun {
  const changed = new Set(failures.flatMap(failure => listChangedCases(failure, passed)))
  const identify = createIdentifier()
  return {
    run: { ...passed.run, flaky: { attempts: failures.length + 1, failures: failures.map(summarizeAttempt) } },
    cases: passed.cases.map(result => (changed.has(identify(result.name).key) ? { ...result, flaky: true } : result)),
  }
}

/** The cases that a crash kept from running are not to blame for it. */
function listChangedCases(failure: FinishedRun, passed: FinishedRun): string[] {
  const identify = createIdentifier()
  return pairCases(failure, passed).flatMap(({ name, before, after }) => {
    const { key } = identify(name)
    return before.status === 'missing' || before.status === after.status ? [] : [key]
  })
}

function summarizeAttempt({ run: { status, ms, reason, log, output: runOutput }, cases }: FinishedRun): FailedAttempt {
  const first = cases.find(result => result.status === 'fail')
  const output = first?.output ?? runOutput
  return {
    status,
    ms,
    ...(first && { case: first.name }),
    ...(reason && { reason }),
    ...(output && { output }),
    ...(log && { log }),
  }
}
