// What a filter let through, as a list.
import { isCrash, type Filter, type ReportFile } from '../../model.js'
import { skipsTheRestEverywhere } from '../../questions.js'
import type { Outcome } from './outcomes.js'

export interface Match {
  path: string
  /** Undefined for the file itself. */
  name?: string
  /** It is the part of the file that is skipped everywhere, after the cases that ran. */
  isRest?: true
  results: Record<string, Outcome>
}

/** The file itself comes first, where its cases do not tell all. */
export function listMatches({ path, runs, cases }: ReportFile, { only }: Filter = {}): Match[] {
  const ofCases = cases.map(({ name, results }) => ({ path, name, results }))
  const all = Object.values(runs)
  const wantsSkips = only ? only === 'never-run' || only === 'skipped' : cases.length === 0
  if (wantsSkips && skipsTheRestEverywhere(all)) {
    const results = Object.fromEntries(
      Object.entries(runs).map(([platform, { reason, missing }]) => [
        platform,
        { status: 'skip' as const, reason, missing },
      ]),
    )
    return [{ path, isRest: true, results }, ...ofCases]
  }
  return cases.length === 0 || all.some(isCrash) ? [{ path, results: runs }, ...ofCases] : ofCases
}

export function nameExtent(isRest: boolean | undefined): string {
  return isRest ? 'the rest of the file' : 'the whole file'
}
