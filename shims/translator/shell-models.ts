// The models of shells. They need a parser, so what seldom starts one loads this file only then.
import type { ToolModel, WrapperFacts } from '../wrapper/model.js'
import { ashModel } from '../shells/ash/model.js'
import { inputModel } from '../shells/bash32/input.js'
import { bashModel } from '../shells/bash32/model.js'
import { requestModel } from '../shells/bash32/requests/requests.js'
import { pdkshModel } from '../shells/pdksh/model.js'

export function findShellModel({ tool, system }: WrapperFacts): ToolModel | undefined {
  if (tool === 'sh' && system === 'openbsd') return pdkshModel
  if (tool === 'sh') return system === 'macos' ? bashModel : ashModel
  return { 'bash': bashModel, 'bash request': requestModel, 'bash input': inputModel }[tool]
}
