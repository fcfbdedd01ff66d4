// The host's grep does the matching, so that a regular expression means here what it does in the other models.
import { spawnSync } from 'node:child_process'
import { fromBytes, toPath } from '../../../base/bytes.js'
import { Failure } from './streams.js'

/** The indexes of the lines that match, or undefined if the expression is bad. `syntax` is grep's option for it. */
export function matchLines(
  lines: readonly string[],
  { grep, syntax, regex }: { grep: string; syntax: '-G' | '-E'; regex: string },
): Set<number> | undefined {
  const options = { input: toPath(lines.join('')), encoding: 'latin1', maxBuffer: Infinity } as const
  const { status, stdout } = spawnSync(grep, ['-an', syntax, '-e', fromBytes(regex)], options)
  if (status === null) throw new Failure(`${grep} did not run to its end`)
  if (status > 1) return undefined
  return new Set(stdout.split('\n').flatMap(line => (line === '' ? [] : parseInt(line) - 1)))
}
