// Turns what was saved of one test file's run into a result.
import { basename } from 'node:path'
import type { FinishedRun } from '../../reports/assemble.js'
import { isBroken, isCrash, type RunResult, type SuiteKind } from '../../reports/model.js'
import { ExitReader } from '../adapters/exit-reader.js'
import { readOutput, type Reading } from '../tap/reader.js'
import type { Ending } from '../tap/verdict.js'
import { isBatsLog } from './bats-log.js'
import type { Notes } from './notes.js'
import type { Recording } from './recording.js'
import { isVerboseLog, siftVerboseLog } from './verbose-log.js'

const gitsClosingLine = /^# (?:passed all|failed \d+ among) .*test\(s\)/m
const ownClosingNote = /^# shport: (error|timeout): (.*)(?:\n#.*)*\s*(?![^])/m

export function readRecording(
  recording: Recording,
  kind: SuiteKind | undefined,
  notes: Notes,
  testPath: string,
): FinishedRun {
  const { source, ending, fault, doubt, guessed, ms = 0 } = recording
  const { run, cases } = recording.finished ?? readTap(recording.tap ?? '', ending, kind, testPath)
  const doubtIfSound = isBroken(run.status) ? undefined : doubt
  const objection = run.status === 'error' ? undefined : (fault ?? doubtIfSound)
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
  if (output && isCrash(run)) run.output = output
  return { run, cases }
}

function readByStatus(output: string, ending: Ending, testPath: string): Reading {
  const reader = new ExitReader(basename(testPath))
  reader.write(Buffer.from(output))
  return reader.end(ending, undefined)
}

/** Only for the grammar. Our library closes as Git's does, but escapes "#" in a title. */
function guessKind(text: string, testPath: string): SuiteKind | undefined {
  if (testPath.endsWith('.bats')) return 'bats'
  if (gitsClosingLine.test(text) || isVerboseLog(text)) {
    return /^(?:not )?ok .*\\#/m.test(text) ? 'shport' : 'git-fork'
  }
  return isBatsLog(text) ? 'bats' : undefined
}

/** "shport run" ends a log with what the output alone does not show. */
function readOwnNote(text: string): Pick<RunResult, 'status' | 'reason'> | undefined {
  const [, status, reason] = ownClosingNote.exec(text.slice(-10_000)) ?? []
  return status === 'error' || status === 'timeout' ? { status, reason } : undefined
}
