// The polyfill as a command, for the tests that need a process of its own.
import { runZipinfo } from '../../dist/shims/polyfills/zipinfo/main.js'

process.exitCode = await runZipinfo(process.argv.slice(2).map(arg => Buffer.from(arg).toString('latin1')))
