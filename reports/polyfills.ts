// What the polyfills did on a platform: which cases ran on one, and how many were won back.
import { passes, type Report, type ReportCase, type ReportPlatform } from './model.js'

export interface PolyfillUse {
  platform: string
  /** Cases that called a polyfill, in all and by tool. */
  cases: number
  casesByTool: Map<string, number>
  /** Files that called one, though no case is known to have. */
  otherFiles: number
  /** The same platform without the layer, if its name has the layer. */
  below: string | undefined
  /** Cases that pass here and not there. Undefined if that platform is not in the report. */
  wonBack?: number
}

export function findPolyfillUses(report: Report): PolyfillUse[] {
  return report.platforms.filter(({ polyfills }) => polyfills).map(platform => findUse(platform, report))
}

function findUse({ name, withoutPolyfills: below }: ReportPlatform, { platforms, files }: Report): PolyfillUse {
  const rows = files.flatMap(({ cases }) => cases)
  const callsOne = ({ results }: ReportCase): boolean => results[name]?.polyfills !== undefined
  const isWonBack = ({ results }: ReportCase): boolean => {
    const here = results[name]
    const there = below === undefined ? undefined : results[below]
    return here !== undefined && there !== undefined && passes(here.status) && !passes(there.status)
  }
  const casesByTool = new Map<string, number>()
  for (const tool of rows.flatMap(({ results }) => results[name]?.polyfills ?? []).sort())
    casesByTool.set(tool, (casesByTool.get(tool) ?? 0) + 1)
  return {
    platform: name,
    cases: rows.filter(callsOne).length,
    casesByTool,
    otherFiles: files.filter(({ runs, cases }) => runs[name]?.polyfills && !cases.some(callsOne)).length,
    below,
    ...(platforms.some(platform => platform.name === below) && { wonBack: rows.filter(isWonBack).length }),
  }
}
