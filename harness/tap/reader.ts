// Reads a test file's standard output into cases, as it arrives.
import type { NamedResult } from '../../reports/assemble.js'
import { onlyErrorsReason, type SuiteKind } from '../../reports/model.js'
import { readBatsNames } from './bats-names.js'
import { BatsOutput } from './bats.js'
import { createPreTapDialect, readTapLine, type Line, type Point, type TapDialect } from './dialects.js'
import { LineSplitter } from './lines.js'
import { Structure } from './structure.js'
import { Subtests } from './subtests.js'
import { Tail } from './tail.js'
import { chooseGrammar, type TapGrammar } from './test-point.js'
import { judge, type Ending, type Verdict } from './verdict.js'

export interface Reading extends Verdict {
  cases: NamedResult[]
  /** What was printed after the last result, unless that belongs to a failed case. */
  output?: string
}

/**
 * Reads a whole output: TAP in any of its dialects, or that of Git's library from before TAP.
 * `testPath` is the file that printed it, whose names settle what bats leaves ambiguous.
 */
export function readOutput(output: string | Uint8Array, ending: Ending, kind?: SuiteKind, testPath?: string): Reading {
  const reader = new OutputReader(kind, testPath)
  reader.write(typeof output === 'string' ? Buffer.from(output) : output)
  return reader.end(ending)
}

