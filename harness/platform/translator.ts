// The translator that all of a command's platforms share.
import { startTranslator, type Translator } from '../../shims/translator/start.js'
import type { Workspace } from '../host/workspace.js'

export function openTranslator(workspace: Workspace): Translator {
  return workspace.once('translator', () => {
    const translator = startTranslator(workspace.makeFolder())
    workspace.onClose(translator.stop)
    return translator
  })
}
