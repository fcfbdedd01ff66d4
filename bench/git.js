// 30 of Git's scripts: host against prove, and simulated systems against host. GIT_SOURCE names a built checkout of Git.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { compare, shport } from './compare.js'

// From all parts of the suite. Each takes a few seconds at most, and starts no server.
const numbers =
  '0002 0005 0020 0050 0060 1002 1007 1020 1303 1402 2003 2012 2102 3000 3050 3300 3700 4001 4006 4030 4101 4204 5150 5302 5501 6000 6101 7001 7104 8003'.split(
    ' ',
  )

// freebsd has much the same shims as macos, but dash for its sh, so it shows what the shims alone cost.
const others = ['macos', 'freebsd']

if (process.env.GIT_SOURCE) {
  const cwd = join(process.env.GIT_SOURCE, 't')
  const scripts = readdirSync(cwd).filter(name => name.endsWith('.sh') && numbers.includes(name.slice(1, 5)))
  const out = mkdtempSync(join(tmpdir(), 'bench-'))
  const runOn = platform => [...shport, 'run', '-j2', '--out', out, '--on', platform, ...scripts]
  const best = compare(`${scripts.length} of Git's scripts`, {
    cwd,
    rounds: 2,
    commands: {
      host: runOn('host'),
      prove: ['prove', '-j2', '--exec', 'sh', ...scripts],
      ...Object.fromEntries(others.map(name => [name, runOn(name)])),
    },
  })
  for (const name of others) console.log(`the same on ${name}: ${(best[name] / best.host).toFixed(2)} × host`)
  rmSync(out, { recursive: true })
} else {
  console.log("Git's scripts are left out: set GIT_SOURCE to a built checkout of Git.")
}
