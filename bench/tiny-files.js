// The runner's own cost: many files that do nothing, against prove in the same run.
import { execaSync } from 'execa'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

const files = 500
const rounds = 3
const commands = {
  shport: [process.execPath, resolve('dist/harness/cli/main.js'), 'run', '-j2', 't'],
  prove: ['prove', '-j2', '--exec', 'sh', 't'],
}

const folder = mkdtempSync(join(tmpdir(), 'bench-'))
try {
  mkdirSync(join(folder, 't'))
  for (let index = 0; index < files; index++) writeFileSync(join(folder, 't', `${index}.t`), '#!/bin/sh\necho 1..1\necho ok 1\n')
  const best = { shport: Infinity, prove: Infinity }
  for (let round = 0; round < rounds; round++) {
    for (const [name, [program, ...args]] of Object.entries(commands)) best[name] = Math.min(best[name], execaSync(program, args, { cwd: folder }).durationMs)
  }
  console.log(`${files} tiny files, -j2, best of ${rounds}: shport ${Math.round(best.shport)} ms, prove ${Math.round(best.prove)} ms, ratio ${(best.shport / best.prove).toFixed(2)}`)
} finally {
  rmSync(folder, { recursive: true })
}
