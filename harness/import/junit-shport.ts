// The JUnit XML that shport writes. It keeps in messages what JUnit has no status for.
import type { NamedResult } from '../../reports/assemble.js'
import { wholeFile } from '../../reports/formats/shared/outcomes.js'
import { nameCase, type RunResult } from '../../reports/model.js'
import { finishRun, readCase, readMs, type JunitCase } from './junit-cases.js'
import type { Recording } from './recording.js'
import { findChild, listChildren, type Element } from './xml.js'

const firstCrash = /^[^;]*; the first ended in (\w+)(?:: (.*))?/s

export function readOwnSuite(suite: Element, source: string): Recording[] | undefined {
  const properties = new Map(
    findChild(suite, 'properties')?.children.map(({ attributes }) => [attributes.name, attributes.value]),
  )
  const [name, platform] = [properties.get('file'), properties.get('platform')]
  if (name === undefined || platform === undefined) return undefined
  const elements = listChildren(suite, 'testcase')
  const ofFile = elements.at(-1)?.attributes.name === wholeFile ? elements.pop() : undefined
  const { run, cases } = finishRun(elements.map(readOwnCase))
  const whole = ofFile ? readWholeFile(ofFile, run, cases) : run
  const finished = { run: restoreFlakiness(whole, properties.get('flaky')), cases }
  const simulated = properties.get('simulated') === 'true'
  return [{ name, source, ms: readMs(suite), finished, platform: { name: platform, simulated } }]
}

function readOwnCase(testCase: Element): JunitCase {
  const { name: given, ...result } = readCase(testCase)
  const name = given === nameCase('') ? '' : given
  if (result.reason === 'no reason given') return { name, status: 'skip', missing: [] }
  const [, words, reason] = /^(known breakage|not reached)(?:: (.*))?$/s.exec(result.reason ?? '') ?? []
  return words
    ? { name, status: words === 'not reached' ? 'missing' : 'todo', ...(reason && { reason }) }
    : { name, ...result }
}

/** A file that first crashed has no case to blame, so only the suite's property tells of it. */
function restoreFlakiness(run: RunResult, explanation = ''): RunResult {
  const attempts = /attempt (\d+)/.exec(explanation)?.[1]
  if (attempts === undefined || run.status !== 'pass') return run
  const [, status, reason] = firstCrash.exec(explanation) ?? []
  const crash = { status: status === 'timeout' ? status : 'error', ms: 0, reason } as const
  return { ...run, flaky: { attempts: Number(attempts), failures: run.flaky?.failures ?? [crash] } }
}

function readWholeFile(testCase: Element, byCases: RunResult, cases: readonly NamedResult[]): RunResult {
  const { status, reason, missing } = readCase(testCase)
  if (status === 'skip') return { ...byCases, reason, missing }
  const { type, message = '' } = findChild(testCase, 'failure', 'error')?.attributes ?? {}
  if (status === 'pass') return cases.length > 0 ? byCases : { status: 'pass', ms: 0 }
  return {
    status: type === 'timeout' || type === 'fail' ? type : 'error',
    reason: message.replace(/^(?:error|timeout|failed)(?:: |$)/, '') || undefined,
    ms: 0,
  }
}
