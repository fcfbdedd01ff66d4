// What chmod, chown, chgrp and chflags share: a first operand that says what to set, and the options -R, -f and -h.
import { quoteCommand } from '../../../base/shell-quote.js'
import { print } from '../../wrapper/code.js'
import type { Call } from '../../wrapper/model.js'
import { findLast } from '../../wrapper/options.js'
import { complain, file, forEachFile, isPresent } from './file-steps.js'

/** Which symlinks -R follows: P for none, H for the operands and L for all. Undefined without -R. */
export function readWalk(call: Call): string | undefined {
  return call.has('R') ? (findLast(call, 'HLP') ?? 'P') : undefined
}

export function warnOfIdleOptions(call: Call): string {
  const isIdle = call.system === 'macos' && !call.has('R') && call.has('H', 'L', 'P')
  return isIdle ? `${print(`${call.tool}: options -H, -L, -P only useful with -R\n`)} >&2\n` : ''
}

/** GNU's tools read "--" anywhere. */
export function noteLateEnd(call: Call): void {
  if (call.operands.includes('--')) call.shows('getopt/stops-at-operand')
}

/** Ends the wrapper, and fails only for the files that are not there. */
export function requireFiles(call: Call, files: readonly string[]): string {
  const isThere = call.has('h') || readWalk(call) === 'P' ? isPresent(file) : `test -e ${file}`
  return forEachFile(files, `${isThere} || ${complain(call, '%s: No such file or directory', file)}`)
}

/** -f forgives a change that failed, but not a missing file. GNU's hides both, and fails for both. */
export function forgiveIfForced(call: Call, files: readonly string[], code: string): string {
  return call.has('f') ? `(${code}\n) 2>/dev/null\n${requireFiles(call, files)}` : code
}

/** As the starting points of find, which would read some names as its options. */
export function quoteStarts(files: readonly string[]): string {
  return quoteCommand(files.map(name => (/^[-!(]/.test(name) ? `./${name}` : name)))
}
