import t from 'tap'
import { mergeReports, run } from '../../dist/harness/index.js'
import { chooseShard } from '../../dist/reports/shards.js'
import { needs } from '../support/needs.js'
import { makeProject, usingLibrary } from '../support/project.js'
import { makeReport } from '../support/reports.js'

const withoutTimes = report => JSON.parse(JSON.stringify(report, (key, value) => (key === 'ms' ? undefined : value)))
const permute = items =>
  items.length < 2
    ? [items]
    : items.flatMap((item, index) => permute(items.toSpliced(index, 1)).map(rest => [item, ...rest]))

t.test('shards, merged in any order, equal the whole run', needs('perl'), async t => {
  const { root: from } = makeProject(t, {
    't/a.t': usingLibrary(
      'test_expect_success "in $PWD" true\ntest_expect_success "from $SHPORT_ROOT/t" true\ntest_expect_success PERL twice true\ntest_expect_success twice false',
    ),
    't/b.t': usingLibrary('test_have_prereq PERL || { skip_all="no perl"; test_done; }\ntest_expect_success one true'),
  })
  const on = ['host', 'no-perl']
  const [whole, ...shards] = await Promise.all(
    [undefined, '1/3', '2/3', '3/3'].map((shard, index) => run({ from, on, shard, out: `out${index}` })),
  )
  t.strictSame(
    shards.map(({ files }) => files.map(({ path }) => path)),
    [['t/a.t'], ['t/b.t'], []],
  )
  t.match(
    whole.files[0].cases.map(({ name }) => name),
    [/^in <scratch>/, 'from <root>/t', 'twice', 'twice'],
  )
  t.equal(whole.files[0].cases.length, 4)
  for (const order of permute(shards)) t.strictSame(withoutTimes(mergeReports(order)), withoutTimes(whole))
})

t.test('machines become columns, and a file that skips whole gets the cases of the others', t => {
  const runs = { 'host': ['a', 'b'], 'aix': 'skip:PERL', 'no-awk': ['a', 'extra'] }
  const parts = Object.entries(runs).map(([name, cases]) => makeReport({ 't/x': { [name]: cases } }))
  for (const order of permute(parts))
    t.strictSame(withoutTimes(mergeReports(order)), withoutTimes(makeReport({ 't/x': runs })))
  t.strictSame(mergeReports([mergeReports(parts.slice(1)), parts[0]]), mergeReports(parts), 'in two steps too')
  t.strictSame(
    mergeReports([parts[0], { ...parts[1], required: ['PERL'], partial: true }]).platforms.map(
      ({ required }) => required,
    ),
    [undefined, ['PERL']],
  )
  t.equal(mergeReports([parts[0], { ...parts[1], partial: true }]).partial, true)
  t.end()
})

t.test('a line of the baseline is stale only if no part needs it', async t => {
  const [needed, idle] = ['* :: t/x :: a', 'host :: t/x :: b']
  const host = makeReport({ 't/x': { host: ['a', 'b'] } }, { baseline: { unexpected: [], stale: [needed, idle] } })
  const aix = makeReport({ 't/x': { aix: ['a=skip', 'b=skip'] } }, { baseline: { unexpected: [], stale: [] } })
  t.strictSame(mergeReports([host, aix]).baseline.stale, [idle])
})

t.test('the command prints what the API gives', async t => {
  const parts = ['host', 'aix'].map(name =>
    makeReport({ 't/x': { [name]: ['a', 'a', 'b=skip:X'] }, 't/y': { [name]: ['a'] } }, { warnings: [name] }),
  )
  const { stdout } = await makeProject(t, { a: JSON.stringify(parts[0]), b: JSON.stringify(parts[1]) }).shport([
    'merge',
    'a',
    'b',
  ])
  t.strictSame(JSON.parse(stdout), mergeReports(parts))
})

t.test('it refuses, and names the cause', t => {
  const shard = (index, count, platform = 'host', split = 's') =>
    makeReport({ [`t/${index}`]: { [platform]: ['a'] } }, { shard: { index, count, split } })
  const plain = cases => makeReport({ 't/x': { host: cases } })
  const refusals = [
    [[shard(1, 3), shard(3, 3)], /1 shard of host is missing: 2\/3/],
    [[shard(1, 2), shard(2, 2), shard(1, 2, 'no-perl')], /of no-perl is missing: 2\/2/],
    [[shard(1, 2), shard(2, 2), shard(2, 2)], /Shard 2\/2 of host is doubled/],
    [[shard(1, 2), shard(2, 3)], /one of 2.*one of 3/],
    [[shard(1, 2), shard(2, 2, 'host', 'other')], /split the files differently/],
    [[plain(['a']), plain(['a=fail'])], /t\/x on host conflict: "a" is/],
    [
      [plain(['a']), { ...plain(['a']), platforms: [{ name: 'host', simulated: true }] }],
      /one is simulated and the other is real/,
    ],
    [[plain(['\x1b[2J##[error]']), plain(['\x1b[2J##[error]=fail'])], /conflict: "# #\[error\]" is/],
    [[{ ...plain(['a']), filtered: { only: 'failed' } }], /was filtered/],
  ]
  for (const [parts, message] of refusals) t.throws(() => mergeReports(parts), { name: 'UsageError', message })
  t.throws(() => mergeReports([plain(['a'])], { expect: ['host', 'aix'] }), {
    message: /No report has the platform aix/,
  })
  t.end()
})

t.test('times balance the shards, whatever order the files come in', t => {
  const times = new Map([
    ['a', 90],
    ['b', 50],
    ['c', 30],
    ['d', 10],
  ])
  for (const paths of [
    ['a', 'b', 'c', 'd'],
    ['d', 'b', 'a', 'c'],
  ]) {
    t.strictSame(
      [1, 2].map(index => [...chooseShard(paths, { index, count: 2 }, times).paths]),
      [['a'], ['b', 'c', 'd']],
    )
  }
  t.end()
})

t.test('--as names the columns, and a failure is repeated on the real layers', async t => {
  const project = makeProject(t, {
    't/a.t': usingLibrary('test_expect_success sees \'test "$SHPORT_PLATFORM" = host\''),
  })
  const { report, stdout } = await project.run(['--as', 'mini', '--on', 'host,no-ln'])
  t.strictSame(
    report.platforms.map(({ name, simulated }) => [name, simulated, report.files[0].runs[name].status]),
    [
      ['mini', false, 'pass'],
      ['mini+no-ln', true, 'fail'],
    ],
  )
  t.match(stdout, 'repeat: shport run --on no-ln t/a.t')
  await t.rejects(run({ from: project.root, as: '../up' }), { message: /can't name a platform/ })
  await t.rejects(run({ from: project.root, shard: '0/2' }), { message: /not a shard/ })
})
