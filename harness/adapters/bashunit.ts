// bashunit. It has spoken TAP since 0.34, and projects keep older copies, so its plain output is read too.
import type { NamedResult } from '../../reports/assemble.js'
import { readSource } from '../shell/sources.js'
import type { Reading } from '../tap/reader.js'
import { describeSkip } from '../tap/test-point.js'
import type { Ending } from '../tap/verdict.js'
import type { Launch, LaunchContext } from './adapter.js'
import { judgeCases } from './judge-cases.js'
import { LineReader } from './line-reader.js'

const firstMinorWithTap = 34

const versionLine = /^declare -r BASHUNIT_VERSION="0\.(\d+)/m
const tapFraming = /^ {2}(?:---|\.\.\.)$|^TAP version/
const tapResult = /^(not )?ok \d+ - (.*?)(?: # (SKIP|TODO|RISKY|snapshot)\b ?(.*))?$/
const plainResult = /^\S (Passed|Failed|Error|Skipped|Incomplete|Snapshot|Risky): (.*?)(?: +\d[\d.]* ?m?s)?$/
const closingLine = /^(?:1\.\.\d+$|Tests: +.*\b\d+ total|There (?:was|were) \d+ failure)/

export function launchBashunit({ interpreter, script, workspace }: LaunchContext): Launch {
  const { words } = interpreter
  const isOld = workspace.once(`bashunit ${words.join(' ')}`, () => words.some(isReleaseWithoutTap))
  const reader = new BashunitReader()
  // A project's settings may ask for dots, or for tests in parallel, which have neither names nor an order.
  if (isOld) return { command: [...words, script], env: { BASHUNIT_SIMPLE_OUTPUT: 'false' }, reader }
  return { command: [...words, '--no-parallel', '--output', 'tap', script], reader }
}

function isReleaseWithoutTap(program: string): boolean {
  const minor = versionLine.exec(readSource(program).text)?.[1]
  return Number(minor) < firstMinorWithTap
}

class BashunitReader extends LineReader {
  readonly #cases: NamedResult[] = []
  #hasClosed = false

  get count(): number {
    return this.#cases.length
  }

  protected readLine(line: string): void {
    if (this.#hasClosed) return
    const result = readTapResult(line) ?? readPlainResult(line)
    if (result || closingLine.test(line)) {
      const last = this.#cases.at(-1)
      const output = this.takePrinted()
      if (last?.status === 'fail' && output) last.output = output
      if (result) this.#cases.push(result)
      else this.#hasClosed = true
    } else if (!tapFraming.test(line)) {
      this.keep(line.trimStart())
    }
  }

  protected conclude(ending: Ending): Reading {
    return { ...judgeCases(this.#cases, ending, this.#findFault()), output: this.takePrinted() }
  }

  #findFault(): string | undefined {
    if (this.#cases.length === 0) return 'bashunit ran no test'
    return this.#hasClosed ? undefined : 'bashunit ended before its summary'
  }
}

function readTapResult(line: string): NamedResult | undefined {
  const [, failed, title, directive, reason] = tapResult.exec(line) ?? []
  if (title === undefined) return undefined
  const text = title.replace(/\\([#\\])/g, '$1')
  // It never puts a directive on a failure, so there it is part of a title that an early release did not escape.
  if (failed) return describe('Failed', directive ? `${text} # ${directive} ${reason}` : text)
  if (directive === 'SKIP') return describeSkip(readName(text), reason)
  return describe(directive === 'TODO' ? 'Incomplete' : 'Passed', text)
}

function readPlainResult(line: string): NamedResult | undefined {
  const [, word, text] = plainResult.exec(line) ?? []
  return word === undefined || text === undefined ? undefined : describe(word, text)
}

function describe(word: string, text: string): NamedResult {
  const [title = '', reason] = text.split(/ {4}(.*)/)
  const name = readName(title)
  if (word === 'Skipped') return describeSkip(name, reason)
  if (word === 'Incomplete') return { name, status: 'todo', ...(reason && { reason }) }
  return { name, status: word === 'Failed' || word === 'Error' ? 'fail' : 'pass' }
}

/** Only a test that passes is shown with its data, and a case must have one name on every platform. */
function readName(title: string): string {
  return title.replace(/ \('.*$/, '').trim()
}
