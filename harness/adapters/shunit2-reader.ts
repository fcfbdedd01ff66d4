// Reads a run of shunit2: from the counters that shunit2.sh recorded, and from what it printed.
import { pluralize } from '../../base/text.js'
import type { NamedResult } from '../../reports/assemble.js'
import { readSource, type Source } from '../shell/sources.js'
import type { Reading } from '../tap/reader.js'
import { describeSkip } from '../tap/test-point.js'
import type { Ending } from '../tap/verdict.js'
import { judgeCases } from './judge-cases.js'
import { LineReader } from './line-reader.js'

/** As they stood when a test started, or at the end. */
interface Counts {
  name: string
  failedTests: number
  skippedAsserts: number
  isSkipping: boolean
}

const definition = /^[ \t]*(?:function[ \t]+)?([\w-]+)[ \t]*(?:\(\)|\{)/gm
// SHUNIT_TEST_PREFIX may stand before a name.
const nameLine = /^(?:\W*|\S+ +(?=test))([\w-]+)$/
const totalLine = /^Ran (\d+) tests?\.$/
const closingLine = /^(OK|FAILED)(?: \((?:failures=\d+)?,?(?:skipped=(\d+))?\))?$/

export class Shunit2Reader extends LineReader {
  readonly #functions: Set<string | undefined>
  /** shunit2 prints a test's name as it starts. */
  readonly #printed: { name: string; output?: string }[] = []
  #total: number | undefined
  #closing: { failed: boolean; skippedAsserts: number } | undefined

  constructor(
    sources: readonly Source[],
    readonly countsPath: string,
  ) {
    super()
    this.#functions = new Set(sources.flatMap(({ text }) => [...text.matchAll(definition)].map(([, name]) => name)))
  }

  protected readLine(line: string): void {
    const total = totalLine.exec(line)?.[1]
    const closing = this.#total === undefined ? null : closingLine.exec(line)
    const name = nameLine.exec(line)?.[1] ?? ''
    if (closing) {
      this.#closing = { failed: closing[1] === 'FAILED', skippedAsserts: Number(closing[2] ?? 0) }
    } else if (total !== undefined) {
      this.#closeTest()
      this.#total = Number(total)
    } else if (this.#functions.has(name)) {
      this.#closeTest()
      this.#printed.push({ name })
    } else {
      this.keep(line)
    }
  }

  protected conclude(ending: Ending, errors: string | undefined): Reading {
    if (this.#total === undefined) this.#closeTest()
    const { counts, reasons } = readRecords(this.countsPath)
    const cases = counts.length > 0 ? this.#listRecorded(counts, reasons) : this.#listPrinted(errors ?? '')
    const reading = { ...judgeCases(cases, ending, this.#findFault(cases)), output: this.takePrinted() }
    const unplaced = cases.some(({ status }) => status === 'skip') ? 0 : this.#closing?.skippedAsserts
    if (!unplaced || reading.status !== 'pass') return reading
    // With no counters, a skip can't be tied to its test, but it must still show.
    const skip = describeSkip('(skipped assertions)', `shunit2 skipped ${pluralize(unplaced, 'assertion')}`)
    return { ...reading, cases: [...cases, skip] }
  }

  #listRecorded(counts: readonly Counts[], reasons: ReadonlyMap<number, string>): NamedResult[] {
    return counts.flatMap((before, index): NamedResult[] => {
      const { name } = before
      if (name === '') return []
      const output = this.#printed.find(test => test.name === name)?.output
      const after = counts[index + 1] ?? this.#guessFinalCounts(before)
      if (after.failedTests > before.failedTests) return [{ name, status: 'fail', ...(output && { output }) }]
      const skipped = after.skippedAsserts - before.skippedAsserts
      if (skipped === 0 && !after.isSkipping) return [{ name, status: 'pass' }]
      return [describeSkip(name, reasons.get(index) || 'startSkipping')]
    })
  }

  /** The test ended the shell, or a trap of its own took the place of ours. */
  #guessFinalCounts(before: Counts): Counts {
    const { failed = true, skippedAsserts = 0 } = this.#closing ?? {}
    const printedFailure = this.#printed.at(-1)?.output?.includes('ASSERT:') ?? false
    const hasFailed = failed && (before.failedTests === 0 || !this.#closing || printedFailure)
    return { name: '', failedTests: before.failedTests + Number(hasFailed), skippedAsserts, isSkipping: false }
  }

  /** For a file that starts shunit2 as another process, out of the hook's reach. */
  #listPrinted(errors: string): NamedResult[] {
    return this.#printed.map(({ name, output }) => {
      const printedFailure = output?.includes('ASSERT:') || errors.includes(` ${name}() returned non-zero`)
      const hasFailed = this.#closing?.failed !== false && printedFailure
      return hasFailed ? { name, status: 'fail', ...(output && { output }) } : { name, status: 'pass' }
    })
  }

  #findFault(cases: readonly NamedResult[]): string | undefined {
    if (cases.length === 0)
      return this.#closing?.failed === false ? 'shunit2 found no test in it' : 'it ended before shunit2 ran a test'
    if (!this.#closing) return `it ended in ${cases.at(-1)?.name}, before shunit2's summary`
    if (cases.length < (this.#total ?? 0)) return `it ended after ${cases.length} of ${this.#total} tests`
    const hasFailedCase = cases.some(({ status }) => status === 'fail')
    return this.#closing.failed && !hasFailedCase ? 'shunit2 failed it outside its tests' : undefined
  }

  #closeTest(): void {
    const test = this.#printed.at(-1)
    if (test) test.output = this.takePrinted()
  }
}

/**
 * Both are by the number of tests that had ended. A test may call endSkipping itself, so the first counts for a number
 * stand.
 */
function readRecords(path: string): { counts: Counts[]; reasons: Map<number, string> } {
  const counts: Counts[] = []
  const reasons = new Map<number, string>()
  for (const line of readSource(path).text.split('\n')) {
    const [type, done, ...rest] = line.split(' ')
    const [failedTests, skippedAsserts, isSkipping, name = ''] = rest
    if (type === 'reason') reasons.set(Number(done), rest.join(' '))
    if (type !== 'counts' || Number(done) > counts.length) continue
    // oneTimeSetUp may call it before any test has a name.
    if (counts[Number(done)]?.name) continue
    counts[Number(done)] = {
      name,
      failedTests: Number(failedTests),
      skippedAsserts: Number(skippedAsserts),
      isSkipping: isSkipping === '1',
    }
  }
  return { counts, reasons }
}
