// JUnit XML from bats and from any other writer: finds the test file that each case belongs to.
import { finishRun, readCase, readMs } from './junit-cases.js'
import type { Recording } from './recording.js'
import type { Element } from './xml.js'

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
    finished: finishRun(cases.map(readCase)),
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
    return [{ file: file || given || asFileName(classname) || suiteFile || (classes.size > 1 ? classname || name : name || classname) || '', testCase: child }]
  })
  return placed.length > 0 ? placed : [{ file: suiteFile ?? name ?? '' }]
}

function asFileName(name: string | undefined): string | undefined {
  return /\.(?:t|sh|bash|bats|test)$/.test(name ?? '') ? name : undefined
}
