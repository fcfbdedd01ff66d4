// Tells what each input is, and hands it to its reader.
import { basename } from 'node:path'
import { refuse } from '../../base/usage-error.js'
import { decode, decodeText } from '../../base/decode.js'
import { readOutput } from '../tap/reader.js'
import { splitAutomakeLog } from './automake-transcript.js'
import { AutomakeFiles } from './automake.js'
import { readPrettyBatsLog } from './bats-log.js'
import { cleanLog } from './clean.js'
import type { Input, Text } from './inputs.js'
import { readJunit } from './junit.js'
import { checkLogSize } from './limits.js'
import { exitFileOf, guessTestName, isLogName, withoutLogEnding } from './log-names.js'
import { splitMakeLog } from './make-log.js'
import type { Notes } from './notes.js'
import { listArchivedTests } from './prove-archive.js'
import { splitProveLog } from './prove-log.js'
import type { Recording } from './recording.js'
import { hasResults } from './result-lines.js'
import type { Transcript } from './transcript.js'
import { isVerboseLog } from './verbose-log.js'

const sideFile = /\.(?:exit|counts)$/
const configureLogStart = 'This file contains any messages produced by compilers'
const xmlStart = /^\s*<(?:\?xml|!--|!DOCTYPE|testsuites?[\s>/])/

export function recogniseInputs(inputs: readonly Input[], encoding: string | undefined, notes: Notes): Recording[] {
  const unread = new Map(inputs.map(input => [input.path, input]))
  const recordings: Recording[][] = []

  for (const index of inputs.filter(({ path }) => basename(path) === 'meta.yml')) {
    const tests = listArchivedTests(index)
    if (tests) unread.delete(index.path)
    if (tests && decode(index.bytes).guessed) notes.add('guessedEncoding', index.label)
    for (const { path, ...test } of tests ?? []) {
      const log = unread.get(path)
      unread.delete(path)
      const { text, guessed } = log ? readText(log, encoding) : { text: '', guessed: false }
      recordings.push([
        {
          ...test,
          source: log?.label ?? index.label,
          tap: text,
          guessed,
          ...(!log && { fault: 'its log is missing from the archive' }),
        },
      ])
    }
  }

  const logs = [...unread.values()].filter(({ path }) => !sideFile.test(path))
  const automake = new AutomakeFiles(unread, input => readText(input, encoding))
  for (const log of logs) {
    const { text, guessed } = readText(log, encoding)
    if (mayBeLog(log, text) && automake.take(log, { text, guessed })) continue
    recordings.push(
      readLog(log, text, unread.get(exitFileOf(log.path)), notes).map(recording => ({ ...recording, guessed })),
    )
  }
  recordings.push(automake.listRecordings(notes))

  const stems = new Set(logs.map(({ path }) => withoutLogEnding(path)))
  const orphans = [...unread.values()].filter(
    ({ path }) => sideFile.test(path) && !stems.has(path.replace(sideFile, '')),
  )
  const counts = orphans.find(({ path }) => path.endsWith('.counts'))
  if (counts && recordings.flat().length === 0) {
    throw refuse(
      `${counts.label} holds only totals, and there is no .out log beside it. Run the tests again with --tee or --verbose-log, as in: make GIT_TEST_OPTS=--tee`,
    )
  }
  const failures = new Map<string, Recording>()
  for (const orphan of orphans) {
    const logPath = orphan.path.replace(sideFile, '')
    const name = guessTestName(logPath, orphan.member?.replace(sideFile, ''))
    if (showsFailure(orphan))
      failures.set(logPath, {
        name,
        logPath,
        source: orphan.label,
        fault: `${basename(orphan.path)} shows a failure, and its log is missing`,
      })
    else notes.add('noLog', orphan.label)
  }
  return [...recordings.flat(), ...failures.values()]
}

/** Not a script or a hidden file, nor the log of several tests, one of which may quote Automake. */
function mayBeLog({ path, member }: Input, text: string): boolean {
  if (member !== undefined && basename(path).startsWith('.')) return false
  return path.endsWith('.trs') || ((isLogName(path) || member === undefined) && !/^Files=\d+, Tests=/m.test(text))
}

/** By an exit status, or by Git's totals. */
function showsFailure({ bytes }: Input): boolean {
  const text = decodeText(bytes.subarray(0, 1000)).trim()
  return /^(?!77$)[1-9]\d*$/.test(text) || /^failed [1-9]/m.test(text)
}

function readText({ bytes, label }: Input, encoding: string | undefined): Text {
  checkLogSize(bytes.length, label)
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1]
  const { text, guessed } = decode(bytes, { given: encoding, declared })
  return { text: xmlStart.test(text) ? text : cleanLog(text), guessed }
}

function readLog(input: Input, text: string, exitFile: Input | undefined, notes: Notes): Recording[] {
  const { label, path, member } = input
  const passOver = (why: string): Recording[] => {
    if (member === undefined) throw refuse(`${label} ${why}`)
    notes.add('notResults', label)
    return []
  }
  if (member !== undefined && basename(path).startsWith('.')) return passOver('is hidden.')
  if (xmlStart.test(text))
    return readJunit(text, label, notes) ?? passOver('is XML, but not JUnit: it has no <testsuite>.')
  if (/\.xml$/i.test(path) && !hasResults(text))
    throw refuse(`${label} is ${text.trim() ? 'not XML' : 'empty'}. Did the run that wrote it finish?`)
  if (/^\s*\{\s*"format":/.test(text)) return passOver('is a report already. Give it to "shport merge".')
  if (text.startsWith(configureLogStart)) return passOver("is configure's log.")
  if (text.startsWith('#!') && !isLogName(path)) return passOver('is a script. Import the log of what it printed.')

  const asOneLog = (tap: string): Recording => ({
    name: guessTestName(path, member),
    logPath: withoutLogEnding(path),
    source: label,
    tap,
  })
  const pretty = readPrettyBatsLog(text, { ...asOneLog(text), ...(exitFile && readExitFile(exitFile)) })
  if (pretty) return pretty
  const ofAutomake = exitFile && hasResults(text) ? undefined : splitAutomakeLog(text, label)
  const transcript = splitProveLog(text, label) ?? splitMakeLog(text, label) ?? ofAutomake
  if (ofAutomake && transcript !== ofAutomake) notes.add('notResults', `Automake's lines in ${label}`)
  if (transcript && !isQuoted(transcript, text, exitFile)) {
    if (transcript.refusal) throw refuse(transcript.refusal)
    if (transcript.warning) notes.add(transcript.warning, label)
    if (exitFile) notes.add('notResults', exitFile.label)
    return [...(hasResults(transcript.preamble) ? [asOneLog(transcript.preamble)] : []), ...transcript.recordings]
  }
  if (exitFile) return [{ ...asOneLog(text), ...readExitFile(exitFile) }]
  // A log with no results is that of a file that crashed at once.
  return hasResults(text) || isLogName(path)
    ? [asOneLog(text)]
    : passOver(text.trim() ? 'has no TAP and no JUnit XML in it.' : 'is empty.')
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
