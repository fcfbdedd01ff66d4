// Runs one file on one platform, and reads what happened.
import type { FinishedRun } from '../../reports/assemble.js'
import { isBroken, type RunResult } from '../../reports/model.js'
import { outputPipeVariable } from '../../shims/wrapper/record.js'
import type { Reader } from '../adapters/adapter.js'
import { attachCapturedOutput } from '../adapters/captured-output.js'
import { LaunchError } from '../adapters/launch-error.js'
import type { TestFile } from '../adapters/test-file.js'
import type { Project } from '../config/load.js'
import { locateFailures } from '../shell/titles.js'
import { skipWhatIsNotSimulated, type Evidence } from '../diagnose/not-simulated.js'
import { OutputMarks } from '../diagnose/output-marks.js'
import { markPolyfills } from '../diagnose/polyfills.js'
import { findFiredQuirks } from '../diagnose/quirks.js'
import { readShimLog } from '../diagnose/shim-log.js'
import { suspectUutils } from '../diagnose/uutils.js'
import type { Platform } from '../platform/platform.js'
import { listUutilsTools } from '../platform/uutils-layer.js'
import { blameSkip } from '../prereqs/skip-guards.js'
import { listAnswers, readTrace } from '../prereqs/trace.js'
import { LineSplitter } from '../tap/lines.js'
import { OutputReader } from '../tap/reader.js'
import { Tail } from '../tap/tail.js'
import type { Verdict } from '../tap/verdict.js'
import type { Workspace } from '../host/workspace.js'
import { prepareLaunch } from './launch.js'
import { Log } from '../results/log.js'
import { runOn } from '../platform/run-on.js'
import { redact } from './redact.js'
import { releaseScratch, takeScratch } from './scratch.js'

export interface RunContext {
  project: Project
  workspace: Workspace
  out: string
  signal: AbortSignal
}

export const defaultLimitSeconds = 900

/** Undefined when the run was interrupted. */
export async function runFile(
  file: TestFile,
  platform: Platform,
  context: RunContext,
): Promise<FinishedRun | undefined> {
  const log = new Log(context.out, platform.plan.name, file.path)
  const scratch = takeScratch(context.workspace)
  try {
    const finished = await observe(file, platform, context, scratch, log).catch((error: unknown): FinishedRun => {
      if (!(error instanceof LaunchError)) throw error
      return { run: { status: 'error', ms: 0, reason: error.message }, cases: [] }
    })
    if (!finished) return undefined
    const { run } = finished
    if (isBroken(run.status) && run.reason) log.note(`${run.status}: ${run.reason}`)
    run.log = log.path
    return finished
  } finally {
    log.close()
    releaseScratch(scratch, context.workspace)
  }
}

async function observe(
  file: TestFile,
  platform: Platform,
  { project, workspace, signal }: RunContext,
  scratch: string,
  log: Log,
): Promise<FinishedRun | undefined> {
  const launch = prepareLaunch(file, platform, project, workspace, scratch)
  const { command, cwd, env, cleanUp, tracePath, quirkLogPath } = launch
  const limitSeconds = file.settings.timeout ?? defaultLimitSeconds
  const reader: Reader = launch.reader ?? new OutputReader(file.kind, file.absolutePath)
  const errors = new Tail()
  const errorLines = new LineSplitter(line => errors.add(line))
  const readStdout = (chunk: Buffer): void => {
    log.write(chunk)
    reader.write(chunk)
  }
  const marks = platform.plan.target && new OutputMarks(readStdout, () => reader.count ?? 0)
  const onStdout = marks ? (chunk: Buffer) => marks.write(chunk) : readStdout
  const onStderr = (chunk: Buffer): void => {
    log.write(chunk)
    errorLines.write(chunk)
  }
  const pipeVariable = marks && outputPipeVariable
  const { ms, stopped, startError, fault, ...ending } = await runOn(
    platform,
    { command, cwd, env, scratch, limitSeconds, signal, pipeVariable, onStdout, onStderr },
    workspace,
  ).finally(cleanUp)
  if (startError) throw new LaunchError(`it could not start: ${startError}`)
  if (stopped === 'interrupt') return undefined
  if (fault && ms === 0) throw new LaunchError(fault)
  errorLines.end()

  const { cases, output: lastWords, ...ownVerdict } = reader.end(ending, errors.read())
  const cutShort: Verdict | undefined = fault
    ? { status: 'error', reason: fault }
    : stopped && describeTimeout(limitSeconds)
  const { status, ...explanation } = cutShort ?? ownVerdict
  // An object that starts with a spread and then grows would cost V8 new hidden classes for each file.
  const run: RunResult = { status, ...explanation, ms, ...ending }
  if (isBroken(status)) {
    locateFailures(cases, file.absolutePath)
    const lastCaseOutput = attachCapturedOutput(cases, scratch, log)
    const parts = status === 'fail' ? [errors.read()] : [lastCaseOutput, lastWords, errors.read()]
    const output = parts.filter(Boolean).join('\n')
    if (output) run.output = output
  }
  const finished = { run, cases, planned: reader.planned }
  addPrereqs(run, file, tracePath)
  // bats prints its results through a formatter, which lags behind its cases.
  const marked = reader.count === undefined || file.kind === 'bats' ? undefined : marks?.sightings
  const changes = addShimCalls(finished, { file, logged: readShimLog(quirkLogPath), marked }, platform, project.root)
  for (const change of changes) log.note(change)
  const place = platform.remote?.carrier.place ?? String
  redact(finished, env, { scratch: place(scratch), root: place(project.root) })
  return finished
}

function describeTimeout(limitSeconds: number): Verdict {
  return { status: 'timeout', reason: `it was stopped after ${limitSeconds} s; --timeout sets this limit` }
}

function addPrereqs(run: RunResult, file: TestFile, tracePath: string): void {
  const checks = readTrace(tracePath)
  if (checks) run.prereqs = listAnswers(checks)
  if (run.reason !== undefined && run.missing?.length === 0)
    run.missing = blameSkip(run.reason, file.skipGuards, checks?.at(-1))
}

/** Answers with a line about each result that it changed. */
function addShimCalls(
  { run, cases }: FinishedRun,
  evidence: Omit<Evidence, 'target'>,
  { plan, resolve }: Platform,
  root: string,
): string[] {
  const { target } = plan
  const sightings = evidence.logged
  markPolyfills({ run, cases }, sightings)
  const suspects = suspectUutils({ run, cases }, evidence.file, listUutilsTools(plan))
  if (suspects.length > 0) run.quirks = suspects
  if (!target) return []
  const changes = skipWhatIsNotSimulated({ run, cases }, { target, ...evidence })
  const quirks = findFiredQuirks(
    target,
    { sightings, cases, output: run.output, kind: evidence.file.kind },
    { roots: [root, resolve(plan.projectRoot)], test: evidence.file.absolutePath },
  )
  if (quirks.length > 0) run.quirks = [...suspects, ...quirks]
  return changes
}
