// Runs a call, as `runCalls` takes it, in this process's memory.
import { runAwkInMemory } from '../../dist/shims/polyfills/awk/in-memory.js'
import { differencesOf } from './differences.js'

// So that no outcome depends on how busy the machine is.
export const unhurried = 600_000

/** The result has the form of one from `runCalls`, and is undefined if the call was given up. */
export function tryInMemory(call) {
  const fired = []
  const differences = call.system && differencesOf(call.system, id => fired.push(id))
  const outcome = runAwkInMemory(call.args, differences, surroundingsOf(call), unhurried)
  if (!outcome) return undefined
  const textTo = descriptor => outcome.output.map(({ to, bytes }) => (to === descriptor ? bytes : '')).join('')
  return { status: outcome.status, stdout: textTo(1), stderr: textTo(2), fired }
}

export function surroundingsOf({ input = '', files = {}, env = {} }) {
  const variables = { TZ: 'UTC', ...env }
  const toBytes = text => text && Buffer.from(text).toString('latin1')
  return {
    variable: name => toBytes(variables[name]),
    listEnvironment: () => Object.entries(variables).map(entry => toBytes(entry.join('='))),
    readFile: path => (Object.hasOwn(files, path) ? Buffer.from(files[path], 'latin1') : undefined),
    readInput: () => Buffer.from(input, 'latin1'),
  }
}
