// Meson's testlog.junit.xml. A test that printed cases is a suite, and the others are cases of the project's suite.
import type { Ending } from '../tap/verdict.js'
import { nameSignal } from './endings.js'
import { finishRun, readCase, readMs } from './junit-cases.js'
import type { Recording } from './recording.js'
import { hasResults } from './result-lines.js'
import { findChild, listChildren, type Element } from './xml.js'

export function readMesonSuite(suite: Element, source: string): Recording[] | undefined {
  const name = suite.attributes.name ?? ''
  const cases = listChildren(suite, 'testcase')
  if (
    cases.length === 0 ||
    findChild(suite, 'testsuite') ||
    cases.some(({ attributes }) => attributes.classname !== name)
  )
    return undefined
  const names = cases.map(({ attributes }) => attributes.name ?? '')

  if (/^[^/]+\.[^/]+(?: \/ |:)/.test(name) && names.every(each => /^\d+(?: |$)/.test(each))) {
    const results = cases.map(readCase).map(result => ({ ...result, name: result.name.replace(/^\d+ ?(?:- )?/, '') }))
    return [
      {
        name: nameTest(name),
        source,
        ...(readOutput(
          suite,
          results.some(({ status }) => status === 'fail'),
        ) ?? { finished: finishRun(results) }),
        ms: readMs(suite),
      },
    ]
  }
  if (
    !names.every(each => each.startsWith(`${name} / `) || each.startsWith(`${name}:`) || each.includes(` - ${name}:`))
  )
    return undefined
  return cases.map((testCase): Recording => {
    const result = readCase(testCase)
    const base = { name: nameTest(result.name), source, ms: readMs(testCase) }
    const skip = { run: { status: 'skip' as const, reason: 'meson skipped it', missing: [], ms: 0 }, cases: [] }
    return {
      ...base,
      ...(readOutput(testCase, result.status === 'fail') ?? {
        finished: result.status === 'skip' ? skip : finishRun([{ ...result, name: base.name }]),
      }),
    }
  })
}

/** From "PROJECT:SUITE / NAME", or "SUITE - PROJECT:NAME" in later releases. */
function nameTest(name: string): string {
  return name.replace(name.includes(' / ') ? /^.*? \/ / : /^.*?:/, '')
}

/** Meson's own cases hide a crash, a wrong count and a known breakage, which the TAP beside them shows. */
function readOutput(element: Element, hasFailed: boolean): Pick<Recording, 'tap' | 'ending' | 'doubt'> | undefined {
  const tap = findChild(element, 'system-out')?.text ?? ''
  if (!hasResults(tap)) return undefined
  const status = Number(
    /\(test program exited with status code (-?\d+)\)\s*$/.exec(findChild(element, 'system-err')?.text ?? '')?.[1] ?? 0,
  )
  const ending: Ending = status < 0 ? { signal: nameSignal(-status) } : { exit: status }
  return { tap, ending, ...(hasFailed && { doubt: 'meson counted it as failed' }) }
}
