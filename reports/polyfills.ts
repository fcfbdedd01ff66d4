// What the polyfills did on a platform: which cases ran on one, and how many were won back.
import { passes, type Report } from './model.js'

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

export function findPolyfillUses({ platforms, files }: Report): PolyfillUse[] {
  return platforms
    .filter(({ polyfills }) => polyfills)
    .map(({ name: platform, withoutPolyfills: below }) => {
      const results = files.flatMap(({ cases }) =>
        cases.map(({ results }) => ({
          here: results[platform],
          there: below === undefined ? undefined : results[below],
        })),
      )
      const casesByTool = new Map<string, number>()
      for (const tool of results.flatMap(({ here }) => here?.polyfills ?? []).sort())
        casesByTool.set(tool, (casesByTool.get(tool) ?? 0) + 1)
      const wonBack = results.filter(
        ({ here, there }) => here && there && passes(here.status) && !passes(there.status),
      ).length
      return {
        platform,
        cases: results.filter(({ here }) => here?.polyfills).length,
        casesByTool,
        otherFiles: files.filter(
          ({ runs, cases }) => runs[platform]?.polyfills && !cases.some(({ results }) => results[platform]?.polyfills),
        ).length,
        below,
        ...(platforms.some(({ name }) => name === below) && { wonBack }),
      }
    })
}
