// Real portability bugs must fail on their platform, and their mended forms must pass.
import t from 'tap'
import { needsGnuTools, needsNamespaces } from '../support/needs.js'
import { readRows, runScripts } from '../support/scripts.js'

const knownMisses = [
  // An account that /etc/passwd lacks, a name that is not UTF-8, /usr/local/sbin, and /dev/fd/7.
  'r2-macos-02',
  'r3-macos-01',
  'r3-macos-28',
  'r3-freebsd-14',
]

const rows = ['bugs.jsonl', 'field-bugs.jsonl'].flatMap(readRows)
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
