// Checks what a JUnit suite says of itself against the cases that it lists.
import { attemptTags, failureTags, readMarks, skipTags } from './junit-marks.js'
import type { Notes } from './notes.js'
import { findChild, listChildren, type Element } from './xml.js'

const knownTags = [...failureTags, ...skipTags, ...attemptTags, 'system-out', 'system-err', 'properties']
const teardownFailure = /^(?:failed on teardown|test teardown failure)/

export function isSuite({ tag }: Element): boolean {
  return tag === 'testsuite' || tag === 'testsuites'
}

/** Why the cases of a suite, or of one inside it, can't be the whole truth. */
export function findFault(suite: Element): string | undefined {
  if (!suite.isClosed) return 'its XML ends in the middle of the suite'
  const cases = listCases(suite)
  const tests = readCount(suite, 'tests')
  if (tests > cases.length + cases.filter(isCountedTwice).length) {
    return `its suite counts ${tests} cases and lists ${cases.length}`
  }
  const statuses = cases.map(testCase => readMarks(testCase).status)
  const failed = readCount(suite, 'failures') + readCount(suite, 'errors')
  const markedFailed = cases.reduce((sum, testCase) => sum + countFailureMarks(testCase), 0)
  const showsFailure = findChild(suite, ...failureTags) !== undefined || hasFailedTotals(suite)
  if (failed > markedFailed || (showsFailure && !statuses.includes('fail'))) {
    return 'its suite has a failure or an error that is in no case'
  }
  const skipped = Math.max(...['skipped', 'skips', 'disabled'].map(name => readCount(suite, name)))
  const markedSkipped = cases.filter((each, index) => statuses[index] === 'skip' || findChild(each, ...skipTags))
  if (skipped > markedSkipped.length && statuses.includes('pass')) {
    return `its suite counts ${skipped} skipped and marks ${markedSkipped.length}`
  }
  return suite.children.filter(isSuite).map(findFault).find(Boolean)
}

/** Warns where a case that reads as a pass may be something else. */
export function noteDoubts(suite: Element, source: string, notes: Notes): void {
  const cases = listChildren(suite, 'testcase')
  const passed = cases.filter(testCase => readMarks(testCase).status === 'pass')
  const skipped = cases.filter(testCase => findChild(testCase, ...skipTags))
  if (passed.length > 0 && passed.length + skipped.length > Number(suite.attributes.tests)) {
    notes.add('uncounted', `${source} (${suite.attributes.name ?? 'a suite with no name'})`)
  }
  for (const { tag } of passed.flatMap(({ children }) => children)) {
    if (!knownTags.includes(tag)) notes.add('unknownMark', `<${tag}> in ${source}`)
  }
  for (const child of suite.children.filter(isSuite)) noteDoubts(child, source, notes)
}

function listCases(suite: Element): Element[] {
  return [...listChildren(suite, 'testcase'), ...suite.children.filter(isSuite).flatMap(listCases)]
}

function readCount({ attributes }: Element, name: string): number {
  return Number(attributes[name]) || 0
}

/** pytest counts a test again if its teardown fails. */
function isCountedTwice(testCase: Element): boolean {
  return teardownFailure.test(findChild(testCase, 'error')?.attributes.message ?? '')
}

/** The most failures that a writer may have counted for a case. node counts an expected one, and ShellSpec does not. */
function countFailureMarks(testCase: Element): number {
  const { status } = readMarks(testCase)
  if (status === 'todo' && findChild(testCase, 'skip')) return 0
  const marks = testCase.children.filter(({ tag }) => failureTags.includes(tag) || attemptTags.includes(tag))
  return Math.max(marks.length, Number(status === 'fail'))
}

/** node's totals are comments, and the only sign of a test that fails after its subtests pass. */
function hasFailedTotals({ comments }: Element): boolean {
  return comments.some(comment => /^ (?:fail|cancelled) [1-9]\d* $/.test(comment))
}
