// How long the Perl polyfill takes to start, as a multiple of Node's own start.
import { execaSync } from 'execa'
import { fileURLToPath } from 'node:url'

const cli = fileURLToPath(new URL('../dist/harness/cli/main.js', import.meta.url))
const rounds = 15

// They take turns inside one platform, so that preparing it is not counted.
const inside = `
const { spawnSync } = require('node:child_process')
const time = (program, code) => { const start = performance.now(); spawnSync(program, ['-e', code]); return performance.now() - start }
const pairs = Array.from({ length: ${rounds} }, () => [time('perl', '1'), time(process.execPath, '0')])
const median = index => pairs.map(pair => pair[index]).sort((a, b) => a - b)[${rounds >> 1}]
console.log('perl -e 1: ' + Math.round(median(0)) + ' ms, node -e 0: ' + Math.round(median(1)) + ' ms, ratio ' + (median(0) / median(1)).toFixed(2))`

execaSync(process.execPath, [cli, 'exec', '--on', 'no-perl+polyfills', '--', process.execPath, '-e', inside], {
  stdio: 'inherit',
})
