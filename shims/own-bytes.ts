// This process's arguments and environment, one byte in each character.
// Node replaces bytes that are not UTF-8, but Linux still has them.
import { readFileSync } from 'node:fs'
import { toBytes } from '../base/bytes.js'
import { hasProc } from '../base/proc.js'

/** Holds the input that the translator took from a wrapper before it gave up, in base64. */
export const takenInputVariable = 'SHPORT_TAKEN_INPUT'

/** From after the script's path. */
export function readArguments(): string[] {
  const decoded = process.argv.slice(2)
  return isDamaged(decoded) ? readList('cmdline').slice(-decoded.length) : decoded.map(toBytes)
}

// node.sh renames these.
const hiddenFromNode = /^SHPORT_(?=NODE_(?:OPTIONS|EXTRA_CA_CERTS)(?:=|$))/

/** Each is NAME=VALUE, as the wrapper got it. */
export function readEnvironment(): string[] {
  const decoded = Object.entries(process.env).map(([name, value]) => `${name}=${value}`)
  const entries = isDamaged(decoded) ? readList('environ') : decoded.map(toBytes)
  return entries
    .filter(entry => !entry.startsWith(`${takenInputVariable}=`))
    .map(entry => entry.replace(hiddenFromNode, ''))
}

function isDamaged(words: readonly string[]): boolean {
  return hasProc && words.some(word => word.includes('\ufffd'))
}

function readList(name: string): string[] {
  return readFileSync(`/proc/self/${name}`, 'latin1').split('\0').slice(0, -1)
}
