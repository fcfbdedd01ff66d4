// How each writer of JUnit XML marks a case's result. docs/import.md has them as a table.
import type { CaseResult } from '../../reports/model.js'
import { removeEscapes } from '../tap/lines.js'
import { findMissingPrereqs } from '../tap/skip-reason.js'
import { readTail } from './output.js'
import { findChild, type Element } from './xml.js'

export const failureTags = ['failure', 'error']
export const skipTags = ['skipped', 'skip']
/** An attempt that failed, in Surefire and nextest. */
export const attemptTags = ['flakyFailure', 'flakyError', 'rerunFailure', 'rerunError']

// What the attributes "status" and "result" may say.
const passWord = /^(?:run|completed?|pass(?:ed)?|success(?:ful)?|ok)$/i
const skipWord = /^(?:skip|not.?run|disabled|suppressed|ignored|pending|untested)/i
const failWord = /^(?:fail|error)/i

const ctestObstacle = /^(?:Unable to find executable|Required Files Missing|Fixture dependency failed)/

export function readMarks(testCase: Element): CaseResult {
  const failure = findChild(testCase, ...failureTags)
  const skip = findChild(testCase, ...skipTags)
  const words = [testCase.attributes.status, testCase.attributes.result].flatMap(word => word || [])
  const reason = skip && readReason(skip, testCase)

  if (skip && isExpectedFailure(testCase)) return { status: 'todo', ...(reason && { reason }) }
  if (failure || words.some(word => failWord.test(word))) return fail(testCase, failure)
  if (skip && couldNotRun(testCase, skip)) return { ...fail(testCase), reason: `it could not run: ${reason}` }
  if (skip?.attributes.type === 'todo') return { status: 'fixed', ...(reason && { reason }) }
  if (skip || words.some(word => skipWord.test(word))) return readSkip(reason, words)
  const unknown = words.find(word => !passWord.test(word))
  if (unknown) return { ...fail(testCase), reason: `its status is "${unknown}"` }
  // The rest of it may have held a failure.
  return { status: testCase.isClosed ? 'pass' : 'missing' }
}

/** What a failure or a failed attempt printed. Surefire keeps an attempt's in an element of its own. */
export function readFailure(failure: Element): string | undefined {
  return readTail(failure.text.trim() || findChild(failure, 'stackTrace')?.text || failure.attributes.message || '')
}

function readSkip(given: string | undefined, words: readonly string[]): CaseResult {
  const reason = given || (words.some(word => /^(?:disabled|suppressed)/i.test(word)) ? 'disabled' : '')
  return { status: 'skip', ...(reason && { reason }), missing: findMissingPrereqs(reason, 'free text') }
}

function fail(testCase: Element, failure?: Element): CaseResult {
  const output = (failure && readFailure(failure)) ?? readTail(findChild(testCase, 'system-out')?.text ?? '')
  return { status: 'fail', ...(output && { output }) }
}

/** A skip mark beside a failure is not enough: a test may fail first, or in its teardown. */
function isExpectedFailure(testCase: Element): boolean {
  const [first, ...later] = testCase.children.filter(({ tag }) => skipTags.includes(tag) || failureTags.includes(tag))
  const { type, message = '' } = findChild(testCase, ...skipTags)?.attributes ?? {}
  if (type === 'pytest.xfail') return later.length === 0 && !message.startsWith('[NOTRUN]')
  const isShellSpecPending = first?.tag === 'skip'
  return (type === 'todo' || isShellSpecPending) && findChild(testCase, 'failure') !== undefined
}

/** CTest counts these as failed, and writes them as skipped. The skips that a test asks for start with "SKIP_". */
function couldNotRun({ attributes }: Element, { attributes: { message = '' } }: Element): boolean {
  if (attributes.status !== 'notrun') return false
  const isCtest = attributes.name === attributes.classname
  return isCtest ? !/^(?:SKIP_|Disabled$|$)/.test(message) : ctestObstacle.test(message)
}

// What stands for no reason: node's "true", and go-junit-report's "Skipped".
const placeholder = /^(?:true|Skipped)$/
// Go's own lines, the place that Go and GoogleTest put first, and ShellSpec's comment sign.
const framing = /^(?:=== [A-Z]+ |\s*--- SKIP: ).*$|^\s*\S+\.(?:go|cc|cpp|cxx|h|hpp):\d+(?:: |$)|^# /gm
const bashunitSkip = /^↷ Skipped: .*? {4}(.*)/m

function readReason({ attributes: { message = '' }, text }: Element, testCase: Element): string {
  const given = message.replace(placeholder, '') || text.trim()
  const reason = given || bashunitSkip.exec(findChild(testCase, 'system-out')?.text ?? '')?.[1] || ''
  return removeEscapes(reason).replace(framing, '').trim()
}
