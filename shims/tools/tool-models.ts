// The model of each tool.
import type { ToolModel } from '../wrapper/model.js'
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

export function findToolModel(tool: string): ToolModel {
  return toolModels.get(tool) ?? {}
}
