// Tells what each input is, and hands it to its reader.
import { basename } from 'node:path'
import { refuse } from '../../base/usage-error.js'
import { decode, decodeText } from '../../base/decode.js'
import { AutomakeFiles } from './automake.js'
import { cleanLog } from './clean.js'
import type { Input, Text } from './input.js'
import { checkLogSize } from './limits.js'
import { exitFileOf, guessTestName, isLogName, withoutLogEnding } from './log-names.js'
import type { Notes } from './notes.js'
import { listArchivedTests } from './prove-archive.js'
import { isXml, readLog } from './read-log.js'
import type { Recording } from './recording.js'

const sideFile = /\.(?:exit|counts)$/
const declaredEncoding = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)/

export function recogniseInputs(inputs: readonly Input[], encoding: string | undefined, notes: Notes): Recording[] {
  const unread = new Map(inputs.map(input => [input.path, input]))
  const indexes = inputs.filter(({ path }) => basename(path) === 'meta.yml')
  const recordings = indexes.map(index => takeProveArchive(index, unread, encoding, notes))

  const logs = [...unread.values()].filter(({ path }) => !sideFile.test(path))
  const automake = new AutomakeFiles(unread, input => readText(input, encoding))
  for (const log of logs) {
    const { text, guessed } = readText(log, encoding)
    if (mayBeLog(log, text) && automake.take(log, { text, guessed })) continue
    const found = readLog(log, text, unread.get(exitFileOf(log.path)), notes)
    recordings.push(found.map(recording => ({ ...recording, guessed })))
  }
  recordings.push(automake.listRecordings(notes))

  const stems = new Set(logs.map(({ path }) => withoutLogEnding(path)))
  const orphans = [...unread.values()].filter(
    ({ path }) => sideFile.test(path) && !stems.has(path.replace(sideFile, '')),
  )
  const counts = orphans.find(({ path }) => path.endsWith('.counts'))
  if (counts && recordings.flat().length === 0) {
    throw refuse(
      `${counts.label} holds only totals, and there is no .out log beside it. ` +
        'Run the tests again with --tee or --verbose-log, as in: make GIT_TEST_OPTS=--tee',
    )
  }
  return [...recordings.flat(), ...readOrphans(orphans, notes)]
}

/** If the index is prove's, this takes it and its logs out of `unread`. */
function takeProveArchive(
  index: Input,
  unread: Map<string, Input>,
  encoding: string | undefined,
  notes: Notes,
): Recording[] {
  const tests = listArchivedTests(index)
  if (!tests) return []
  unread.delete(index.path)
  if (decode(index.bytes).guessed) notes.add('guessedEncoding', index.label)
  return tests.map(({ path, ...test }) => {
    const log = unread.get(path)
    unread.delete(path)
    if (!log) return { ...test, source: index.label, tap: '', fault: 'its log is missing from the archive' }
    const { text, guessed } = readText(log, encoding)
    return { ...test, source: log.label, tap: text, guessed }
  })
}

/** An .exit or .counts file with no log counts only if it shows a failure. */
function readOrphans(orphans: readonly Input[], notes: Notes): Recording[] {
  const failures = new Map<string, Recording>()
  for (const orphan of orphans) {
    const logPath = orphan.path.replace(sideFile, '')
    const name = guessTestName(logPath, orphan.member?.replace(sideFile, ''))
    const fault = `${basename(orphan.path)} shows a failure, and its log is missing`
    if (showsFailure(orphan)) failures.set(logPath, { name, logPath, source: orphan.label, fault })
    else notes.add('noLog', orphan.label)
  }
  return [...failures.values()]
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
  const declared = declaredEncoding.exec(bytes.toString('latin1', 0, 200))?.[1]
  const { text, guessed } = decode(bytes, { given: encoding, declared })
  return { text: isXml(text) ? text : cleanLog(text), guessed }
}
