// For a model that looks at an operand. If that can't be reached, it is for the tool itself to complain.
import { lstatSync, statSync, type BigIntStats } from 'node:fs'
import { toPath } from '../../base/bytes.js'

export function statFile(path: string): BigIntStats | undefined {
  return attempt(() => statSync(toPath(path), { bigint: true }))
}

/** A symlink is not followed. */
export function statLink(path: string): BigIntStats | undefined {
  return attempt(() => lstatSync(toPath(path), { bigint: true }))
}

export function attempt<Result>(look: () => Result): Result | undefined {
  try {
    return look()
  } catch {
    return undefined
  }
}
