// What a wrapper starts when the translator can't help: node main.js translate|run FACTS [ARG...]
// "translate" prints the shell code that the translator would have. "run" does the work of a tool that we implement.
import { appendFileSync } from 'node:fs'
import { attempt } from '../../base/attempt.js'
import { toPath } from '../../base/bytes.js'
import { readArguments, takenInputVariable } from '../own-bytes.js'
import { findToolModel } from '../tools/tool-models.js'
import { createContext } from '../wrapper/call.js'
import { OutOfReach } from '../wrapper/caller.js'
import { needsNoProgram, type WrapperFacts } from '../wrapper/model.js'
import { formatRecord } from '../wrapper/record.js'
import { startNode, translateCall } from '../wrapper/translate.js'
import { ownCaller } from './own-caller.js'

const [mode, , ...args] = readArguments()
const facts = JSON.parse(process.argv[3] ?? '') as WrapperFacts
const lifted = process.env.SHPORT_LIFTED?.split(' ') ?? []
// Only shells need a parser, which would slow every other start.
const shells = /^(?:ba)?sh\b/.test(facts.tool) ? await import('./shell-models.js') : undefined
const model = shells?.findShellModel(facts) ?? findToolModel(facts.tool, facts.system)

if (mode === 'run') {
  const takenInput = Buffer.from(process.env[takenInputVariable] ?? '', 'base64')
  process.exitCode = model.runInNode?.(args, createContext(facts, { caller: ownCaller, lifted, fired }), takenInput)
} else {
  const code = needsNoProgram(model) ? startNode() : translate()
  // A wrapper that was killed meanwhile no longer reads, and that is no news.
  process.stdout.on('error', () => {}).write(toPath(code))
}

function translate(): string {
  try {
    return translateCall(model, { facts, lifted, args }, ownCaller)
  } catch (error) {
    if (error instanceof OutOfReach && model.runInNode) return startNode()
    throw error
  }
}

/** As the code from `note` does. The record must never change what the tool does. */
function fired(id: string): void {
  const { SHPORT_QUIRK_LOG: log, BATS_SUITE_TEST_NUMBER: batsCase = '' } = process.env
  if (log) attempt(() => appendFileSync(log, toPath(`${id}\x1f${batsCase}\x1f${formatRecord(facts.tool, args)}\0`)))
}
