// The same output, and the same success or failure, as the vendors' own tools gave.
import { copyFileSync } from 'node:fs'
import t from 'tap'
import { findSystemProgram } from '../../dist/harness/host/programs.js'
import { needsGnuTools } from '../support/needs.js'
import { makeProject } from '../support/project.js'
import { readRows, runScripts } from '../support/scripts.js'

const agree = (a, b) => a.stdout === b.stdout && (a.status === 0) === (b.status === 0)

for (const platform of ['freebsd', 'macos']) {
  t.test(platform, needsGnuTools('dash'), async t => {
    const rows = readRows('recordings.jsonl').filter(row => row[platform])
    // The recordings were made with dash, which these systems do not keep where the host does.
    const shell = makeProject(t, {}).path('dash')
    copyFileSync(findSystemProgram('dash'), shell)
    const results = await runScripts(
      t,
      platform,
      rows.map(({ script }) => script),
      { shell },
    )
    const misses = rows.filter((row, index) => !agree(row[platform], results[index]))
    t.strictSame(
      misses.map(({ id }) => id),
      [],
      `all ${rows.length} agree`,
    )
  })
}
