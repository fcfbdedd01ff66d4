// Times the awk against gawk on a million lines of field work, and its start against Node's own.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const lineCount = 1_000_000
const programs = {
  'sum a column': '{ sum += $2 } END { print sum }',
  'print two fields': '{ print $3, $1 }',
  'count by key':
    '{ count[$1]++; total[$1] += $4 } END { for (i = 0; i < 1000; i++) print count["user" i], total["user" i] }',
  'filter': '$2 > 5000 && $3 ~ /[0-4]\\.txt$/',
  'rebuild the record': 'BEGIN { OFS = "," } { $2 = $2 + 1; print }',
  'printf': '{ printf "%-10s %6d %8.2f\\n", $1, $2, $4 }',
  'gsub and split': '{ gsub(/[aeiou]/, "_", $3); n += split($3, parts, "/") } END { print n }',
}

const ours = [process.execPath, fileURLToPath(new URL('../test/awk/command.js', import.meta.url))]
const folder = mkdtempSync(join(tmpdir(), 'awk-bench-'))
try {
  const input = join(folder, 'input')
  const line = (_, i) => `user${i % 1000} ${(i * 7919) % 10_000} /home/files/note${i % 97}.txt ${(i % 5000) / 100} ok\n`
  writeFileSync(input, Array.from({ length: lineCount }, line).join(''))
  const totals = { ours: 0, gawk: 0 }
  for (const [name, program] of Object.entries(programs)) {
    const [mine, theirs] = [ours, ['gawk']].map(command => bestOf(3, [...command, program, input]))
    if (mine.digest !== theirs.digest) throw new Error(`the output of "${name}" differs from gawk's`)
    totals.ours += mine.ms
    totals.gawk += theirs.ms
    report(name, mine.ms, theirs.ms, 'gawk')
  }
  report('all', totals.ours, totals.gawk, 'gawk')
  const empty = join(folder, 'empty.mjs')
  writeFileSync(empty, '')
  report('start', bestOf(20, [...ours, 'BEGIN { print 1 }']).ms, bestOf(20, [process.execPath, empty]).ms, 'node')
} finally {
  rmSync(folder, { recursive: true })
}

function bestOf(runs, [file, ...args]) {
  const results = Array.from({ length: runs }, () => {
    const start = performance.now()
    const { status, stdout, error } = spawnSync(file, args, {
      maxBuffer: Infinity,
      env: { ...process.env, LC_ALL: 'C' },
    })
    const ms = performance.now() - start
    if (status !== 0) throw error ?? new Error(`${file} exited with ${status}`)
    return { ms, digest: createHash('sha1').update(stdout).digest('hex') }
  })
  return results.reduce((best, result) => (result.ms < best.ms ? result : best))
}

function report(name, ms, otherMs, other) {
  console.log(
    `${name.padEnd(20)} ${ms.toFixed(0).padStart(6)} ms   ${other} ${otherMs.toFixed(0).padStart(6)} ms   ratio ${(ms / otherMs).toFixed(2)}`,
  )
}
