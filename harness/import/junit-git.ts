// The JUnit XML of Git's --write-junit-xml, which puts a case's number and status into its name.
import { findMissingPrereqs } from '../tap/skip-reason.js'
import { finishRun, readCase, readMs, type JunitCase } from './junit-cases.js'
import type { Recording } from './recording.js'
import { listChildren, type Element } from './xml.js'

const numberTitleAndMark = /^t\d+\.\d+ ?(.*?)(?: ?\((known breakage|breakage fixed)\))?$/s

export function readGitSuite(suite: Element, source: string): Recording[] | undefined {
  const name = suite.attributes.name ?? ''
  const number = /^t\d+(?=-)/.exec(name)?.[0]
  const cases = listChildren(suite, 'testcase')
    .map(readCase)
    .filter(result => result.name !== 'all tests skipped')
  const holdsOnlyCases = suite.children.every(({ tag }) => tag === 'testcase')
  if (!number || !holdsOnlyCases || !cases.every(result => result.name.startsWith(`${number}.`))) return undefined
  return [{ name, source, ms: readMs(suite), finished: finishRun(cases.map(readTitle)) }]
}

function readTitle(result: JunitCase): JunitCase {
  const [, title = '', mark] = numberTitleAndMark.exec(result.name) ?? []
  // TAP shows only a title's first line.
  const name = title.split('\n')[0]?.trim() ?? ''
  const marked = mark === 'known breakage' ? 'todo' : 'fixed'
  if (result.status === 'pass') return { ...result, name, status: mark === undefined ? 'pass' : marked }
  const whole = mark === undefined ? name : `${name} (${mark})`
  return {
    ...result,
    name: whole,
    ...(result.status === 'skip' && { missing: findMissingPrereqs(result.reason ?? '', 'library') }),
  }
}
