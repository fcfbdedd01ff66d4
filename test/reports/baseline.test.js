import t from 'tap'
import { openBaseline } from '../../dist/harness/results/baseline-file.js'
import { checkBaseline, updateBaseline } from '../../dist/reports/baseline-gate.js'
import { createBaseline, formatBaseline, parseBaseline } from '../../dist/reports/baseline-syntax.js'
import { makeProject, usingLibrary } from '../support/project.js'
import { makeReport } from '../support/reports.js'

const isGone = path => path === 't/gone'
const check = (report, text) => checkBaseline(report, parseBaseline(text, 'b'), isGone)
const listUnexpected = (report, text) =>
  check(report, text).unexpected.map(skip => `${skip.platform} ${skip.case ?? skip.file}`)
const report = makeReport({
  't/a': { 'host': ['one', 'two=skip:SLOW', 'one'], 'no-perl': ['one', 'two=skip:SLOW', 'one=skip:PERL'] },
  't/b': { 'host': ['three'], 'no-perl': 'skip:PERL' },
})

t.strictSame(listUnexpected(report, ''), ['host two', 'no-perl two', 'no-perl one', 'no-perl t/b'])
t.strictSame(listUnexpected(report, 'no-perl :: t/* :: *'), ['host two'], 'a star takes whole files too')
t.strictSame(listUnexpected(report, '* :: * :: * :: missing SLOW'), ['no-perl one', 'no-perl t/b'])
t.strictSame(
  listUnexpected(report, '* :: t/a :: t*\nno-perl :: t/a :: one\nno-perl :: t/a\nno-perl :: t/b :: three'),
  ['no-perl one', 'no-perl t/b'],
  'an entry is for one occurrence, and a file and its cases do not stand for each other',
)
t.strictSame(
  check(
    report,
    'host :: t/a :: one\nhost :: t/gone\nhost :: t/not-run\naix :: t/a :: one\nno-perl :: t/b :: three\nhost :: * :: z*',
  ).stale,
  ['host :: t/a :: one', 'host :: t/gone', 'host :: * :: z*'],
  'only what the run covered can be stale',
)

const before =
  '# mine\n\n# about one\nhost :: t/a :: one\n# slow\n* :: * :: * :: missing SLOW  # too slow\naix :: t/a :: one\n'
t.equal(
  formatBaseline(updateBaseline(report, parseBaseline(before, 'b'), isGone).updated),
  `# mine

# about one
# slow
* :: * :: * :: missing SLOW  # too slow
aix :: t/a :: one
no-perl :: t/a :: one :: 2  # missing PERL
no-perl :: t/b  # missing PERL
`,
)

t.test('any name survives, and allows only itself', t => {
  const names = [
    '',
    ' a ',
    'a # b',
    '#',
    'a :: b',
    ':: ',
    '::',
    'a::b',
    '*',
    '\\',
    '\\*',
    '\\e',
    'a\nb\r',
    '\x1b[31m',
    '\\u0041',
    'é\u2028',
    '2',
    'missing X',
    'in /tmp/tmp.a1B2c3D4e5',
  ]
  const skipping = list => makeReport({ '#t/a b*': { host: list.map(name => `${name}=skip:X`) } })
  for (const name of names) {
    const text = formatBaseline(updateBaseline(skipping([name]), createBaseline(), isGone).updated)
    t.equal(check(skipping(names), text).unexpected.length, names.length - 1, encodeURI(name))
    t.strictSame(check(skipping([name]), text), { unexpected: [], stale: [] })
  }
  t.end()
})

t.throws(() => check(report, '\nhost t/a'), { message: /^b:2: "host t\/a" is not an entry/ })
t.throws(() => check(report, '# shport baseline, format 2\n'), { message: /format 2, from a newer shport/ })

t.test('with colour codes, and in a code page', async t => {
  const { root } = makeProject(t, { skips: Buffer.from('\x1b[32mhost :: t/a :: caf\xe9\x1b[m\n', 'latin1') })
  const checked = makeReport({ 't/a': { host: ['café=skip'] } })
  openBaseline({ baseline: 'skips' }, { from: root, root, settings: {} }).apply(checked)
  t.strictSame(checked.baseline, { unexpected: [], stale: [] })
  t.match(checked.warnings, [/^skips is not UTF-8/])
})

t.test('as a gate', async t => {
  const project = makeProject(t, {
    't/a.t': usingLibrary('test_expect_success SYMLINKS links true\ntest_expect_success NOPE other true'),
  })
  t.match(await project.shport(['run', '--baseline', 'skips']), {
    exitCode: 2,
    stderr: /no baseline "skips".*--update-baseline/,
  })
  t.match(await project.run(['--baseline', 'skips', '--update-baseline']), {
    exitCode: 0,
    stdout: 'Wrote skips: 1 skip added, 0 removed.',
  })
  project.write('skips', Buffer.from(`\ufeff${project.read('skips').replaceAll('\n', '\r\n')}`, 'utf16le'))
  t.match(await project.shport(['report', '--baseline', 'skips']), { exitCode: 0 })
  project.write('shport.toml', 'baseline = "skips"')
  const { exitCode, stdout, report } = await project.run(['--without', 'SYMLINKS', '--with', 'NOPE'])
  t.equal(exitCode, 1)
  t.match(
    stdout,
    /does not allow.*\n {2}- host {2}t\/a.t {2}links {2}\(missing SYMLINKS\)\nStale.*\n {2}- host :: t\/a.t :: other/,
  )

  const kept = project.read('skips')
  project.write('partial.json', JSON.stringify({ ...report, partial: true }))
  t.match(await project.shport(['report', 'partial.json', '--update-baseline']), {
    exitCode: 1,
    stderr: /left as it was/,
  })
  t.equal(project.read('skips'), kept)
})
