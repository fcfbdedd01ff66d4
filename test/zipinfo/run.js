// Runs the polyfill and the real zipinfo on the same calls. A call has `args`, and perhaps `env`.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { quote } from '../../dist/base/shell-quote.js'

const withDefaults = ({ args, env }) => ({ args, env: { TZ: 'UTC', LC_ALL: 'C', ZIPINFO: '', ZIPINFOOPT: '', ...env } })

export async function runPolyfill(project, calls) {
  project.write('calls.json', JSON.stringify(calls.map(withDefaults)))
  const { failed, all } = await project.start([process.execPath, fileURLToPath(new URL('batch.js', import.meta.url))])
  if (failed) throw new Error(`the polyfill crashed:\n${all}${project.read('.2')}`)
  return JSON.parse(project.read('results.json'))
}

export async function runReal(project, calls) {
  const commands = calls.map(withDefaults).map(({ args, env }, i) => {
    const settings = Object.entries(env).map(([name, value]) => `${name}=${quote(value)}`)
    return `${settings.join(' ')} zipinfo ${args.map(arg => quote(arg)).join(' ')} >real-${i} 2>/dev/null; echo $?\n`
  })
  project.write('real.sh', commands.join(''))
  const { stdout } = await project.start(['sh', 'real.sh'])
  return stdout
    .split('\n')
    .map((status, i) => ({ status: Number(status), stdout: readFileSync(project.path(`real-${i}`), 'latin1') }))
}

/** The calls on which the two differ, in output or in status. */
export async function findDifferences(project, calls) {
  const [ours, real] = await Promise.all([runPolyfill(project, calls), runReal(project, calls)])
  return calls
    .map((call, i) => ({ call, ours: ours[i], real: real[i] }))
    .filter(({ ours, real }) => ours.status !== real.status || ours.stdout !== real.stdout)
}
