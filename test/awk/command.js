// The polyfill as a command, for the tests that need a process of its own and for the benchmark.
import { runAwk } from '../../dist/shims/polyfills/awk/main.js'

process.exitCode = runAwk(process.argv.slice(2).map(arg => Buffer.from(arg).toString('latin1')))
