// What was saved of one test file's run, and how that becomes a result.
import { basename } from 'node:path'
import type { FinishedRun } from '../../reports/assemble.js'
import { isBroken, type RunResult, type SuiteKind } from '../../reports/model.js'
import { ExitReader } from '../adapters/exit.js'
import { readOutput, type Reading } from '../tap/reader.js'
import type { Ending } from '../tap/verdict.js'
import { isBatsLog } from './bats-log.js'
import type { Notes } from './notes.js'
import { isVerboseLog, siftVerboseLog } from './verbose-log.js'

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

export function readRecording(
  recording: Recording,
  kind: SuiteKind | undefined,
  notes: Notes,
  testPath: string,
): FinishedRun {
  const { source, ending, fault, doubt, guessed, ms = 0 } = recording
  const { run, cases } = recording.finished ?? readTap(recording.tap ?? '', ending, kind, testPath)
  const objection = run.status === 'error' ? undefined : (fault ?? (isBroken(run.status) ? undefined : doubt))
  const verdict = objection
    ? { status: 'error' as const, reason: objection }
    : { ...run, ...(fault && { reason: fault }) }
  if (!recording.finished && !ending && !isBroken(verdict.status)) notes.add('noExitStatus', source)
  if (guessed && /\P{ASCII}/u.test(JSON.stringify([recording.name, run, cases]))) notes.add('guessedEncoding', source)
  return { run: { ...verdict, ms: Number.isFinite(ms) && ms > 0 ? Math.round(ms) : 0, ...ending }, cases }
}

function readTap(text: string, ending: Ending | undefined, kind: SuiteKind | undefined, testPath: string): FinishedRun {
  const tap = isVerboseLog(text) ? siftVerboseLog(text) : text
  const likelyKind = kind ?? guessKind(text, testPath)
  const { cases, output, ...verdict } =
    kind === 'exit' && ending
      ? readByStatus(tap, ending, testPath)
      : readOutput(tap, ending ?? { exit: 0 }, likelyKind, testPath)
  const run: RunResult = { ...(readOwnNote(text) ?? verdict), ms: 0 }
  return { run: { ...run, ...(output && run.status !== 'fail' && isBroken(run.status) && { output }) }, cases }
}

function readByStatus(output: string, ending: Ending, testPath: string): Reading {
  const reader = new ExitReader(basename(testPath))
  reader.write(Buffer.from(output))
  return reader.end(ending, undefined)
}

/** Only for the grammar. Our library closes as Git's does, but escapes "#" in a title. */
function guessKind(text: string, testPath: string): SuiteKind | undefined {
  if (testPath.endsWith('.bats')) return 'bats'
  if (/^# (?:passed all|failed \d+ among) .*test\(s\)/m.test(text) || isVerboseLog(text)) {
    return /^(?:not )?ok .*\\#/m.test(text) ? 'shport' : 'git-fork'
  }
  return isBatsLog(text) ? 'bats' : undefined
}

/** "shport run" ends a log with what the output alone does not show. */
function readOwnNote(text: string): Pick<RunResult, 'status' | 'reason'> | undefined {
  const [, status, reason] = /^# shport: (error|timeout): (.*)(?:\n#.*)*\s*(?![^])/m.exec(text.slice(-10_000)) ?? []
  return status === 'error' || status === 'timeout' ? { status, reason } : undefined
}
