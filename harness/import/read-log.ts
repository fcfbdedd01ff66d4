// Tells one log's format by its text, and makes recordings of it.
import { basename } from 'node:path'
import { decodeText } from '../../base/decode.js'
import { refuse } from '../../base/usage-error.js'
import { readOutput } from '../tap/reader.js'
import { splitAutomakeLog } from './automake-transcript.js'
import { readPrettyBatsLog } from './bats-log.js'
import type { Input } from './input.js'
import { readJunit } from './junit.js'
import { guessTestName, isLogName, withoutLogEnding } from './log-names.js'
import { splitMakeLog } from './make-log.js'
import type { Notes } from './notes.js'
import { splitProveLog } from './prove-log.js'
import type { Recording } from './recording.js'
import { hasResults } from './result-lines.js'
import type { Transcript } from './transcript.js'
import { isVerboseLog } from './verbose-log.js'

const configureLogStart = 'This file contains any messages produced by compilers'
const xmlStart = /^\s*<(?:\?xml|!--|!DOCTYPE|testsuites?[\s>/])/
const reportStart = /^\s*\{\s*"format":/

export function isXml(text: string): boolean {
  return xmlStart.test(text)
}

export function readLog(input: Input, text: string, exitFile: Input | undefined, notes: Notes): Recording[] {
  const { label, path, member } = input
  const passOver = (why: string): Recording[] => {
    if (member === undefined) throw refuse(`${label} ${why}`)
    notes.add('notResults', label)
    return []
  }
  if (member !== undefined && basename(path).startsWith('.')) return passOver('is hidden.')
  if (isXml(text)) return readJunit(text, label, notes) ?? passOver('is XML, but not JUnit: it has no <testsuite>.')
  if (/\.xml$/i.test(path) && !hasResults(text))
    throw refuse(`${label} is ${text.trim() ? 'not XML' : 'empty'}. Did the run that wrote it finish?`)
  if (reportStart.test(text)) return passOver('is a report already. Give it to "shport merge".')
  if (text.startsWith(configureLogStart)) return passOver("is configure's log.")
  if (text.startsWith('#!') && !isLogName(path)) return passOver('is a script. Import the log of what it printed.')

  const saved = { ...asOneLog(input, text), ...(exitFile && readExitFile(exitFile)) }
  const parts = readPrettyBatsLog(text, saved) ?? readTranscript(input, text, exitFile, notes)
  if (parts) return parts
  // A log with no results is that of a file that crashed at once.
  if (exitFile || hasResults(text) || isLogName(path)) return [saved]
  return passOver(text.trim() ? 'has no TAP and no JUnit XML in it.' : 'is empty.')
}

function asOneLog({ path, member, label }: Input, tap: string): Recording {
  return { name: guessTestName(path, member), logPath: withoutLogEnding(path), source: label, tap }
}

/** Undefined unless it is what prove, make or Automake printed of several files. */
function readTranscript(
  input: Input,
  text: string,
  exitFile: Input | undefined,
  notes: Notes,
): Recording[] | undefined {
  const { label } = input
  const ofAutomake = exitFile && hasResults(text) ? undefined : splitAutomakeLog(text, label)
  const transcript = splitProveLog(text, label) ?? splitMakeLog(text, label) ?? ofAutomake
  if (ofAutomake && transcript !== ofAutomake) notes.add('notResults', `Automake's lines in ${label}`)
  if (!transcript || isQuoted(transcript, text, exitFile)) return undefined
  const { preamble, recordings, warning, refusal } = transcript
  if (refusal) throw refuse(refusal)
  if (warning) notes.add(warning, label)
  if (exitFile) notes.add('notResults', exitFile.label)
  return hasResults(preamble) ? [asOneLog(input, preamble), ...recordings] : recordings
}

/** A test may run prove or make itself, and print what that prints. */
function isQuoted({ preamble }: Transcript, text: string, exitFile: Input | undefined): boolean {
  return (
    isVerboseLog(preamble) ||
    (hasResults(preamble) && (exitFile !== undefined || readOutput(text, { exit: 0 }).status !== 'error'))
  )
}

function readExitFile({ bytes, label }: Input): Pick<Recording, 'ending' | 'fault'> {
  const status = decodeText(bytes.subarray(0, 100)).trim()
  return /^\d{1,3}$/.test(status)
    ? { ending: { exit: Number(status) } }
    : { fault: `${basename(label)} holds no exit status` }
}
