// What a wrapper starts for a call that it can't judge alone: node main.js FACTS [ARG...]
// It prints shell code for the wrapper to run. awk alone does its own work.
import { appendFileSync } from 'node:fs'
import { toPath } from '../../base/bytes.js'
import { readArguments } from '../own-bytes.js'
import type { WrapperFacts } from './model.js'
import { createContext, translateCall } from './translate.js'

const facts = JSON.parse(process.argv[2] ?? '') as WrapperFacts
const args = readArguments().slice(1)

if (facts.tool.endsWith('awk')) {
  const lifted = process.env.SHPORT_LIFTED?.split(' ') ?? []
  const { runAwk } = await import('../polyfills/awk/main.js')
  process.exitCode = runAwk(
    args,
    createContext({ ...facts, holding: facts.holding.filter(id => !lifted.includes(id)) }, record),
  )
} else {
  const { toolModels } = await import('../tools/tool-models.js')
  // A wrapper that was killed meanwhile no longer reads, and that is no news.
  process.stdout.on('error', () => {}).write(toPath(translateCall(toolModels[facts.tool] ?? {}, facts, args)))
}

/** As _note in start.sh does. */
function record(id: string): void {
  const { SHPORT_QUIRK_LOG: log, BATS_SUITE_TEST_NUMBER: batsCase = '' } = process.env
  try {
    if (log) appendFileSync(log, toPath(`${[id, batsCase, facts.tool, ...args].join('\x1f')}\x1f\0`))
  } catch {
    // The record must never change what the tool does.
  }
}
