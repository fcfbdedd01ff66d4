// Finds where each failed case's title stands in its file.
import type { NamedResult } from '../../reports/assemble.js'
import { readSource } from '../adapters/sources.js'

const mostLocated = 200

/** A title that is built from variables has no line. */
export function locateFailures(cases: readonly NamedResult[], path: string): void {
  const lines = readSource(path).text.split('\n')
  for (const result of cases.filter(({ status, name }) => status === 'fail' && name !== '').slice(0, mostLocated)) {
    const line = findTitle(lines, result.name)
    if (line > 0) result.line = line
  }
}

/** The line's number, or 0. */
export function findTitle(lines: readonly string[], title: string): number {
  return lines.findIndex(text => text.includes(`'${title}'`) || text.includes(`"${title}"`)) + 1
}
