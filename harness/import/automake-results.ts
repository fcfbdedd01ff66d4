// Turns what Automake's drivers say of one test into a recording.
import { posix } from 'node:path'
import type { FinishedRun } from '../../reports/assemble.js'
import type { CaseStatus } from '../../reports/model.js'
import { findSkipReason } from '../adapters/exit-reader.js'
import { OutputReader } from '../tap/reader.js'
import { findMissingPrereqs } from '../tap/skip-reason.js'
import { readTail } from './output.js'
import type { Recording } from './recording.js'

/** As in "FAIL: a.test 2 - title". The plain driver gives no detail. */
export interface DriverLine {
  result: string
  name: string
  detail: string
}

export type AutomakeOutcome = Pick<Recording, 'tap' | 'finished' | 'ending' | 'doubt' | 'fault'>

export const resultWord = 'X?PASS|X?FAIL|SKIP|ERROR'
export const driverLineStart = new RegExp(`^(?:${resultWord}):[ \u00a0]`, 'm')
const driverLine = new RegExp(String.raw`^(${resultWord}): (\S+)(?: (\d+(?: .*)?|- .*))?$`)
const expectedFailures = new Map<string, CaseStatus>([
  ['XFAIL', 'todo'],
  ['XPASS', 'fixed'],
])

export function readDriverLine(line: string): DriverLine | undefined {
  // A log that went through a mail or a web page must not lose its errors.
  const plain = line
    .trimEnd()
    .replaceAll('\u00a0', ' ')
    .replace(/^(\w+: \S+(?: \d+)?) [–—] /, '$1 - ')
  const [, result, name, detail = ''] = driverLine.exec(plain) ?? []
  return result && name ? { result, name, detail } : undefined
}

/** Why Automake failed a test, if it did. */
export function findObjection(results: readonly string[]): string | undefined {
  if (results.includes('ERROR')) return 'Automake counted it as an error'
  if (results.includes('XPASS')) return 'it passed where a failure was expected, which Automake counts as a failure'
  return results.includes('FAIL') ? 'Automake counted it as failed' : undefined
}

/** A test that answers by its exit status. If it printed TAP after all, that is read, as in a run. */
export function readPlainTest(name: string, result: string, output: string, exit?: number): AutomakeOutcome {
  const base = { ...(exit !== undefined && { ending: { exit } }), doubt: findObjection([result]) }
  if (!result.startsWith('X') && speaksTap(output) && (result !== 'SKIP' || exit !== undefined)) {
    return { ...base, tap: output, ...(result === 'PASS' && { ending: { exit: 0 } }) }
  }
  return { ...base, finished: finishPlainTest(posix.basename(name), result, readTail(output), exit) }
}

/** A test under the TAP driver. `output` is what the test itself printed, where that was saved. */
export function readTapTest(lines: readonly DriverLine[], output = ''): AutomakeOutcome {
  const errors = lines.filter(({ result }) => result === 'ERROR').map(({ detail }) => detail.replace(/^- /, ''))
  const exit = Number(/^exited with status (\d+)/m.exec(errors.join('\n'))?.[1] ?? 0)
  // XFAIL_TESTS turns results round, which only the driver's lines show.
  const isTurned = lines.some(({ result, detail }) => result.startsWith('X') && !detail.includes('# TODO'))
  const isRebuilt = isTurned || !speaksTap(output)
  const objection = findObjection(lines.map(({ result }) => result))
  const doubt = errors[0] ? `${objection}: ${errors[0]}` : objection
  // Rebuilt TAP has a plan that fits, so it would hide any error but an exit status.
  const hasHiddenError = isRebuilt && errors.some(error => !error.startsWith('exited with status'))
  return {
    tap: isRebuilt ? rebuildTap(lines) : output,
    ending: { exit },
    doubt,
    ...(hasHiddenError && { fault: doubt }),
  }
}

export function speaksTap(output: string): boolean {
  const reader = new OutputReader()
  reader.write(Buffer.from(output))
  reader.end({ exit: 0 })
  return reader.spokeTap
}

function finishPlainTest(name: string, result: string, output: string | undefined, exit?: number): FinishedRun {
  const status = exit === undefined ? undefined : `exit status ${exit}`
  if (result === 'SKIP') {
    const reason = findSkipReason([output]) ?? status ?? 'Automake skipped it'
    const skip = { status: 'skip' as const, reason, missing: findMissingPrereqs(reason, 'free text') }
    return { run: { ...skip, ms: 0 }, cases: [{ name, ...skip }] }
  }
  if (result === 'ERROR') {
    const reason = [findObjection([result]), status && `(${status})`].filter(Boolean).join(' ')
    return { run: { status: 'error', reason, output, ms: 0 }, cases: [] }
  }
  if (result === 'FAIL') return { run: { status: 'fail', ms: 0 }, cases: [{ name, status: 'fail', output }] }
  return { run: { status: 'pass', ms: 0 }, cases: [{ name, status: expectedFailures.get(result) ?? 'pass' }] }
}

function rebuildTap(lines: readonly DriverLine[]): string {
  const points = lines.filter(({ result, detail }) => result !== 'ERROR' && /^\d/.test(detail))
  const skip = lines.find(({ result }) => result === 'SKIP')
  if (points.length === 0) return `1..0 # SKIP ${skip?.detail.replace(/^- /, '') ?? ''}`
  const tap = points.map(({ result, detail }) => {
    const directive = chooseDirective(result)
    const title = detail.replace(/^\d+/, '')
    return `${result.endsWith('FAIL') ? 'not ok' : 'ok'}${title} ${detail.includes(directive) ? '' : directive}`
  })
  return [`1..${points.length}`, ...tap].join('\n')
}

function chooseDirective(result: string): string {
  if (result === 'SKIP') return '# SKIP'
  return result.startsWith('X') ? '# TODO' : ''
}
