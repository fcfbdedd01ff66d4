// Real portability bugs must fail on their platform, and their mended forms must pass.
import t from 'tap'
import { needsGnuTools, needsNamespaces } from '../support/needs.js'
import { readRows, runScripts } from '../support/scripts.js'

// These need bash 3.2, which is not simulated.
const knownMisses = ['bash-01', 'bash-03']

const rows = readRows('bugs.jsonl')
const given = { skip: needsGnuTools('busybox', 'dash', 'ksh').skip || needsNamespaces().skip }

for (const platform of new Set(rows.map(({ on }) => on))) {
  t.test(platform, given, async t => {
    const bugs = rows.filter(({ on }) => on === platform)
    const results = await runScripts(
      t,
      platform,
      bugs.flatMap(({ broken, fixed }) => [broken, fixed]),
    )
    const listIds = isWrong =>
      bugs.filter((_, index) => isWrong(results[2 * index], results[2 * index + 1])).map(({ id }) => id)
    t.strictSame(
      listIds(broken => broken.status === 0),
      bugs.map(({ id }) => id).filter(id => knownMisses.includes(id)),
      'the bugs are caught',
    )
    t.strictSame(
      listIds((_, fixed) => fixed.status !== 0),
      [],
      'no false alarm',
    )
  })
}
