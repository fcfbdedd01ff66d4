// How the tests run the date.
import { fileURLToPath } from 'node:url'
import { makeProject } from '../support/project.js'

/** A call has `args`, and perhaps `env`, where null unsets. A result has `status`, `stdout` and `stderr`. */
export async function runCalls(t, calls, project = makeProject(t)) {
  project.write('calls.json', JSON.stringify(calls))
  const { failed } = await project.start([process.execPath, fileURLToPath(new URL('batch.js', import.meta.url))])
  if (failed) throw new Error(`the date crashed:\n${project.read('.2').slice(-2000)}`)
  return JSON.parse(project.read('results.json'))
}
