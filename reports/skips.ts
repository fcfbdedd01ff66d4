// Why cases did not run: skips by their cause, and what one platform loses against the others.
import { passes, type CaseResult, type Explanation, type Report } from './model.js'
import { isSkipped } from './questions.js'

export interface SkipGroup {
  /** A prerequisite's name, or the free text of a skip that names none. */
  cause: string
  isPrereq: boolean
  /** By platform. `files` counts files that skipped whole and showed no case anywhere. */
  counts: Map<string, { cases: number; files: number }>
}

export interface Loss {
  platform: string
  total: number
  /** Largest first. Each case is counted once, so these add up to the total. */
  causes: { cause: string; count: number }[]
}

/** Prerequisites first, the costliest on top. A skip that lacks two prerequisites counts under both. */
export function groupSkips(report: Report): SkipGroup[] {
  const groups = new Map<string, SkipGroup & { total: number }>()
  function count(platform: string, { missing = [], reason }: Explanation, unit: 'cases' | 'files'): void {
    const isPrereq = missing.length > 0
    for (const cause of isPrereq ? missing : [reason ?? 'no reason given']) {
      const key = `${isPrereq} ${cause}`
      const group = groups.get(key) ?? {
        cause,
        isPrereq,
        counts: new Map<string, { cases: number; files: number }>(),
        total: 0,
      }
      const counts = group.counts.get(platform) ?? { cases: 0, files: 0 }
      counts[unit] += 1
      group.total += 1
      group.counts.set(platform, counts)
      groups.set(key, group)
    }
  }
  for (const { runs, cases } of report.files) {
    for (const [platform, run] of Object.entries(runs)) {
      if (run.status === 'skip' && cases.length === 0) count(platform, run, 'files')
    }
    for (const { results } of cases) {
      for (const platform in results) {
        const result = results[platform]
        if (result && isSkipped(result)) count(platform, result, 'cases')
      }
    }
  }
  return [...groups.values()].sort((a, b) => Number(b.isPrereq) - Number(a.isPrereq) || b.total - a.total)
}

/** Over all platforms. A whole file's cases are unknown, so it counts as one. */
export function sumSkips({ counts }: SkipGroup): number {
  return [...counts.values()].reduce((sum, { cases, files }) => sum + cases + files, 0)
}

/** For each platform, the cases that pass on another and not there. */
export function findLosses(report: Report): Loss[] {
  const passingSomewhere = report.files
    .flatMap(({ cases }) => cases)
    .filter(({ results }) => Object.values(results).some(({ status }) => passes(status)))
  return report.platforms.map(({ name: platform }) => {
    const counts = new Map<string, number>()
    for (const { results } of passingSomewhere) {
      const result = results[platform]
      if (!result || passes(result.status)) continue
      const cause = describeLoss(result)
      counts.set(cause, (counts.get(cause) ?? 0) + 1)
    }
    const causes = [...counts].map(([cause, count]) => ({ cause, count })).sort((a, b) => b.count - a.count)
    return { platform, total: causes.reduce((sum, { count }) => sum + count, 0), causes }
  })
}

function describeLoss({ status, missing = [], reason }: CaseResult): string {
  if (status === 'fail') return 'failed'
  if (status === 'todo') return 'known breakage'
  const why = missing.length > 0 ? `missing ${missing.join(',')}` : reason
  return [status === 'skip' ? 'skipped' : 'not reached', why].filter(Boolean).join(': ')
}