// A library's opening and closing lines say nothing about a failure.
const libraryTotals = /^[#*] (?:failed \d+ among|passed all|still have \d+ known|\d+ known breakage|fixed \d+ known)/
const tapPreamble = /^(?:TAP version \d+|pragma [+-]\w+)$/

const versionLine = /^TAP version \d+$/
const strayOk = /(?:^|\r)ok(?![ \t]+-(?:\s|$))[^\r]*$/

// Cases stay in memory until the report is written, so a runaway loop must not go on adding to them.
const mostCases = 1_000_000
const tooManyCases = `it printed more than ${mostCases} results, the limit for one file`
const mostText = 64 * 1024 * 1024
const casesKeptOfExcess = 1000
// Past this many bytes of output for each case, the output is mostly something else.
const sparseBytes = 256

export class OutputReader {
  readonly #splitter = new LineSplitter(line => this.#readLine(line))
  #structure = new Structure()
  readonly #cases: NamedResult[] = []
  readonly #skipsThatAreNotOk: NamedResult[] = []
  readonly #bats: BatsOutput | undefined
  #subtests: Subtests | undefined
  #grammar: TapGrammar
  #dialects: TapDialect[]
  #remarks: Tail | undefined
  /** The remarks are a subtest's, and so belong to the next result. */
  #remarksLookAhead = false
  #bailOut: string | undefined
  #lateSkip: string | undefined
  #bytesRead = 0
  #textKept = 0
  #excess: string | undefined
  #spokeTap = false

  constructor(kind?: SuiteKind, testPath?: string) {
    this.#grammar = chooseGrammar(kind)
    if (kind === 'bats') {
      const bats = new BatsOutput(testPath === undefined ? [] : readBatsNames(testPath))
      this.#bats = bats
      this.#dialects = [text => bats.readLine(text)]
      return
    }
    this.#dialects = [text => readTapLine(text, this.#grammar), createPreTapDialect()]
    // The test libraries have no subtests, so indented TAP there is only quoted.
    if (this.#grammar === 'loose') this.#subtests = this.#followSubtests()
  }

  /** Whether any line was surely TAP, which "ok" or "ok some words" alone is not. Ask after `end`. */
  get spokeTap(): boolean {
    return this.#spokeTap
  }

  get count(): number {
    return this.#cases.length
  }

  /** How many cases its plan announced, if it printed one. */
  get planned(): number | undefined {
    const { plan } = this.#structure
    return plan && plan.last - plan.first + 1
  }

  write(chunk: Uint8Array): void {
    this.#bytesRead += chunk.length
    if (this.#excess === undefined) this.#splitter.write(chunk)
  }

  /** `errors` is the end of its standard error. */
  end(ending: Ending, errors?: string): Reading {
    this.#splitter.end()
    const output = this.#takeRemarks()
    if (this.#excess !== undefined) {
      return { status: 'error', reason: this.#excess, cases: this.#cases.slice(0, casesKeptOfExcess) }
    }
    // TAP 14 and prove disagree about "not ok # SKIP", so without that version the file's own exit status decides.
    if (ending.exit !== 0)
      for (const result of this.#skipsThatAreNotOk) Object.assign(result, { status: 'fail', missing: undefined })
    const cases = this.#bats?.settle(this.#cases) ?? this.#cases
    const { plan } = this.#structure
    const observations = {
      cases,
      plan,
      fault: this.#findFault(errors),
      bailOut: this.#bailOut,
      lateSkip: this.#lateSkip,
    }
    // From 1.14 bats exits 1 when it has no tests, as it does for each file that a filter leaves empty.
    const foundNoTests = this.#bats !== undefined && plan?.last === 0 && ending.exit === 1
    return { cases, ...judge(observations, foundNoTests ? { exit: 0 } : ending), ...(output && { output }) }
  }

  #findFault(errors: string | undefined): string | undefined {
    // The errors themselves stay out: reasons are compared across platforms, whose paths differ.
    if (this.#bytesRead === 0) return errors ? onlyErrorsReason : 'it printed nothing'
    return this.#bats?.fault ?? this.#structure.findFault() ?? this.#subtests?.findFault()
  }

  #followSubtests(): Subtests {
    return new Subtests({
      onStart: () => {
        this.#takeRemarks()
        this.#remarksLookAhead = true
      },
      onOverruled: why => this.#addRemark(`shport: this case says "ok", but ${why}`),
      onBailOut: reason => {
        this.#bailOut = reason
      },
    })
  }

  #readLine(text: string): void {
    if (this.#bailOut !== undefined || this.#excess !== undefined) return
    const line = this.#interpret(text.replaceAll('\r', ' ')) ?? this.#interpretAfterMeter(text)
    this.#spokeTap ||= isSurelyTap(text, line)
    if (!line) return this.#readRemark(text)
    if (line.type === 'bail-out') this.#bailOut = line.reason
    else if (line.type === 'plan') this.#structure.addPlan(line)
    else this.#addCase(line)
  }

  /** A progress meter's carriage return may come before a result, but can't turn a comment into one. */
  #interpretAfterMeter(text: string): Line | undefined {
    if (!text.includes('\r') || text.startsWith('#')) return undefined
    return this.#interpret(text.slice(text.lastIndexOf('\r') + 1))
  }

  /** The first line with a meaning settles the dialect: a failure's output may quote another. */
  #interpret(text: string): Line | undefined {
    for (const dialect of this.#dialects) {
      const line = dialect(text)
      if (!line) continue
      if (this.#dialects.length > 1) this.#settleDialect(dialect, line)
      return line
    }
    return undefined
  }

  /** A bare "ok" may be a program's stray output, so it settles nothing. */
  #settleDialect(dialect: TapDialect, line: Line): void {
    if (line.type === 'point' && line.id === '') return
    const isPreTap = dialect !== this.#dialects[0]
    if (isPreTap && this.#cases.every(({ status }) => status === 'pass')) {
      this.#cases.length = 0
      this.#structure = new Structure()
    }
    if (isPreTap) this.#subtests = undefined
    this.#dialects = [dialect]
  }

  #addCase({ ok, id, result: read }: Point): void {
    // V8 keeps a whole chunk of output alive for a name that was cut from it, and not for a copy.
    const result = this.#bytesRead > sparseBytes * (this.#cases.length + 1) ? structuredClone(read) : read
    if (!this.#remarksLookAhead) this.#takeRemarks()
    this.#remarksLookAhead = false
    this.#subtests?.close(result)
    this.#structure.addPoint(id)
    this.#cases.push(result)
    this.#lateSkip = undefined
    if (result.status === 'skip' && !ok && this.#grammar !== 'tap14') this.#skipsThatAreNotOk.push(result)
    this.#textKept += result.name.length + (result.reason?.length ?? 0)
    if (this.#cases.length > mostCases) this.#excess = tooManyCases
    if (this.#textKept > mostText)
      this.#excess = `its results hold more than ${mostText / 1024 / 1024} MiB of text, the limit for one file`
  }

  #readRemark(text: string): void {
    if (text === 'TAP version 14' && this.#subtests) {
      this.#grammar = 'tap14'
      this.#subtests.grammar = 'tap14'
    }
    this.#subtests?.read(text)
    if ((this.#subtests?.size ?? 0) > mostCases) this.#excess = tooManyCases
    if (text.startsWith('# SKIP ')) this.#lateSkip = text.slice('# SKIP '.length)
    const isBoilerplate = libraryTotals.test(text) || tapPreamble.test(text)
    if (!isBoilerplate) this.#addRemark(text.replace(/^#[ \t]?/, ''))
  }

  #addRemark(text: string): void {
    this.#remarks ??= new Tail()
    this.#remarks.add(text)
  }

  /** Remarks that follow a failed case go to that case. */
  #takeRemarks(): string | undefined {
    const output = this.#remarks?.read()
    const last = this.#cases.at(-1)
    this.#remarks = undefined
    if (last?.status !== 'fail' || this.#remarksLookAhead) return output
    if (output) last.output = output
    this.#textKept += output?.length ?? 0
    return undefined
  }
}

function isSurelyTap(text: string, line: Line | undefined): boolean {
  if (!line) return versionLine.test(text)
  return line.type !== 'point' || line.id !== '' || !strayOk.test(text)
}
