// Tells the calls that showed a difference, but are unlikely to be why a case failed.
import type { NamedResult } from '../../reports/assemble.js'
import type { SuiteKind } from '../../reports/model.js'
import { isCertainQuirk } from '../../shims/tools/catalogue.js'
import type { Sighting } from './shim-log.js'

const startingCalls = [
  // shunit2 lists a file's tests.
  /^(?:egrep|grep -E) '\^[^']*\(function test\[A-Za-z0-9_-\]/,
  // ShellSpec follows the link by which it was started.
  /^ls -dl '?(?:.*\/)?shellspec'?$/,
]

/** A framework makes it to start a file. Once a case has run, it has done its work. */
export function isStartingCall({ call = '', number }: Sighting, kind: SuiteKind | undefined): boolean {
  // Git's library asks this to choose its checks of malloc. Anywhere else it may be the cause.
  if (call === 'getconf GNU_LIBC_VERSION') return kind === 'git' && number === 0
  return startingCalls.some(pattern => pattern.test(call))
}

/** Gives a test of whether a case that passed made the very same call. A refusal is a suspect even so. */
export function judgeByPasses(
  sightings: readonly Sighting[],
  cases: readonly NamedResult[],
): (sighting: Sighting) => boolean {
  const nameCall = ({ id, call, at }: Sighting): string => JSON.stringify([id, call, at])
  const survived = new Set(sightings.filter(({ number }) => cases[number - 1]?.status === 'pass').map(nameCall))
  return sighting => !isCertainQuirk(sighting.id) && survived.has(nameCall(sighting))
}
