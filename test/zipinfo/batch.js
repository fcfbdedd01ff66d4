// Gives each call in calls.json to the polyfill, and writes results.json. One process serves them all, to save Node's start.
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs'
import { runZipinfo } from '../../dist/shims/polyfills/zipinfo/main.js'

const results = []
for (const { args, env } of JSON.parse(readFileSync('calls.json', 'utf8'))) {
  // A file that is opened gets the lowest free descriptor.
  for (const descriptor of [1, 2]) {
    closeSync(descriptor)
    openSync(`.${descriptor}`, 'w')
  }
  Object.assign(process.env, env)
  const status = await runZipinfo(args.map(arg => Buffer.from(arg).toString('latin1')))
  results.push({ status, stdout: readFileSync('.1', 'latin1'), stderr: readFileSync('.2', 'latin1') })
}
writeFileSync('results.json', JSON.stringify(results))
