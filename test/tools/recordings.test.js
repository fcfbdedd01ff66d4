// The same output, and the same success or failure, as the vendors' own tools gave.
import t from 'tap'
import { findSystemProgram } from '../../dist/harness/host/programs.js'
import { needsGnuTools } from '../support/needs.js'
import { readRows, runScripts } from '../support/scripts.js'

// GNU's tools can't be made to do these. None is a false alarm: GNU's own answer is given.
const knownMisses = ['sed-039', 'sed-120', 'grep-034']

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
      knownMisses,
    )
    t.strictSame(
      misses.filter(row => agree(row.gnu, row[platform])),
      [],
      'no false alarm',
    )
    t.ok(misses.length <= 0.02 * rows.length, `${rows.length - misses.length} of ${rows.length} agree`)
  })
}
