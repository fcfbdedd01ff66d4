// Runs the calls in calls.json one after another, each in a folder of its own, and writes results.json.
// One process serves them all, because starting Node would take most of the tests' time.
import { closeSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs'
import { runAwk } from '../../dist/shims/polyfills/awk/main.js'
import { differencesOf } from './differences.js'

// A call that wants a locale names it.
const environment = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(?:LANG$|LC_)/.test(name)))
const root = process.cwd()
const results = JSON.parse(readFileSync('calls.json', 'utf8')).map(
  ({ args, input = '', earlierInput = '', files = {}, env = {}, system }, i) => {
    mkdirSync(`${root}/${i}`)
    process.chdir(`${root}/${i}`)
    for (const [name, text] of Object.entries({ ...files, '.0': input })) writeFileSync(name, text, 'latin1')
    // A file that is opened gets the lowest free descriptor.
    for (const descriptor of [0, 1, 2]) {
      closeSync(descriptor)
      openSync(`.${descriptor}`, descriptor === 0 ? 'r' : 'a')
    }
    process.env = { ...environment, TZ: 'UTC', ...env }
    const fired = []
    const status = runAwk(args, system && differencesOf(system, id => fired.push(id)), {
      earlierInput: Buffer.from(earlierInput, 'latin1'),
    })
    return { status, stdout: readFileSync('.1', 'latin1'), stderr: readFileSync('.2', 'latin1'), fired }
  },
)
writeFileSync(`${root}/results.json`, JSON.stringify(results))
