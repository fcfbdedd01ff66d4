// Finds where each failed case's title stands in its file.
import type { NamedResult } from '../../reports/assemble.js'
import { readSource } from './sources.js'

const mostLocated = 200
const functionDefinition = /^\s*(?:function\s+)?([\w:-]+)\s*[({]/

/** A title that is built from variables has no line. */
export function locateFailures(cases: readonly NamedResult[], path: string): void {
  const lines = readSource(path).text.split('\n')
  const failures = cases.filter(({ status, name }) => status === 'fail' && name !== '')
  for (const result of failures.slice(0, mostLocated)) {
    const line = findTitle(lines, result.name)
    if (line > 0) result.line = line
  }
}

/** The line's number, or 0. */
export function findTitle(lines: readonly string[], title: string): number {
  const isQuoted = (text: string): boolean => text.includes(`'${title}'`) || text.includes(`"${title}"`)
  // In some frameworks, a test is known by its function's name.
  const isDefined = (text: string): boolean => functionDefinition.exec(text)?.[1] === title
  return lines.findIndex(isQuoted) + 1 || lines.findIndex(isDefined) + 1
}
