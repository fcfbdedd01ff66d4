// Meson's testlog.junit.xml. A test that printed cases is a suite, and the others are cases of the project's suite.
import type { Ending } from '../tap/verdict.js'
import { nameSignal } from './endings.js'
import { finishRun, readCase, readMs } from './junit-cases.js'
import type { Recording } from './recording.js'
import { hasResults } from './result-lines.js'
import { findChild, listChildren, type Element } from './xml.js'

const suiteOfOneTest = /^[^/]+\.[^/]+(?: \/ |:)/
const exitNote = /\(test program exited with status code (-?\d+)\)\s*$/

export function readMesonSuite(suite: Element, source: string): Recording[] | undefined {
  const name = suite.attributes.name ?? ''
  const cases = listChildren(suite, 'testcase')
  const isOneClass = cases.every(({ attributes }) => attributes.classname === name)
  if (cases.length === 0 || findChild(suite, 'testsuite') || !isOneClass) return undefined
  const names = cases.map(({ attributes }) => attributes.name ?? '')

  const isOneTest = suiteOfOneTest.test(name) && names.every(each => /^\d+(?: |$)/.test(each))
  if (isOneTest) return [readTestWithCases(suite, source)]
  const namesProject = (each: string): boolean =>
    each.startsWith(`${name} / `) || each.startsWith(`${name}:`) || each.includes(` - ${name}:`)
  return names.every(namesProject) ? cases.map(testCase => readPlainTest(testCase, source)) : undefined
}

function readTestWithCases(suite: Element, source: string): Recording {
  const results = listChildren(suite, 'testcase')
    .map(readCase)
    .map(result => ({ ...result, name: result.name.replace(/^\d+ ?(?:- )?/, '') }))
  const hasFailed = results.some(({ status }) => status === 'fail')
  const outcome = readOutput(suite, hasFailed) ?? { finished: finishRun(results) }
  return { name: nameTest(suite.attributes.name ?? ''), source, ms: readMs(suite), ...outcome }
}

function readPlainTest(testCase: Element, source: string): Recording {
  const result = readCase(testCase)
  const name = nameTest(result.name)
  const skip = { run: { status: 'skip' as const, reason: 'meson skipped it', missing: [], ms: 0 }, cases: [] }
  const finished = result.status === 'skip' ? skip : finishRun([{ ...result, name }])
  const outcome = readOutput(testCase, result.status === 'fail') ?? { finished }
  return { name, source, ms: readMs(testCase), ...outcome }
}

/** From "PROJECT:SUITE / NAME", or "SUITE - PROJECT:NAME" in later releases. */
function nameTest(name: string): string {
  return name.replace(name.includes(' / ') ? /^.*? \/ / : /^.*?:/, '')
}

/** Meson's own cases hide a crash, a wrong count and a known breakage, which the TAP beside them shows. */
function readOutput(element: Element, hasFailed: boolean): Pick<Recording, 'tap' | 'ending' | 'doubt'> | undefined {
  const tap = findChild(element, 'system-out')?.text ?? ''
  if (!hasResults(tap)) return undefined
  const status = Number(exitNote.exec(findChild(element, 'system-err')?.text ?? '')?.[1] ?? 0)
  const ending: Ending = status < 0 ? { signal: nameSignal(-status) } : { exit: status }
  return { tap, ending, ...(hasFailed && { doubt: 'meson counted it as failed' }) }
}
