// How the tests run the awk.
import { fileURLToPath } from 'node:url'
import { makeProject } from '../support/project.js'

export const commandPath = fileURLToPath(new URL('command.js', import.meta.url))

/** A call has `args`, and perhaps `input`, `files`, `env` and `system`. A result has `status`, `stdout`, `stderr` and `fired`. */
export async function runCalls(t, calls) {
  const project = makeProject(t, { 'calls.json': JSON.stringify(calls) })
  const { failed, all } = await project.start([process.execPath, fileURLToPath(new URL('batch.js', import.meta.url))])
  if (failed) throw new Error(`the awk crashed, in the last folder that the batch made:\n${all}`)
  return JSON.parse(project.read('results.json'))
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
