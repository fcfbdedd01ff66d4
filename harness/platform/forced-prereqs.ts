// Reads --with, --without and --require, and applies the first two to platforms.
import { UsageError } from '../../base/usage-error.js'
import type { Project } from '../config/load.js'
import { isPrereq, isPrereqName } from '../config/prereq-names.js'
import type { PlatformPlan } from './plan.js'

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
  return {
    with: forced.filter(([, on]) => on).map(([name]) => name),
    without: forced.filter(([, on]) => !on).map(([name]) => name),
  }
}

/** Takes names and comma-separated lists of them. */
export function readPrereqList(lists: readonly string[] | undefined, { negatable }: { negatable: boolean }): string[] {
  const names = (lists ?? []).flatMap(list => list.split(',')).map(name => name.replaceAll(' ', ''))
  const isValid = negatable ? isPrereq : isPrereqName
  const wrong = names.find(name => !isValid(name))
  if (wrong !== undefined)
    throw new UsageError(
      `"${wrong}" is not a prerequisite. Give a name such as PERL, or a range such as 'git>=2.48' in quotes.`,
    )
  return [...new Set(names)]
}

export function readOverrides(overrides: Overrides): [string, boolean][] {
  const on = readPrereqList(overrides.with, { negatable: false })
  const off = readPrereqList(overrides.without, { negatable: false })
  const both = on.find(name => off.includes(name))
  if (both) throw new UsageError(`${both} is given to both --with and --without. Choose one.`)
  return [...on.map((name): [string, boolean] => [name, true]), ...off.map((name): [string, boolean] => [name, false])]
}
