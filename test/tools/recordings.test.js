// The same output, and the same success or failure, as the vendors' own tools gave.
import t from 'tap'
import { findSystemProgram } from '../../dist/harness/host/programs.js'
import { needsGnuTools } from '../support/needs.js'
import { readRows, runScripts } from '../support/scripts.js'

const agree = (a, b) => a.stdout === b.stdout && (a.status === 0) === (b.status === 0)

for (const platform of ['freebsd', 'macos']) {
  t.test(platform, needsGnuTools('dash'), async t => {
    const rows = readRows('recordings.jsonl').filter(row => row[platform])
    const results = await runScripts(
      t,
      platform,
      rows.map(({ script }) => script),
      { shell: findSystemProgram('dash') },
    )
    const misses = rows.filter((row, index) => !agree(row[platform], results[index]))
    t.strictSame(
      misses.map(({ id }) => id),
      [],
      `all ${rows.length} agree`,
    )
  })
}
