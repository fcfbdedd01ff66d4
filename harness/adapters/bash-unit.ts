// bash_unit. Its TAP has no line for a test that fails outside an assertion, so its plain output is read.
import type { NamedResult } from '../../reports/assemble.js'
import { readSource } from '../shell/sources.js'
import type { Reading } from '../tap/reader.js'
import { describeSkip } from '../tap/test-point.js'
import type { Ending } from '../tap/verdict.js'
import type { Launch, LaunchContext } from './adapter.js'
import { judgeCases } from './judge-cases.js'
import { LineReader } from './line-reader.js'

interface PrintedTest {
  name: string
  word?: string
  output?: string
}

// A test's own output may have no final newline, so these need not start a line.
const testStart = /\tRunning (\S+?) ?\.\.\. ?/
const closingWords = /Overall result: \w+$/
const resultWord = /(SUCCESS|FAILURE|PENDING|SKIPPED)$/
const skipRule = /^[ \t]*skip_if[ \t]+("[^"\n]*"|'[^'\n]*'|\S+)[ \t]+(\S+)/gm

export function launchBashUnit({ file, interpreter, script }: LaunchContext): Launch {
  return {
    // The last -f wins, over one in the config's interpreter.
    command: [...interpreter.words, ...(interpreter.words.includes('-f') ? ['-f', 'text'] : []), script],
    reader: new BashUnitReader(readSource(file.absolutePath).text),
  }
}

class BashUnitReader extends LineReader {
  readonly #tests: PrintedTest[] = []

  constructor(readonly source: string) {
    super()
  }

  get count(): number {
    return this.#tests.findLastIndex(({ word }) => word !== undefined) + 1
  }

  protected readLine(line: string): void {
    // The names of the tests that start in this line stand at the odd places.
    const parts = line.replace(closingWords, '').split(testStart)
    for (const [index, part] of parts.entries()) {
      if (index % 2 === 0) {
        this.#readWithinTest(part)
      } else {
        this.#closeTest()
        this.#tests.push({ name: part })
      }
    }
  }

  protected conclude(ending: Ending): Reading {
    if (this.#tests.length === 0)
      return { ...judgeCases([], ending, 'bash_unit ran no test'), output: this.takePrinted() }
    this.#closeTest()
    const cases = this.#tests.map(test => this.#judgeTest(test, ending))
    return judgeCases(cases, ending)
  }

  #judgeTest({ name, word, output }: PrintedTest, { exit }: Ending): NamedResult {
    if (word === 'SKIPPED') return describeSkip(name, this.#findSkipRule(name))
    if (word === 'PENDING') return { name, status: 'todo', reason: 'pending' }
    // A test that calls "exit 0" gets no word, and bash_unit lets it pass.
    const passed = word === 'SUCCESS' || (word === undefined && exit === 0)
    return passed ? { name, status: 'pass' } : { name, status: 'fail', ...(output && { output }) }
  }

  /** The last word counts: an assertion that fails in a subshell prints one too. */
  #readWithinTest(text: string): void {
    const test = this.#tests.at(-1)
    const word = resultWord.exec(text)?.[1]
    if (test && word) test.word = word
    const rest = text.replace(resultWord, '')
    if (rest) this.keep(rest)
  }

  #closeTest(): void {
    const test = this.#tests.at(-1)
    const output = this.takePrinted()
    if (test) test.output = output
  }

  /** bash_unit gives no reason, but the condition of the skip_if is one. */
  #findSkipRule(name: string): string | undefined {
    const rules = [...this.source.matchAll(skipRule)]
    const condition = rules.find(([, , pattern = '']) => roughlyMatches(pattern, name))?.[1]
    return condition && `skip_if ${condition}`
  }
}

/** The pattern is a regular expression for bash, so only its literal pieces are looked for. */
function roughlyMatches(pattern: string, name: string): boolean {
  const choices = pattern.replace(/["'^$]|.\*/g, ' ').split('|')
  const listPieces = (choice: string): string[] => choice.trim().split(/ +/)
  return choices.some(choice => listPieces(choice).every(piece => name.includes(piece)))
}
