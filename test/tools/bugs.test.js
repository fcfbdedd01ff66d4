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
  // A disk that ignores case.
  'r6-macos-24',
  // The host's make, file and bash count as installed.
  'r5-alpine-04',
  'r5-alpine-08',
  'r6-openbsd-03',
  // No recent source shows that these still hold.
  'r4-netbsd-01',
  'r5-alpine-01',
  'r5-netbsd-02',
  'r6-alpine-03',
  'r6-illumos-03',
  'r6-netbsd-03',
  'r6-openbsd-06',
  // NetBSD's sh refuses an expansion as it reads it.
  'r4-netbsd-02',
]

// These come and go with the release of uutils that the host has.
const ofSomeReleases = ['r4-uutils-01', 'r4-uutils-02', 'r5-uutils-02', 'r6-uutils-01']

const rows = ['bugs.jsonl', 'field-bugs.jsonl'].flatMap(readRows).filter(({ id }) => !ofSomeReleases.includes(id))
const programs = ['busybox', 'dash', 'ksh', 'mksh', '/usr/lib/cargo/bin/coreutils/date']
const given = { skip: needsGnuTools(...programs).skip || needsNamespaces().skip }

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
