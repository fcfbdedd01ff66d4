// Stands in for the runs of a file with one case, so that the search can be tried on many faults at no cost.
import { fileURLToPath } from 'node:url'
import { explainFailures } from '../../dist/harness/why/explain.js'

const plan = { name: 'model', tools: new Map(), layout: new Set(), forcedPrereqs: new Map(), env: {}, path: [] }
const setting = { plan, flagged: [], project: { from: '/' }, file: { absolutePath: fileURLToPath(import.meta.url) } }

/** A quirk of each of the tools tool0, tool1 and so on fires, in that order. `fails` gets the numbers of those that are on, and of the run. */
export async function explainModel(count, fails, output = '') {
  const all = Array.from({ length: count }, (_, number) => number)
  const [history, results] = [[], new Map()]
  async function run(key, on, { again } = {}) {
    if (results.has(key) && !again) return results.get(key)
    const status = fails(on, history.length) ? 'fail' : 'pass'
    const quirks = on.map(number => ({ id: `tool${number}/odd`, call: `tool${number}`, case: 'only' }))
    history.push({ run: { status, quirks }, cases: [{ name: 'only', status, output }] })
    if (!results.has(key)) results.set(key, history.at(-1))
    return history.at(-1)
  }
  const runWithout = (off, options) => {
    const on = all.filter(number => !off.some(({ name }) => name === `tool${number}`))
    return run(on.join(), on, options)
  }
  const findings = await explainFailures(
    { setting, history, runWithout, runOnHost: options => run('host', [], options) },
    await runWithout([]),
  )
  return { found: findings.map(({ kind, tool }) => tool ?? kind).sort(), runs: history.length }
}
