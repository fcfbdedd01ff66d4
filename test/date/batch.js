// Runs the calls in calls.json one after another, and writes results.json.
// One process serves them all, because starting Node would take most of the tests' time.
import { closeSync, fstatSync, openSync, readFileSync, writeFileSync } from 'node:fs'
import { runDate } from '../../dist/shims/polyfills/date/main.js'

// A file that is opened gets the lowest free descriptor.
for (const descriptor of [1, 2]) {
  closeSync(descriptor)
  openSync(`.${descriptor}`, 'w')
}

const measure = () => [1, 2].map(descriptor => fstatSync(descriptor).size)
const spans = JSON.parse(readFileSync('calls.json', 'utf8')).map(({ args, env = {} }) => {
  for (const [name, value] of Object.entries({ TZ: 'UTC0', TZDIR: null, ...env })) {
    if (value === null) delete process.env[name]
    else process.env[name] = value
  }
  return { starts: measure(), status: runDate(args), ends: measure() }
})

const outputs = ['.1', '.2'].map(name => readFileSync(name, 'latin1'))
writeFileSync(
  'results.json',
  JSON.stringify(
    spans.map(({ starts, status, ends }) => {
      const [stdout, stderr] = outputs.map((text, i) => text.slice(starts[i], ends[i]))
      return { status, stdout, stderr }
    }),
  ),
)
