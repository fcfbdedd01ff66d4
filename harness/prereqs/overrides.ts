// --with, --without and --require: checking them, and saying where they had no effect.
import { pluralize } from '../../reports/formats/text.js'
import type { Report } from '../../reports/model.js'
import { findUnmetRequirements } from '../../reports/required.js'
import type { Project } from '../config/load.js'
import type { PlatformPlan } from '../platform/plan.js'
import { suggest, UsageError } from '../../reports/usage-error.js'
import { isPrereq, isPrereqName } from './names.js'

export interface Overrides {
  /** Prerequisites to force on. */
  with?: readonly string[]
  /** Prerequisites to force off. */
  without?: readonly string[]
}

/** The caller's overrides win over a platform's, and those over the config's. */
export function applyOverrides(plans: readonly PlatformPlan[], overrides: Overrides, { settings }: Project): void {
  const [fromConfig, fromCaller] = [readOverrides(settings), readOverrides(overrides)]
  for (const plan of plans) plan.forcedPrereqs = new Map([...fromConfig, ...plan.forcedPrereqs, ...fromCaller])
}

export function listForced({ forcedPrereqs, impliedOff }: PlatformPlan): Required<Record<keyof Overrides, string[]>> {
  const forced = [...new Map([...impliedOff.map(name => [name, false] as const), ...forcedPrereqs])]
  return { with: forced.filter(([, on]) => on).map(([name]) => name), without: forced.filter(([, on]) => !on).map(([name]) => name) }
}

/** Takes names and comma-separated lists of them. */
export function readPrereqList(lists: readonly string[] | undefined, { negatable }: { negatable: boolean }): string[] {
  const names = (lists ?? []).flatMap(list => list.split(',')).map(name => name.replaceAll(' ', ''))
  const wrong = names.find(name => !(negatable ? isPrereq : isPrereqName)(name))
  if (wrong !== undefined) throw new UsageError(`"${wrong}" is not a prerequisite. Give a name such as PERL, or a range such as 'git>=2.48' in quotes.`)
  return [...new Set(names)]
}

/** An override that can't act, or that names nothing, must not pass in silence. */
export function warnOfIdleOverrides(report: Report, plans: readonly PlatformPlan[]): string[] {
  const forcing = plans.filter(({ forcedPrereqs }) => forcedPrereqs.size > 0)
  const forced = [...new Set(forcing.flatMap(({ forcedPrereqs }) => [...forcedPrereqs.keys()]))]
  const unreached = report.files.filter(({ runs }) => forcing.some(({ name }) => runs[name] && !runs[name].prereqs))
  const warnings = unreached.length === 0 ? [] : [
    `--with and --without can't force ${forced.join(', ')} in ${pluralize(unreached.length, 'file')}, such as ${unreached[0]?.path} (${unreached[0]?.kind}): `
    + "they work only with shport's library, Git's and sharness. To take a tool away from any suite, use --on no-TOOL.",
  ]

  const runs = report.files.flatMap(file => Object.values(file.runs))
  const asked = [...new Set(runs.flatMap(({ prereqs = {} }) => Object.keys(prereqs)))]
  const unmet = findUnmetRequirements(report).map(({ prereq }) => prereq)
  const named = new Set([...forced, ...(report.required ?? []).filter(name => !unmet.includes(name)).map(name => name.replace(/^!/, ''))])
  if (report.partial || report.shard || !runs.some(({ prereqs }) => prereqs)) return warnings
  const idle = [...named].filter(name => !asked.includes(name))
  return [...warnings, ...idle.map(name => `No file asked about the prerequisite ${name}.${suggest(name, asked)}`)]
}

export function readOverrides(overrides: Overrides): [string, boolean][] {
  const on = readPrereqList(overrides.with, { negatable: false })
  const off = readPrereqList(overrides.without, { negatable: false })
  const both = on.find(name => off.includes(name))
  if (both) throw new UsageError(`${both} is given to both --with and --without. Choose one.`)
  return [...on.map((name): [string, boolean] => [name, true]), ...off.map((name): [string, boolean] => [name, false])]
}
