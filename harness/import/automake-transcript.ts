// Reads what Automake's "make check" prints: a line for each result, and a summary for each folder.
import { posix } from 'node:path'
import { driverLineStart, readDriverLine, readPlainTest, readTapTest, type DriverLine } from './automake-results.js'
import type { Recording } from './recording.js'
import type { Transcript } from './transcript.js'

const opening = /^\S*make\b.* check-TESTS$/m
const summaryTitle = /^Testsuite summary\b/m
// The second form is that of serial tests.
const summary = /^# TOTAL: *(\d+)$|^(?:All )?\d+ (?:of \d+ )?tests? (?:passed|failed|behaved|did not behave|were not)/
// With VERBOSE set, test-suite.log is printed ahead of the summary.
const quotedSuiteLog = /^=+\n {3}\S.*\n=+\n\n# TOTAL:[^]*?(?=^Testsuite summary\b|(?![^]))/gm
const makeError = /^\S*make(?:\[\d+\])?: \*\*\* |^\*\*\* Error code/m
const enteringFolder = /^\S*make(?:\[\d+\])?: Entering directory [`'‘](.*)['’]$/

export function isAutomakeTranscript(text: string): boolean {
  return opening.test(text) || summaryTitle.test(text)
}

export function splitAutomakeLog(text: string, label: string): Transcript | undefined {
  if (!isAutomakeTranscript(text)) return undefined
  const start = opening.exec(text)?.index
  const folders = new Folders()
  const byPath = new Map<string, DriverLine[]>()
  let sinceSummary = 0
  let lacksResults = false
  let isInTests = start === undefined

  const printed = text.replace(quotedSuiteLog, '').split('\n')
  for (const line of printed.map(each => each.trimEnd())) {
    folders.follow(line)
    isInTests ||= opening.test(line)
    const said = isInTests ? readDriverLine(line) : undefined
    if (said) {
      const path = posix.join(folders.current, said.name)
      const lines = byPath.get(path) ?? []
      lines.push(said)
      byPath.set(path, lines)
      sinceSummary += 1
    }
    const closing = summary.exec(line)
    if (closing) {
      lacksResults ||= Number(closing[1]) > sinceSummary
      sinceSummary = 0
    }
  }
  if (byPath.size === 0) return undefined

  const recordings = [...byPath].flatMap(([name, lines]): Recording[] => {
    const isPlain = lines.every(({ detail }) => detail === '')
    const outcomes = isPlain ? lines.map(({ result }) => readPlainTest(name, result, '')) : [readTapTest(lines)]
    return outcomes.map(outcome => ({ name, source: label, document: label, ...outcome }))
  })
  const stoppedElsewhere = makeError.test(text) && !recordings.some(({ doubt }) => doubt)
  const stopsEarly = lacksResults || sinceSummary > 0 || stoppedElsewhere
  const preamble = text.slice(0, start ?? text.search(driverLineStart))
  return { preamble, recordings, ...(stopsEarly && { warning: 'stopsEarly' }) }
}

/** Follows a recursive make. Only GNU's says which folder it is in, and so shows one inside another. */
class Folders {
  current = '.'
  #top: string | undefined

  follow(line: string): void {
    const entered = enteringFolder.exec(line)?.[1]
    if (entered === undefined) {
      this.current = /^Making check in (\S+)$/.exec(line)?.[1] ?? this.current
      return
    }
    this.#top ??= entered.endsWith(`/${this.current}`) ? entered.slice(0, -this.current.length) : entered
    this.current = posix.relative(this.#top, entered) || '.'
  }
}
