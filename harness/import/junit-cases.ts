// What the writers of JUnit XML agree on: a case's result, and the run that its cases add up to.
import type { FinishedRun, NamedResult } from '../../reports/assemble.js'
import { removeEscapes } from '../tap/lines.js'
import { findMissingPrereqs } from '../tap/skip-reason.js'
import { Tail } from '../tap/tail.js'
import { findChild, type Element } from './xml.js'

export function readCase(testCase: Element): NamedResult {
  const name = removeEscapes(testCase.attributes.name ?? '').trim()
  const failure = findChild(testCase, 'failure', 'error')
  if (failure || /^(?:fail|error)/i.test(testCase.attributes.status ?? '')) {
    const output = readTail(failure?.text.trim() || failure?.attributes.message || findChild(testCase, 'system-out')?.text || '')
    return { name, status: 'fail', ...output && { output } }
  }
  const skipped = findChild(testCase, 'skipped')
  if (skipped || /^(?:skip|notrun|disabled)/i.test(testCase.attributes.status ?? '')) {
    const reason = removeEscapes(skipped?.attributes.message || skipped?.text || '').trim()
    return { name, status: 'skip', ...reason && { reason }, missing: findMissingPrereqs(reason, 'free text') }
  }
  // The rest of it may have held a failure.
  return { name, status: testCase.isClosed ? 'pass' : 'missing' }
}

export function finishRun(cases: NamedResult[]): FinishedRun {
  if (cases.length === 0) return { run: { status: 'skip', reason: 'its XML lists no cases', missing: [], ms: 0 }, cases }
  return { run: { status: cases.some(({ status }) => status === 'fail') ? 'fail' : 'pass', ms: 0 }, cases }
}

export function readMs({ attributes }: Element): number {
  return 1000 * Number(attributes.time ?? 0) || 0
}

function readTail(text: string): string | undefined {
  const tail = new Tail()
  for (const line of text.split('\n')) tail.add(removeEscapes(line).trimEnd())
  return tail.read()
}
