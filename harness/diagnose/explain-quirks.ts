// Puts into a report the words for each difference that fired, so that it can be read without the tables.
import type { Report } from '../../reports/model.js'
import { describeUutilsRule } from '../../shims/inspect/uutils.js'
import { describeQuirk } from '../../shims/tools/catalogue.js'
import type { PlatformPlan } from '../platform/plan.js'

export function explainFiredQuirks({ platforms, files }: Report, plans: readonly PlatformPlan[]): void {
  for (const platform of platforms) {
    const target = plans.find(({ name }) => name === platform.name)?.target
    const ids = new Set(files.flatMap(({ runs }) => runs[platform.name]?.quirks ?? []).map(({ id }) => id))
    if (ids.size === 0) continue
    platform.quirks = Object.fromEntries(
      [...ids].sort().flatMap(id => {
        const text = describeUutilsRule(id) ?? (target && describeQuirk(id, target))
        return text ? [[id, text]] : []
      }),
    )
  }
}
