// Answers one wrapper's request.
import { unlinkSync } from 'node:fs'
import { attempt } from '../../base/attempt.js'
import { findShellModel } from './shell-models.js'
import { findToolModel } from '../tools/tool-models.js'
import { locateRequest } from '../wrapper/desk.js'
import { needsNoProgram } from '../wrapper/model.js'
import { passInput, startNode, translateCall } from '../wrapper/translate.js'
import { InputPending } from './caller-input.js'
import { DistantCaller } from './distant-caller.js'
import type { Memos } from './memos.js'
import { RequestFile } from './request-file.js'

// The next command of the script must find the input gone, as the real tool leaves it.
const skipInput = '"$_shport_cat" >/dev/null'
// As the wrapper does when it gets no reply.
const askNode = '_shport_code=$(_shport_exec_node translate "$_shport_facts" "$@") || exit; eval "$_shport_code"'

/**
 * Removing the file tells the wrapper that it is done. With no reply in it, the wrapper starts Node, so that is what
 * becomes of any failure here. A model's own fault then shows there, on the caller's standard error.
 */
export function answerRequest(desk: string, processId: number, memos: Memos, ring: () => void): void {
  const path = locateRequest(desk, processId)
  const release = (): void => {
    attempt(() => unlinkSync(path))
    ring()
  }
  const file = attempt(() => new RequestFile(path))
  if (!file) return release()
  const caller = new DistantCaller(processId, file)
  const finish = (): void => {
    release()
    caller.close()
    file.close()
  }
  const waiting = attempt(() => reply(file, caller, memos))
  if (waiting) waiting.then(finish, finish)
  else finish()
}

/** Gives a promise only if the model has to wait for its input. */
function reply(file: RequestFile, caller: DistantCaller, memos: Memos): Promise<void> | undefined {
  const request = file.read()
  const model = findShellModel(request.facts) ?? findToolModel(request.facts.tool, request.facts.system)
  const translate = (): void => {
    const code = translateCall(model, request, caller)
    const startsNode = code.includes('_shport_exec_node')
    if (startsNode && caller.input) file.reply(`${passInput(caller.input.taken)}\n${code}`)
    else file.reply(caller.input?.wasReadInPlace ? `${skipInput}\n${code}` : code)
    // A tool that we implement reads the clock for itself.
    const isLasting = request.memo && !caller.wasAskedMore && !needsNoProgram(model) && request.lifted.length === 0
    // A memo runs before the wrapper has learnt how to start Node.
    if (isLasting && !startsNode)
      memos.remember(request.memo, { args: request.args, variables: caller.variablesRead, code })
  }
  const handToNode = (): void => {
    const taken = caller.input?.taken
    if (model.runInNode) file.reply(startNode(taken))
    else if (taken) file.reply(`${passInput(taken)}\n${askNode}`)
  }
  try {
    translate()
  } catch (error) {
    // Should shport end during the wait, the wrapper finds what was taken from its input.
    if (error instanceof InputPending) return caller.input?.wait(handToNode).then(translate).catch(handToNode)
    handToNode()
  }
  return undefined
}
