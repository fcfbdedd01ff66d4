// The recorded scripts that the build ships, and which of them suit a simulation.
import { readFileSync } from 'node:fs'
import major from 'semver/functions/major.js'
import { suggest, UsageError } from '../../base/usage-error.js'
import type { SystemName } from '../../shims/quirk.js'
import { holdsOn } from '../../shims/systems/systems.js'
import { findQuirk } from '../../shims/tools/catalogue.js'
import type { PlatformPlan } from '../platform/plan.js'
import { findBash } from '../platform/report-entry.js'

export interface Script {
  /** A digest of its shell and text, so that answers can be matched whichever release asked. */
  id: string
  shell: 'sh' | 'bash'
  text: string
  /** The tool that it is about. */
  tool: string
  /** Those that it starts. */
  programs: string[]
  uses: Use[]
  /** The quirks that it set off when they were recorded. One that has since broken no longer tells of itself. */
  fired: Partial<Record<SystemName, string[]>>
}

/** What a script was written or recorded for. */
export interface Use {
  /** `other` is any platform that simulates no system, such as busybox. */
  on: SystemName | 'other'
  /** The newest release. */
  release?: string
  /** The quirk that it was written to show. */
  quirk?: string
  /** It was written to be refused, so what it prints where it is not may vary. */
  isRefused?: boolean
}

export function loadScripts(): Script[] {
  return JSON.parse(readFileSync(new URL('scripts.json', import.meta.url), 'utf8')) as Script[]
}

export function listUses({ uses, shell, text }: Script, plan: PlatformPlan): Use[] {
  const { target } = plan
  if (shell === 'bash' && !findBash(plan)?.plays.includes('bash')) return []
  if (!target) return uses.filter(({ on }) => on === 'other')
  const isOwn = ({ on, release }: Use): boolean =>
    on === target.system.name && (!release || major(target.release) <= major(release))
  // Another system's script serves for a quirk that both have, unless it prints errors, which each words its own way.
  const isShared = ({ quirk }: Use): boolean =>
    quirk !== undefined && !text.includes('2>&1') && holdsOn(findQuirk(quirk)?.on ?? {}, target)
  return uses.filter(use => isOwn(use) || isShared(use))
}

/** With no plan, those for every simulation. */
export function chooseScripts(plan: PlatformPlan | undefined, tools: readonly string[] | undefined): Script[] {
  const suited = loadScripts().filter(script => !plan || listUses(script, plan).length > 0)
  if (!tools) return suited
  const known = [...new Set(suited.map(({ tool }) => tool))].sort()
  const unknown = tools.find(tool => !known.includes(tool))
  if (unknown === undefined) return suited.filter(({ tool }) => tools.includes(tool))
  throw new UsageError(
    `No script${plan ? ` for ${plan.name}` : ''} is about "${unknown}".${suggest(unknown, known)} ` +
      `Choose from ${known.join(', ')}.`,
  )
}
