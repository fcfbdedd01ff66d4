// What a wrapper starts for a call that it can't judge alone: node main.js FACTS [ARG...]
// It prints shell code for the wrapper to run. awk alone does its own work.
import { appendFileSync, readFileSync } from 'node:fs'
import { toBytes } from '../bytes.js'
import { toPath } from './code.js'
import type { WrapperFacts } from './model.js'
import { createContext, translateCall } from './translate.js'

const facts = JSON.parse(process.argv[2] ?? '') as WrapperFacts
const args = readArguments(process.argv.slice(3))

if (facts.tool.endsWith('awk')) {
  const { runAwk } = await import('../polyfills/awk/main.js')
  process.exitCode = runAwk(args, createContext(facts, record))
} else {
  const { toolModels } = await import('../quirks/tool-models.js')
  // A wrapper that was killed meanwhile no longer reads, and that is no news.
  process.stdout.on('error', () => {}).write(toPath(translateCall(toolModels[facts.tool] ?? {}, facts, args)))
}

/** Node replaces bytes that are not UTF-8, but Linux still has them. */
function readArguments(decoded: string[]): string[] {
  if (process.platform !== 'linux' || !decoded.some(word => word.includes('\ufffd'))) return decoded.map(toBytes)
  return readFileSync('/proc/self/cmdline', 'latin1').split('\0').slice(-decoded.length - 1, -1)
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
