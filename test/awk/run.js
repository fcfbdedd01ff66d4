// How the tests run the awk.
import { fileURLToPath } from 'node:url'
import { isDeepStrictEqual } from 'node:util'
import { makeProject } from '../support/project.js'
import { createRandom } from '../support/random.js'
import { tryInMemory } from './in-memory.js'

export const commandPath = fileURLToPath(new URL('command.js', import.meta.url))

/**
 * A call has `args`, and perhaps `input`, `files`, `env` and `system`. A result has `status`, `stdout`,
 * `stderr` and `fired`. Each call is also tried in memory, where it must give the same result or none.
 */
export async function runCalls(t, calls) {
  const results = await runInProcess(t, calls)
  compareWithMemory(t, calls, results)
  return results
}

/** Here a call may also have `earlierInput`. */
export async function runInProcess(t, calls) {
  const project = makeProject(t, { 'calls.json': JSON.stringify(calls) })
  const { failed, all } = await project.start([process.execPath, fileURLToPath(new URL('batch.js', import.meta.url))])
  if (failed) throw new Error(`the awk crashed, in the last folder that the batch made:\n${all}`)
  return JSON.parse(project.read('results.json'))
}

/** Twice each and shuffled, so that state which one run left would show in another. Returns how many ran to the end. */
export function compareWithMemory(t, calls, results) {
  const { below } = createRandom(calls.length)
  const waiting = [...calls.keys(), ...calls.keys()]
  const finished = new Set()
  const wrong = []
  while (waiting.length > 0) {
    const [i] = waiting.splice(below(waiting.length), 1)
    const result = tryInMemory(calls[i])
    if (!result) continue
    finished.add(i)
    if (!isDeepStrictEqual(result, results[i])) wrong.push({ call: calls[i], result, expected: results[i] })
  }
  t.same(wrong, [], `${finished.size} of ${calls.length} calls run in memory, to the same result`)
  return finished.size
}

/** A row is a program or a list of arguments, the expected output, and perhaps more of the call. */
export async function checkOutputs(t, rows) {
  const results = await runCalls(
    t,
    rows.map(([args, , rest]) => ({ args: [args].flat(), ...rest })),
  )
  rows.forEach(([args, stdout], i) =>
    t.same(results[i], { status: 0, stdout, stderr: '', fired: [] }, JSON.stringify(args)),
  )
}
