// JUnit XML from bats and from any other writer: finds the test file that each case belongs to.
import { finishRun, readCase, readMs, type JunitCase } from './junit-cases.js'
import type { Recording } from './recording.js'
import { findChild, type Element } from './xml.js'

interface PlacedCase {
  file: string
  /** Undefined for a suite with no cases. */
  testCase?: Element
}

export function readPlainSuite(suite: Element, source: string): Recording[] {
  const byFile = new Map<string, Element[]>()
  for (const { file, testCase } of placeCases(suite, undefined)) {
    const cases = byFile.get(file) ?? []
    if (testCase) cases.push(testCase)
    byFile.set(file, cases)
  }
  return [...byFile].map(([name, cases]) => ({
    name,
    source: `${source} (${suite.attributes.name ?? 'a suite with no name'})`,
    ms: (byFile.size === 1 && readMs(suite)) || cases.reduce((sum, testCase) => sum + readMs(testCase), 0),
    finished: finishRun(isGotestsum(suite) ? joinReruns(cases.map(readCase)) : cases.map(readCase)),
  }))
}

/** A suite inside a file's suite is a group of that file's cases. */
function placeCases(suite: Element, outerFile: string | undefined): PlacedCase[] {
  const { name, file: given } = suite.attributes
  const suiteFile = given || asFileName(name) || outerFile
  const classes = new Set(suite.children.flatMap(({ attributes }) => attributes.classname ?? []))
  const placed = suite.children.flatMap((child): PlacedCase[] => {
    if (child.tag === 'testsuite' || child.tag === 'testsuites') return placeCases(child, suiteFile)
    if (child.tag !== 'testcase') return []
    const { file, classname } = child.attributes
    // Of a suite's name and a case's class, the one that tells cases apart is likelier to be their file.
    const labels = classes.size > 1 ? [classname, name] : [name, classname]
    const candidates = [file, given, asFileName(classname), suiteFile, ...labels]
    return [{ file: candidates.find(Boolean) ?? '', testCase: child }]
  })
  return placed.length > 0 ? placed : [{ file: suiteFile ?? name ?? '' }]
}

/** go-junit-report, which reruns nothing, numbers its suites. */
function isGotestsum(suite: Element): boolean {
  const properties = findChild(suite, 'properties')?.children ?? []
  return suite.attributes.id === undefined && properties.some(({ attributes }) => attributes.name === 'go.version')
}

/** gotestsum lists each attempt as a case, the failures first. Elsewhere, cases of one name may be different tests. */
function joinReruns(cases: readonly JunitCase[]): JunitCase[] {
  const joined: JunitCase[] = []
  const lastFailure = new Map<string, number>()
  for (const result of cases) {
    const index = lastFailure.get(result.name) ?? joined.length
    const earlier = joined[index]
    joined[index] = earlier
      ? { ...result, failedAttempts: [...(earlier.failedAttempts ?? []), earlier.output] }
      : result
    if (result.status === 'fail') lastFailure.set(result.name, index)
    else lastFailure.delete(result.name)
  }
  return joined
}

/** jest-junit makes a class of a test's titles, as in "table .test". */
function asFileName(name: string | undefined): string | undefined {
  return /\S\.(?:t|sh|bash|bats|test)$/.test(name ?? '') ? name : undefined
}
