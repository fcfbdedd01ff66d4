// Runs the test files, or those that are named, and prints one TAP stream.
// tap's own runner would add loaders that cost each file seconds, and that plain JavaScript does not need.
import { execa } from 'execa'
import { availableParallelism } from 'node:os'
import { glob } from 'tinyglobby'

// These take longest, so they start first.
const slowest = [
  'package',
  'tools/behaviour',
  'suites',
  'platform/layout',
  'shells/bash32',
  'why/why',
  'tools/bugs',
  'shells/freebsd',
  'tools/translator',
  'tools/wrappers',
].map(name => `test/${name}.test.js`)
const files =
  process.argv.length > 2
    ? process.argv.slice(2)
    : [...new Set([...slowest, ...(await glob('test/**/*.test.js')).sort()])]
const waiting = [...files]
let count = 0

// Extra certificates nearly double each start of Node, and only installing the package needs them.
const chooseEnvironment = file => ({
  TAP_TIMEOUT: '600',
  ...(!file.endsWith('package.test.js') && { NODE_EXTRA_CA_CERTS: undefined }),
})

async function work() {
  for (let file = waiting.shift(); file; file = waiting.shift()) {
    const { stdout, failed, durationMs } = await execa(process.execPath, [file], {
      reject: false,
      stdin: 'ignore',
      stderr: 'inherit',
      env: chooseEnvironment(file),
    })
    const subtest = stdout.replace(/^TAP version \d+\n/, '').replace(/^/gm, '    ')
    const hasPlan = /^1\.\.\d+/m.test(stdout)
    if (failed || !hasPlan) process.exitCode = 1
    console.log(
      `# Subtest: ${file}\n${subtest}\n${failed || !hasPlan ? 'not ok' : 'ok'} ${++count} - ${file} # time=${Math.round(durationMs)}ms`,
    )
  }
}

console.log(`TAP version 14\n1..${files.length}`)
await Promise.all(Array.from({ length: availableParallelism() + 1 }, work))
