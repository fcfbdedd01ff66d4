import t from 'tap'
import { diffReports, isWorse } from '../../dist/harness/index.js'
import { hideScratchPaths } from '../../dist/reports/identity.js'
import { makeProject } from '../support/project.js'
import { makeReport } from '../support/reports.js'

const single = run => makeReport({ 't/other': { host: ['x'] }, ...(run && { 't/a': { host: run } }) })

const rows = [
  ['equal totals hide nothing', ['a', 'b=skip:X'], ['a=skip:X', 'b'], ['new-skip a', 'won-back b']],
  ['an added case disturbs none', ['a', 'b=skip:X'], ['new', 'a', 'also=skip:X', 'b=skip:X'], []],
  [
    'a scratch path disturbs none',
    ['in /tmp/tmp.Ab12Cd34Ef/x', 'at /a/trash directory.t1'],
    ['in /tmp/tmp.qwertyuiop/x', 'at /b/c/trash directory.t1'],
    [],
  ],
  [
    'failures',
    ['a', 'b=fail', 'c=fail', 'd'],
    ['a=fail', 'b=fail', 'c', 'd=todo', 'e=fail'],
    ['new-failure a', 'new-failure d', 'new-failure e', 'won-back c'],
  ],
  ['a case vanishes', ['a', 'b', 'b'], ['a', 'b'], ['vanished b']],
  ['a file now skips whole', ['a', 'b=skip:Y'], 'skip:X', ['new-skip a']],
  ['a file no longer does', 'skip:X', ['a', 'b=skip:Y'], ['won-back a']],
  ['a file crashes', ['a'], 'error', ['new-failure', 'vanished a']],
  ['a file no longer does', 'error', ['a'], ['won-back a']],
  ['a broken file now skips', 'error', 'skip:X', ['new-skip']],
  ['a file is gone', ['a'], undefined, ['vanished a']],
  ['a file that skipped is gone', 'skip:X', undefined, ['vanished']],
  ['a file is new', undefined, ['a'], []],
]
for (const [title, before, after, expected] of rows) {
  const comparison = diffReports(single(before), single(after))
  t.strictSame(
    comparison.findings.map(({ kind, case: name }) => [kind, name].join(' ').trim()),
    expected,
    title,
  )
  t.equal(
    isWorse(comparison),
    expected.some(text => !text.startsWith('won-back')),
    `${title}: the verdict`,
  )
}

t.ok(isWorse(diffReports(single(['a']), { ...single(['a']), partial: true })), 'a partial report never passes')
t.ok(
  isWorse(diffReports({ ...single(['a']), files: [], partial: true }, single(['a=skip']))),
  'nor does an old one, which would hide new skips',
)
t.match(diffReports(makeReport({ a: { host: ['a'], aix: ['a'] } }), makeReport({ a: { host: ['a'] } })).findings, [
  { kind: 'vanished', platform: 'aix' },
])

for (const [name, hidden] of [
  ['reads /var/folders/zz/abc_d0000gn/T/tmp.x1GhTk0P/f', 'reads <scratch>/f'],
  ['file:///tmp/test.4711/a', 'file://<scratch>/a'],
  ["'/run/user/1/shport-aBcDeF/12/tmp/tmp.ZZZZZZZZZZ'", "'<scratch>'"],
  ['/private/var/folders/sh/11/T/x', '<scratch>/T/x'],
  ['/tmp/bats-run-abcdef/test/3/x', '<scratch>/x'],
  ['refuses /tmp/missing', 'refuses /tmp/missing'],
  ['keeps a/tmp/Ab12Cd34 and /tmp/my-folder', 'keeps a/tmp/Ab12Cd34 and /tmp/my-folder'],
])
  t.equal(hideScratchPaths(name), hidden)

t.test('the command', async t => {
  const project = makeProject(t, {
    'old.json': JSON.stringify(single(['a'])),
    'new.json': JSON.stringify(single(['a=skip:X'])),
  })
  const [worse, better] = await Promise.all([
    project.shport(['diff', 'old.json', 'new.json']),
    project.shport(['diff', '--json', 'new.json', 'old.json']),
  ])
  t.match(worse, { exitCode: 1, stdout: 'New skips: 1\n  - host  t/a  a  (pass, now skip (missing X))' })
  t.equal(better.exitCode, 0)
  t.match(JSON.parse(better.stdout).findings, [{ kind: 'won-back', file: 't/a', case: 'a' }])
})
