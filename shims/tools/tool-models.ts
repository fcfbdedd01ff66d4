// The model of each tool.
import type { SystemName } from '../quirk.js'
import type { ToolModel } from '../wrapper/model.js'
import { appletModels } from './applets/applets.js'
import { archiveTools } from './archive-tools.js'
import { editingTools } from './editing-tools.js'
import { fileTools } from './file-tools.js'
import { hideLinuxPaths } from './shared/linux-paths.js'
import { systemTools } from './system-tools.js'
import { textTools } from './text-tools.js'

const modelsByName = { ...archiveTools, ...editingTools, ...fileTools, ...systemTools, ...textTools }

export const toolModels: ReadonlyMap<string, ToolModel> = new Map(
  Object.entries(modelsByName)
    .map(([tool, model]) => [tool, hideLinuxPaths(tool, model)] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1)),
)

/** Alpine's tools are BusyBox's, so they share no model with the others, which are built on GNU's. */
export function listModels(system: SystemName | undefined): ReadonlyMap<string, ToolModel> {
  return system === 'alpine' ? appletModels : toolModels
}

export function findToolModel(tool: string, system?: SystemName): ToolModel {
  return listModels(system).get(tool) ?? {}
}

/** The portable form of an option that BusyBox lacks. */
export function adviseOnApplet(tool: string, option: string): string {
  // The advice for date is about BSD's.
  const advice = tool === 'date' ? undefined : findToolModel(tool).insteadOf?.[option]
  return advice ?? `Keep to the options that "busybox ${tool} --help" lists.`
}
