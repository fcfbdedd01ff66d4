// Answers one wrapper's request.
import { unlinkSync } from 'node:fs'
import { attempt } from '../../base/attempt.js'
import { findToolModel } from '../tools/tool-models.js'
import { startNode, translateCall } from '../wrapper/translate.js'
import { InputPending } from './caller-input.js'
import { DistantCaller } from './distant-caller.js'
import { RequestFile } from './request-file.js'

// The next command of the script must find the input gone, as the real tool leaves it.
const skipInput = '"$_shport_cat" >/dev/null'

/**
 * Removing the file tells the wrapper that it is done. With no reply in it, the wrapper starts Node, so that is what
 * becomes of any failure here. A model's own fault then shows there, on the caller's standard error.
 */
export async function answerRequest(path: string, processId: number): Promise<void> {
  const file = attempt(() => new RequestFile(path))
  if (file) {
    const caller = new DistantCaller(processId, file.stats)
    await reply(file, caller).catch(() => {})
    caller.input.close()
    file.close()
  }
  attempt(() => unlinkSync(path))
}

async function reply(file: RequestFile, caller: DistantCaller): Promise<void> {
  const request = file.read()
  const model = findToolModel(request.facts.tool)
  const translate = (): void => {
    const code = translateCall(model, request, caller)
    file.reply(caller.input.wasReadInPlace ? `${skipInput}\n${code}` : code)
  }
  try {
    try {
      translate()
    } catch (error) {
      if (!(error instanceof InputPending)) throw error
      // Should shport end meanwhile, the wrapper finds what was taken from its input.
      await caller.input.wait(taken => file.reply(startNode(taken)))
      translate()
    }
  } catch (error) {
    if (!model.runInNode) throw error
    file.reply(startNode(caller.input.taken))
  }
}
