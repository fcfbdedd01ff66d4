// Reads what "prove -v" prints: for each file a heading, its TAP and prove's own verdict, and then a summary.
import { readWaitStatus } from './endings.js'
import type { Recording } from './recording.js'
import { hasResults } from './result-lines.js'
import { splitAtHeadings, type Section, type Transcript } from './transcript.js'

const passed = /^ok(?: +\d+ m?s(?: \(.*\))?)?$/
const skipped = /^skipped: (.*)$/
const exited = /^Dubious, test returned (\d+) \(wstat (\d+)/
const failed = /^(?:Failed \d+\/\d+ subtests|All \d+ subtests passed|No subtests run)$/
const verdicts = [passed, skipped, exited, failed]

const heading = /^(?:\[\d\d:\d\d:\d\d\] )?(?!#|(?:not )?ok )(\S.{0,500}?) \.{2,}(?: (.*))?$/
const testEnding = /\.(?:t|sh|bash|bats|test)$/
const summaryStart = /^(?:Test Summary Report|All tests successful\.|Files=\d+, Tests=\d+.*)$/
const lastLine = /^Files=\d+, Tests=\d+/m
const waitStatusLine = /^(\S.{0,500}?) +\(Wstat: (\d+)/gm
const bailOutLine = /^FAILED--Further testing stopped[.:] *(.*)$/m

export function splitProveLog(text: string, label: string): Transcript | undefined {
  if (!text.includes(' ..')) return undefined
  const waitStatuses = new Map([...text.matchAll(waitStatusLine)].map(([, name, status]) => [name, Number(status)]))
  const isWhole = lastLine.test(text)
  const { preamble, sections } = splitAtTests(text, label, isWhole)
  if (sections.length === 0) return undefined

  const recordings = sections.map(section => readSection(section, waitStatuses.get(section.heading[1])))
  const bailOut = bailOutLine.exec(text)
  const last = recordings.at(-1)
  if (bailOut && last) last.tap += `\nBail out! ${bailOut[1]}`
  const hasPassOnHeading = sections.some(({ heading }) => passed.test(heading[2] ?? ''))
  const showsCases = (): boolean => recordings.some(({ tap }) => /^(?:(?:not )?ok|1\.\.[1-9])/m.test(tap ?? ''))
  const isQuiet = hasPassOnHeading || (/^Failed \d+\/\d+ subtests/m.test(text) && !showsCases())
  // Results after a summary are from something other than prove.
  const outside = sections.map(({ lines }) => lines.slice(findSummary(lines)).join('\n')).filter(hasResults)
  return {
    preamble: [preamble, ...outside].join('\n'),
    recordings,
    ...((!isWhole || bailOut) && { warning: 'stopsEarly' }),
    ...(isQuiet && {
      refusal: `${label} is from prove without -v, which prints no cases. Run "prove -v", or "prove -a FILE.tgz".`,
    }),
  }
}

/** "checking for /bin/sh ..." is no heading, unless prove's verdict follows. */
function splitAtTests(text: string, label: string, isWhole: boolean): ReturnType<typeof splitAtHeadings> {
  const split = splitAtHeadings(text, label, matchHeading)
  const isTest = (section: Section): boolean =>
    testEnding.test(section.heading[1] ?? '') || (isWhole && findVerdict(listLines(section)) >= 0)
  const strays = new Set(split.sections.filter(section => !isTest(section)).map(({ heading }) => heading[0]))
  if (strays.size === 0) return split
  return splitAtHeadings(text, label, line => (strays.has(line) ? null : matchHeading(line)))
}

function matchHeading(line: string): RegExpExecArray | null {
  const match = line.includes(' ..') ? heading.exec(line) : null
  const [, name = '', rest] = match ?? []
  const isFileName = testEnding.test(name) || !/\s/.test(name)
  return isFileName && (rest === undefined || verdicts.some(verdict => verdict.test(rest))) ? match : null
}

function readSection(section: Section, waitStatus: number | undefined): Recording {
  const base = { name: section.heading[1] ?? '', source: section.source }
  const lines = listLines(section)
  const index = findVerdict(lines)
  if (index < 0) return { ...base, tap: lines.join('\n'), fault: "the log ends before prove's verdict on it" }

  const verdict = lines[index] ?? ''
  const tap = lines.slice(0, index).join('\n')
  const reason = skipped.exec(verdict)?.[1]?.replace('(no reason given)', '')
  if (reason !== undefined)
    return { ...base, tap: /^1\.\.0/m.test(tap) ? tap : `${tap}\n1..0 # SKIP ${reason}`, ending: { exit: 0 } }
  if (passed.test(verdict)) {
    const [, time = 0, unit] = /(\d+) (m?s)/.exec(verdict) ?? []
    return { ...base, tap, ending: { exit: 0 }, ms: Number(time) * (unit === 's' ? 1000 : 1) }
  }
  const ending = readWaitStatus(waitStatus ?? Number(exited.exec(verdict)?.[2] ?? 0))
  return { ...base, tap, ending, ...(ending.exit === 0 && { doubt: 'prove counted it as failed' }) }
}

function listLines({ heading, lines }: Section): string[] {
  return [...(heading[2] === undefined ? [] : [heading[2]]), ...lines.slice(0, findSummary(lines))]
}

function findSummary(lines: readonly string[]): number {
  const index = lines.findIndex(line => summaryStart.test(line))
  return index < 0 ? lines.length : index
}

/** A verdict comes after all of the TAP, so a bare "ok" with results after it is a case. */
function findVerdict(lines: readonly string[]): number {
  const index = lines.findLastIndex(line => verdicts.some(verdict => verdict.test(line)))
  if (index < 0 || hasResults(lines.slice(index + 1).join('\n'))) return -1
  return exited.test(lines[index - 1] ?? '') ? index - 1 : index
}
