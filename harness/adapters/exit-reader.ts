// Reads a run that answers by its exit status.
import { basename } from 'node:path'
import { shorten } from '../../base/text.js'
import type { NamedResult } from '../../reports/assemble.js'
import { LineSplitter } from '../tap/lines.js'
import { OutputReader, type Reading } from '../tap/reader.js'
import { Tail } from '../tap/tail.js'
import { describeSkip } from '../tap/test-point.js'
import type { Ending } from '../tap/verdict.js'
import type { Reader } from './adapter.js'
import { judgeCases } from './judge-cases.js'
import type { TestFile } from './test-file.js'

const skipStatus = 77
const errorStatus = 99
const reasonWidth = 200
const planLine = /^1\.\.(\d+)\s*(?:#|$)/
const skipPrefix = /^(?:\S+: )?skip(?:ped|ping)?(?: test)?: +/i

export function createExitReader({ kind, path, automake }: TestFile): Reader {
  return new ExitReader(kind === 'command' ? path : basename(path), automake?.expectsFailure)
}

/** One case for the file. If it prints TAP after all, that is read. */
export class ExitReader implements Reader {
  readonly #tap = new OutputReader()
  readonly #output = new Tail()
  readonly #splitter = new LineSplitter(line => this.#readLine(line))
  #plans = 0
  #planned = 0

  constructor(
    readonly name: string,
    readonly expectsFailure = false,
  ) {}

  get count(): number {
    return this.#tap.count
  }

  get planned(): number {
    return this.#planned
  }

  write(chunk: Uint8Array): void {
    this.#tap.write(chunk)
    this.#splitter.write(chunk)
  }

  end(ending: Ending, errors: string | undefined): Reading {
    this.#splitter.end()
    const tap = this.#tap.end(ending)
    if (!this.#tap.spokeTap) return this.#judgeStatus(ending, errors)
    // A command such as "make test" may run several programs, each with a plan of its own.
    const isSeries = this.#plans > 1 && this.#planned === tap.cases.length && !tap.reason?.startsWith('it bailed out')
    return isSeries ? { ...judgeCases(tap.cases, ending), output: tap.output } : tap
  }

  #readLine(line: string): void {
    this.#output.add(line)
    const [, count] = planLine.exec(line) ?? []
    if (count === undefined) return
    this.#plans += 1
    this.#planned += Number(count)
  }

  #judgeStatus({ exit, signal }: Ending, errors: string | undefined): Reading {
    const { name } = this
    const output = this.#output.read()
    if (exit === undefined)
      return { status: 'error', reason: `it was killed by ${signal ?? 'a signal'}`, cases: [], output }
    if (exit === errorStatus)
      return { status: 'error', reason: `it exited with status ${exit}, which means a hard error`, cases: [], output }
    if (exit === skipStatus) {
      const skip = describeSkip(name, findSkipReason([output, errors]) ?? `exit status ${exit}`)
      return { status: 'skip', reason: skip.reason, missing: skip.missing, cases: [skip] }
    }
    if (this.expectsFailure) {
      if (exit !== 0) return { status: 'pass', cases: [{ name, status: 'todo', reason: 'XFAIL_TESTS lists it' }] }
      return { status: 'error', reason: 'it passed, though XFAIL_TESTS lists it', cases: [{ name, status: 'fixed' }] }
    }
    if (exit === 0) return { status: 'pass', cases: [{ name, status: 'pass' }] }
    const failure: NamedResult = {
      name,
      status: 'fail',
      output: [output, errors].filter(Boolean).join('\n') || `exit status ${exit}`,
    }
    return { status: 'fail', cases: [failure] }
  }
}

/** The last line that speaks of skipping, or else the last of all. The traces of "set -x" are no reason. */
export function findSkipReason(outputs: readonly (string | undefined)[]): string | undefined {
  const lines = outputs.flatMap(output => output?.split('\n') ?? []).filter(line => /^[^+]/.test(line))
  const line = lines.findLast(text => /skip/i.test(text)) ?? lines.at(-1)
  return line && shorten(line.trim().replace(skipPrefix, ''), reasonWidth)
}
