// Names the suspects for a failure under uutils, from what it printed and from the test's own text.
import { shorten } from '../../base/text.js'
import type { FinishedRun } from '../../reports/assemble.js'
import { isBroken, type FiredQuirk } from '../../reports/model.js'
import { findGnuProbes, refusesName, type UutilsRuleId } from '../../shims/inspect/uutils.js'
import { readScripts, type TestSource } from './host-name.js'
import { callWidth } from './shim-log.js'

/** `tools` are those that are uutils'. */
export function suspectUutils({ run, cases }: FinishedRun, file: TestSource, tools: readonly string[]): FiredQuirk[] {
  if (tools.length === 0 || !isBroken(run.status)) return []
  const [own = '', ...others] = readScripts(file)
  const listProbes = (script: string): { line: number; code: string }[] =>
    findGnuProbes(script)
      .filter(({ tool }) => tools.includes(tool))
      .map(({ position, code }) => ({ line: script.slice(0, position).split('\n').length, code }))
  const [ownProbes, otherProbes] = [listProbes(own), others.flatMap(listProbes)]

  const failed = cases.filter(({ status }) => status === 'fail')
  const failures = failed.length > 0 ? failed : [{ name: undefined, line: undefined, output: undefined }]
  return failures.flatMap(({ name, line, output }) => {
    const suspect = (id: UutilsRuleId, call?: string): FiredQuirk[] => [
      {
        id,
        count: 1,
        ...(call && { call: shorten(call, callWidth) }),
        ...(name && { case: name }),
        ...(line && { line }),
      },
    ]
    if (refusesName.test(output ?? '') || (failures.length === 1 && refusesName.test(run.output ?? '')))
      return suspect('uutils/refuses-unknown-name')
    const distance = (probe: { line: number }): number => Math.abs(probe.line - (line ?? 0))
    const [probe] = [...ownProbes.toSorted((a, b) => distance(a) - distance(b)), ...otherProbes]
    return probe ? suspect('uutils/version-is-not-gnu', probe.code) : []
  })
}
