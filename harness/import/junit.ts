// Reads JUnit XML. Its writers disagree on what a suite and a name are, so each of those has a reader.
import { basename } from 'node:path'
import { partialTitle } from '../../reports/formats/shared/tripped-gates.js'
import { refuse } from '../../base/usage-error.js'
import { finishRun } from './junit-cases.js'
import { findFault, isSuite, noteDoubts } from './junit-counts.js'
import { readGitSuite } from './junit-git.js'
import { readMesonSuite } from './junit-meson.js'
import { readPlainSuite } from './junit-plain.js'
import { readOwnSuite } from './junit-shport.js'
import type { Notes } from './notes.js'
import type { Recording } from './recording.js'
import { findChild, parseXml, type Element } from './xml.js'

/** Undefined for XML of another sort. */
export function readJunit(text: string, label: string, notes: Notes): Recording[] | undefined {
  const top = parseXml(text, label)
  if (top.length === 0) throw refuse(`${label} is cut short: it ends before its first element.`)
  const roots = top.filter(isSuite)
  if (roots.length === 0) return undefined
  const recordings = roots.flatMap(root => readRoot(root, label, notes)).map(each => ({ ...each, document: label }))
  const isWhole = roots.every(({ isClosed }) => isClosed)
  if (recordings.length === 0)
    throw refuse(`${label} ${isWhole ? 'has no test suite in it' : 'is cut short before its first test suite'}.`)
  if (isWhole) return recordings

  // Git writes a document for each file, so a cut there loses no other.
  if (!recordings.every(({ name }) => /^t\d{4}-/.test(name)) || recordings.length > 1) notes.add('stopsEarly', label)
  return recordings
}

function readSuite(suite: Element, source: string, notes: Notes): Recording[] {
  if (suite.tag === 'testsuites' && !findChild(suite, 'testcase'))
    return suite.children.filter(isSuite).flatMap(child => readSuite(child, source, notes))
  if (suite.attributes.name === 'shport gates' && suite.attributes.package === 'shport') {
    if (suite.children.some(gate => findChild(gate, 'failure')?.attributes.message === partialTitle))
      notes.add('stopsEarly', source)
    notes.add('notResults', `the gates in ${source}`)
    return []
  }
  const recordings =
    readOwnSuite(suite, source) ??
    readGitSuite(suite, source) ??
    readMesonSuite(suite, source) ??
    readPlainSuite(suite, source)
  const fault = findFault(suite)
  return recordings.map(recording => ({ ...recording, ...(fault && { fault }) }))
}

/** The totals of the whole document may tell of a failure, or of cases, that no suite has. */
function readRoot(root: Element, source: string, notes: Notes): Recording[] {
  noteDoubts(root, source, notes)
  const recordings = readSuite(root, source, notes)
  const fault = root.isClosed && !recordings.some(each => each.fault) ? findFault(root) : undefined
  if (!fault) return recordings
  const names = new Set(recordings.map(({ name }) => name))
  if (names.size === 1) return recordings.map(recording => ({ ...recording, fault }))
  return [...recordings, { name: root.attributes.name || basename(source), source, finished: finishRun([]), fault }]
}
