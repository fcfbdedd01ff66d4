// Reads the files that Automake's "make check" leaves: a .log and a .trs for each test, and test-suite.log.
import { posix } from 'node:path'
import {
  driverLineStart,
  findObjection,
  readDriverLine,
  readPlainTest,
  readTapTest,
  resultWord,
  speaksTap,
  type AutomakeOutcome,
} from './automake-results.js'
import { isAutomakeTranscript } from './automake-transcript.js'

export interface AutomakeTest {
  /** From the folder of its Makefile. */
  name: string
  outcome: AutomakeOutcome
  /** How many results it adds to Automake's total. */
  count: number
}

export interface SuiteLog {
  total: number
  /** Those that did more than pass, each with the path of its own log, less the ending. */
  tests: (AutomakeTest & { stem: string })[]
}

// It follows the test's output, which may have left its line open.
const closingLine = new RegExp(String.raw`(${resultWord}) (\S+) \(exit status: (\d+)\)$`)
const trsResult = /^[ \t]*:(global-)?test-result:[ \t]*(\S*)/gm
const knownResult = new RegExp(`^(?:${resultWord})$`)
const suiteLogStart = /^\s*=+\n.*\n=+\n\n# TOTAL: *(\d+)\n/
const sectionHeading = new RegExp(String.raw`^((${resultWord}): (\S+))\n(=+)\n\n`, 'gm')
const driversComplaint = /^- (?:exited with status|missing test plan|too \w+ tests run|Bail out!)/

/** Undefined for a log with no .trs and no sign of Automake. `stem` names the test if the log does not. */
export function readTestLog(log: string, trs: string | undefined, stem: string): AutomakeTest | undefined {
  if (trs === undefined) return readPlainLog(log) ?? (isAutomakeTranscript(log) ? undefined : readTapLog(log))
  const entries = [...trs.matchAll(trsResult)].map(([, isGlobal, result = '']) => ({ isGlobal, result }))
  const all = entries.map(({ result }) => result)
  const own = entries.filter(({ isGlobal }) => !isGlobal).map(({ result }) => result)
  const test = readPlainLog(log) ?? readTapLog(log) ?? readByResults(log, own.length > 0 ? own : all, stem)
  const isDamaged = all.length === 0 || !all.every(result => knownResult.test(result))
  const fault = isDamaged ? 'its .trs file holds no result that Automake knows' : test.outcome.fault
  return { ...test, outcome: { ...test.outcome, doubt: test.outcome.doubt ?? findObjection(all), fault } }
}

/** Undefined for any other text. */
export function readSuiteLog(saved: string): SuiteLog | undefined {
  if (!saved.slice(0, 2000).includes('# TOTAL:')) return undefined
  // A copy from a terminal has its lines padded.
  const text = saved
    .split('\n')
    .map(line => line.trimEnd())
    .join('\n')
  const total = suiteLogStart.exec(text)?.[1]
  if (total === undefined) return undefined
  const headings = [...text.matchAll(sectionHeading)].filter(([, title, , , rule]) => title?.length === rule?.length)
  const tests = headings.flatMap(({ 0: heading, 2: result, 3: stem = '', index }, position) => {
    const log = text.slice(index + heading.length, headings[position + 1]?.index)
    const test = readTestLog(log, `:global-test-result: ${result}`, stem)
    return test ? [{ ...test, stem }] : []
  })
  return { total: Number(total), tests }
}

/** The test's path, given that of its log. The log has the same folders, and may lack the test's extension. */
export function placeTest(logPath: string, name: string): string {
  const folder = posix.dirname(logPath)
  return posix.join(folder, `/${folder}`.endsWith(`/${posix.dirname(name)}`) ? posix.basename(name) : name)
}

function readPlainLog(log: string): AutomakeTest | undefined {
  const text = log.trimEnd()
  const [closing, result, name, exit] = closingLine.exec(text.slice(text.lastIndexOf('\n') + 1).slice(-5000)) ?? []
  if (!closing || !result || !name) return undefined
  return { name, count: 1, outcome: readPlainTest(name, result, text.slice(0, -closing.length), Number(exit)) }
}

function readTapLog(log: string): AutomakeTest | undefined {
  if (!driverLineStart.test(log)) return undefined
  const lines = log.split('\n')
  // A test may print such lines too, so the driver is known by one that only it would print, in that place.
  const tapName = lines.map((line, index) => findDriversName(line, lines[index - 1] ?? '')).findLast(Boolean)
  if (tapName === undefined) return undefined
  const said = lines.flatMap(line => readDriverLine(line) ?? []).filter(each => each.name === tapName)
  const output = lines.filter(line => readDriverLine(line)?.name !== tapName).join('\n')
  // A piece of a transcript has other tests' lines, and no TAP.
  if (driverLineStart.test(output) && !speaksTap(output)) return undefined
  return { name: tapName, count: said.length, outcome: readTapTest(said, output) }
}

function findDriversName(line: string, previous: string): string | undefined {
  const { result, name, detail = '' } = readDriverLine(line) ?? {}
  if (/^\d/.test(detail)) return /^(?:not )?ok\b/.test(previous) ? name : undefined
  if (result === 'SKIP') return previous.startsWith('1..0') ? name : undefined
  return driversComplaint.test(detail) ? name : undefined
}

/** For a missing log, an old release's, or that of a project's own driver. */
function readByResults(log: string, results: readonly string[], name: string): AutomakeTest {
  const count = results.length
  if (count === 1) return { name, count, outcome: readPlainTest(name, results[0] ?? '', log) }
  if (speaksTap(log)) return { name, count, outcome: { tap: log, ending: { exit: 0 } } }
  const lines = results.map((result, index) => ({ result, name, detail: result === 'ERROR' ? '' : String(index + 1) }))
  return { name, count, outcome: readTapTest(lines) }
}
