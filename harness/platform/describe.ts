// Describes platforms: which ones this machine can provide, and what one of them changes.
import { UsageError } from '../../base/usage-error.js'
import type {
  PlatformBash,
  PlatformRemote,
  PlatformUutils,
  QuirkExplanation,
  ReportPlatform,
} from '../../reports/model.js'
import { holdsOn, type Target } from '../../shims/systems/systems.js'
import { isPackage } from '../../shims/tool-change.js'
import { allQuirks, listSimulatedTools, wordQuirk } from '../../shims/tools/catalogue.js'
import { loadProject, type ProjectOptions } from '../config/load.js'
import { Workspace } from '../host/workspace.js'
import { describeAddress, RemoteError, type RemoteAddress } from '../remote/plan.js'
import { builtInLayers, checkUserLayers, splitLayers } from './layers.js'
import { planPlatform } from './make-plan.js'
import { listAddedFolders, type PlatformPlan } from './plan.js'
import { chooseIsolation, preparePlatform, type PlatformOptions } from './prepare.js'
import { describeForReport, findBash, warnOfPlans } from './report-entry.js'

export interface PlatformListing {
  name: string
  description: string
  simulated: boolean
  available: boolean
  /** Why it is not available, and what to do. */
  reason?: string
  /** What would play macOS's bash 3.2. */
  bash?: PlatformBash
  uutils?: PlatformUutils
  remote?: PlatformRemote
}

export interface PlatformDetails extends ReportPlatform {
  layers: string[]
  absent: string[]
  /** The packages that layers install. */
  installed: string[]
  /** The system's programs that only say that they are not simulated. */
  declined: string[]
  /** For each replaced tool, the program that stands in for it. */
  replaced: Record<string, string>
  /** The polyfills that take only the calls that the platform's own tool can't. */
  partlyPolyfilled: string[]
  /** Folders added to PATH. */
  path: string[]
  /** The names of the variables that it sets. */
  env: string[]
  warnings: string[]
  /** For a simulated system. */
  system?: SystemDetails
}

export interface SystemDetails {
  /** The tools that shims stand in for, with the options that each accepts, in getopt's notation. */
  tools: { tool: string; options?: string; source?: string }[]
  quirks: ({ id: string } & QuirkExplanation)[]
  evidence: string
  notSimulated: readonly string[]
}

/** The built-in layers and the config's own. There are no-TOOL and with-TOOL too. */
export async function listPlatforms(options: ProjectOptions = {}): Promise<PlatformListing[]> {
  const project = await loadProject(options)
  checkUserLayers(project)
  const own = project.settings.platforms ?? {}
  const layers = [...[...builtInLayers].filter(([name]) => !Object.hasOwn(own, name)), ...Object.entries(own)]
  const listings = layers.map(async ([name, { description = 'from shport.toml' }]) => {
    const listing = { name, description, simulated: name !== 'host' }
    try {
      const plan = planPlatform(name === 'homebrew' ? 'macos+homebrew' : name, project)
      const [bash, uutils] = [findBash(plan), plan.uutils]
      if (plan.remote) return { ...listing, ...(await listRemote(plan, plan.remote.address)) }
      return { ...listing, available: true, ...(bash && { bash }), ...(uutils && { uutils }) }
    } catch (error) {
      if (!(error instanceof UsageError)) throw error
      return { ...listing, available: false, reason: error.message }
    }
  })
  return Promise.all(listings)
}

/** A listing asks no other machine, so this says only whether the program that reaches it is here. */
async function listRemote(
  { simulated }: PlatformPlan,
  address: RemoteAddress,
): Promise<Omit<PlatformListing, 'name' | 'description'>> {
  const listing = { simulated, remote: describeAddress(address) }
  const [{ findEngine }, { findSsh }] = await Promise.all([import('../remote/engine.js'), import('../remote/ssh.js')])
  try {
    if (address.kind === 'image') findEngine()
    else findSsh()
    return { ...listing, available: true }
  } catch (error) {
    if (!(error instanceof RemoteError)) throw error
    return { ...listing, available: false, reason: error.message }
  }
}

export async function describePlatform(name: string, options: PlatformOptions = {}): Promise<PlatformDetails> {
  const project = await loadProject(options)
  const plan = planPlatform(name, project)
  const platform = await Workspace.use(workspace =>
    preparePlatform(plan, chooseIsolation(options, project), workspace, { project, withoutProject: true }),
  )
  const tools = [...plan.tools].sort(([a], [b]) => (a < b ? -1 : 1))
  const replaced = tools.flatMap(([tool, change]) =>
    change.type === 'link' && !isPackage(change) ? [[tool, change.program] as const] : [],
  )
  return {
    ...describeForReport(platform),
    layers: splitLayers(name),
    absent: tools.filter(([, { type }]) => type === 'absent').map(([tool]) => tool),
    installed: tools.filter(([, change]) => isPackage(change)).map(([tool]) => tool),
    declined: tools.filter(([, change]) => change.type === 'script' && change.declines).map(([tool]) => tool),
    replaced: Object.fromEntries(replaced),
    partlyPolyfilled: tools
      .filter(([, change]) => change.type === 'script' && change.polyfill === 'partly')
      .map(([tool]) => tool),
    path: listAddedFolders(plan),
    env: Object.keys(plan.env),
    warnings: warnOfPlans([plan]),
    ...(plan.target && { system: describeSystem(plan.target) }),
  }
}

function describeSystem(target: Target): SystemDetails {
  const { evidence, notSimulated } = target.system
  return {
    tools: listSimulatedTools(target).map(({ tool, grammar }) => ({
      tool,
      options: grammar?.short,
      source: grammar?.source,
    })),
    quirks: allQuirks
      .filter(({ on }) => holdsOn(on, target))
      .map(quirk => ({ id: quirk.id, ...wordQuirk(quirk, target) })),
    evidence,
    notSimulated,
  }
}
