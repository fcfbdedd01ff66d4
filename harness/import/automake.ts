// Picks Automake's files out of the inputs, and makes one recording of each test, however many of them tell of it.
import { posix } from 'node:path'
import { refuse } from '../../base/usage-error.js'
import { placeTest, readSuiteLog, readTestLog, type AutomakeTest } from './automake-logs.js'
import type { Input, Text } from './input.js'
import { exitFileOf, guessTestName, withoutLogEnding } from './log-names.js'
import type { Notes } from './notes.js'
import type { Recording } from './recording.js'

/** Gathers them as they are offered, since test-suite.log repeats the tests' own logs. */
export class AutomakeFiles {
  readonly #inputs: ReadonlyMap<string, Input>
  readonly #readText: (input: Input) => Text
  /** By the path of its log, less the ending. */
  readonly #tests = new Map<string, { recording: Recording; count: number }>()
  readonly #suiteLogs: { input: Input; total: number; stems: Map<string, AutomakeTest>; guessed: boolean }[] = []

  constructor(inputs: ReadonlyMap<string, Input>, readText: (input: Input) => Text) {
    this.#inputs = inputs
    this.#readText = readText
  }

  /** False for a file that is not Automake's. */
  take(input: Input, { text, guessed }: Text): boolean {
    const isTrs = input.path.endsWith('.trs')
    const stem = isTrs ? input.path.slice(0, -'.trs'.length) : withoutLogEnding(input.path)
    if (isTrs && this.#inputs.has(`${stem}.log`)) return true
    const suiteLog = readSuiteLog(text)
    if (suiteLog) {
      const stems = new Map(suiteLog.tests.map(test => [posix.join(posix.dirname(input.path), test.stem), test]))
      this.#suiteLogs.push({ input, total: suiteLog.total, stems, guessed })
      return true
    }
    const trsBeside = input.path.endsWith('.log') ? this.#inputs.get(`${stem}.trs`) : undefined
    const trs = isTrs ? input : trsBeside
    // With a status of its own, it is the log of a test that quotes Automake.
    if (!trs && (this.#inputs.has(exitFileOf(input.path)) || /^\s*</.test(text))) return false
    const test = readTestLog(isTrs ? '' : text, trs && this.#readText(trs).text, posix.basename(stem))
    if (test) this.#add(stem, test, input, guessed)
    return test !== undefined
  }

  listRecordings(notes: Notes): Recording[] {
    for (const { input, stems, guessed } of this.#suiteLogs) {
      for (const [stem, test] of stems) if (!this.#tests.has(stem)) this.#add(stem, test, input, guessed)
    }
    for (const { input, total } of this.#suiteLogs) {
      const { path, label, member } = input
      const beside = [...this.#tests].filter(([stem]) => !posix.relative(posix.dirname(path), stem).startsWith('../'))
      if (beside.length === 0 && member === undefined) {
        throw refuse(`${label} holds only totals. Import its folder, which has a .log and a .trs for each test.`)
      }
      if (beside.reduce((sum, [, { count }]) => sum + count, 0) < total) notes.add('lacksPasses', label)
    }
    return [...this.#tests.values()].map(({ recording }) => recording)
  }

  #add(stem: string, { name, outcome, count }: AutomakeTest, { path, member, label }: Input, guessed: boolean): void {
    const logPath = placeTest(stem, name)
    const inside = member && posix.join(posix.dirname(member), posix.relative(posix.dirname(path), logPath))
    const guess = guessTestName(logPath, inside)
    const recording = { name: guess.length > name.length ? guess : name, logPath, source: label, guessed, ...outcome }
    // Two different logs of one test are refused later, so neither may replace the other here.
    this.#tests.set(this.#tests.has(stem) ? path : stem, { recording, count })
  }
}
