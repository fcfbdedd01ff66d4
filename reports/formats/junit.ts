// JUnit XML: a test suite for each file on each platform.
import { describeBash } from '../bash.js'
import { explainFlakiness } from '../flaky.js'
import { labelPlatform, nameCase, type Report } from '../model.js'
import { describeUutils } from '../uutils.js'
import { listDetails } from './shared/hints.js'
import {
  explainOutcome,
  isFailure,
  listCells,
  listOutcomes,
  wholeFile,
  type Cell,
  type Outcome,
} from './shared/outcomes.js'
import { printable } from '../../base/text.js'
import { describeGate, listTrippedGates, type TrippedGate } from './shared/tripped-gates.js'

type Verdict = 'failure' | 'error' | 'skipped' | 'flakyFailure'

interface TestCase {
  name: string
  verdict?: Verdict
  type?: string
  message?: string
  details?: string[]
}

interface Suite {
  name: string
  hostname: string
  ms: number
  properties: Record<string, string>
  cases: TestCase[]
}

const verdicts: Partial<Record<Outcome['status'], Verdict>> = {
  fail: 'failure',
  error: 'error',
  timeout: 'error',
  skip: 'skipped',
  missing: 'skipped',
  todo: 'skipped',
}

export function formatJunit(report: Report): string {
  const gates = listTrippedGates(report)
  const suites = listCells(report).map((cell, id) => formatSuite(describeRun(cell), id))
  if (gates.length > 0) suites.push(formatSuite(describeGates(gates), suites.length))
  const total = (key: 'tests' | 'failures' | 'errors'): number => suites.reduce((sum, suite) => sum + suite[key], 0)
  const root = formatAttributes({
    name: 'shport',
    tests: total('tests'),
    failures: total('failures'),
    errors: total('errors'),
  })
  // One join makes one copy of what may be hundreds of megabytes.
  return [
    `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${root}>\n`,
    ...suites.map(({ xml }) => xml),
    '</testsuites>\n',
  ].join('')
}

function describeRun(cell: Cell): Suite {
  const { file, platform, run } = cell
  return {
    name: `${labelPlatform(platform)}: ${file.path}`,
    hostname: labelPlatform(platform),
    ms: run.ms,
    properties: {
      platform: platform.name,
      simulated: String(platform.simulated),
      ...(platform.bash && { bash: describeBash(platform.bash) }),
      ...(platform.uutils && { uutils: describeUutils(platform.uutils) }),
      file: file.path,
      ...(run.flaky && { flaky: explainFlakiness(run.flaky) }),
    },
    cases: listOutcomes(cell).map(outcome => describeCase(cell, outcome)),
  }
}

function describeCase(cell: Cell, outcome: Outcome): TestCase {
  const name = outcome.name ?? wholeFile
  const verdict = verdicts[outcome.status]
  if (outcome.flakiness && !verdict) {
    const details = cell.run.flaky?.failures[0]?.output?.split('\n')
    return { name, verdict: 'flakyFailure', type: 'flaky', message: outcome.flakiness, details }
  }
  const message = explainOutcome(outcome)
  if (!isFailure(outcome)) return { name, verdict, message }
  return { name, verdict, message, type: outcome.status, details: listDetails(cell, outcome) }
}

function describeGates(gates: readonly TrippedGate[]): Suite {
  const cases = gates.map((gate): TestCase => ({
    name: describeGate(gate),
    verdict: 'failure',
    type: 'gate',
    message: gate.title,
  }))
  return { name: 'shport gates', hostname: 'localhost', ms: 0, properties: {}, cases }
}

function formatSuite(
  { name, hostname, ms, properties, cases }: Suite,
  id: number,
): { xml: string; tests: number; failures: number; errors: number } {
  const count = (wanted: Verdict): number => cases.filter(({ verdict }) => verdict === wanted).length
  const counts = { tests: cases.length, failures: count('failure'), errors: count('error'), skipped: count('skipped') }
  // Readers tell cases apart by class and name, so the class has the platform too.
  const shared = formatAttributes({ classname: name, time: 0 })
  const time = (ms / 1000).toFixed(3)
  const lines = [
    `  <testsuite${formatAttributes({ id, package: 'shport', name, hostname, ...counts, time })}>`,
    '    <properties>',
    ...Object.entries(properties).map(([key, value]) => `      <property${formatAttributes({ name: key, value })}/>`),
    '    </properties>',
    ...cases.map(testCase => formatCase(testCase, shared)),
    '    <system-out/>',
    '    <system-err/>',
    '  </testsuite>\n',
  ]
  return { xml: lines.join('\n'), ...counts }
}

function formatCase({ name, verdict, type, message = '', details = [] }: TestCase, sharedAttributes: string): string {
  const start = `    <testcase name="${escape(nameCase(name))}"${sharedAttributes}`
  if (!verdict) return `${start}/>`
  // A line of output that began a line of ours could be a command to a CI runner.
  const text = details.map(escape).join('&#10;')
  return `${start}><${verdict}${formatAttributes({ ...(type && { type }), message })}>${text}</${verdict}></testcase>`
}

function formatAttributes(attributes: Record<string, string | number>): string {
  return Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${escape(String(value))}"`)
    .join('')
}

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\t': '&#9;' }

/** XML has no way to write half a surrogate pair, U+FFFE or U+FFFF. */
function escape(text: string): string {
  return printable(text).replace(/[&<>"\t\p{Cs}\ufffe\uffff]/gu, character => entities[character] ?? '\ufffd')
}
