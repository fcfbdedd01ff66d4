import t from 'tap'
import { filterReport, formatReport, run } from '../../dist/harness/index.js'
import { findNeverTrue } from '../../dist/reports/prereqs.js'
import { needsGnuTools } from '../support/needs.js'
import { makeProject, usingLibrary } from '../support/project.js'
import { makeReport } from '../support/reports.js'

const report = makeReport({
  't/a.t': {
    'host': ['fine', 'perl', 'dead=skip:SYMLINK', 'bad=fail'],
    'no-perl': ['fine', 'perl=skip:PERL', 'dead=skip:SYMLINK', 'bad=fail'],
  },
  't/windows.t': { 'host': 'skip:MINGW', 'no-perl': 'skip:MINGW' },
  'u/crash.t': { 'host': ['x'], 'no-perl': 'error' },
})
const ask = filter =>
  filterReport(report, filter).files.flatMap(({ path, cases }) =>
    cases.length > 0 ? cases.map(({ name }) => name) : [path],
  )

t.strictSame(ask({ only: 'never-run' }), ['dead', 't/windows.t'])
t.strictSame(ask({ only: 'never-run', on: ['no-perl'] }), ['perl', 'dead', 't/windows.t', 'x'])
t.strictSame(ask({ only: 'differs' }), ['perl', 'x'])
t.strictSame(ask({ only: 'skipped' }), ['perl', 'dead', 't/windows.t'])
t.strictSame(ask({ only: 'failed' }), ['bad', 'u/crash.t'])
t.strictSame(ask({ prereqs: ['PERL', 'MINGW'] }), ['perl', 't/windows.t'])
t.strictSame(ask({ files: ['u', 'w*.t'] }), ['t/windows.t', 'x'])
t.throws(() => ask({ on: ['no-prel'] }), { message: /no platform "no-prel". Did you mean "no-perl"/ })
t.throws(() => ask({ files: ['nope'] }), { message: /No file in the report matches "nope"/ })
t.strictSame(findNeverTrue(report, ['SYMLINKS']), [{ name: 'MINGW' }, { name: 'SYMLINK', suggestion: 'SYMLINKS' }])
t.strictSame(
  findNeverTrue(makeReport({ a: { host: ['a=skip:PREL', 'b=skip:LIBPCRE1', 'c=skip:GPGSM', 'd=skip:CURL'] } }), [
    'PERL',
    'LIBPCRE2',
    'GPG',
  ]).map(({ suggestion }) => suggestion),
  [undefined, undefined, undefined, 'PERL'],
)

t.test('on a terminal', async t => {
  t.equal(
    await formatReport(filterReport(report, { only: 'never-run' }), 'terminal'),
    `Run on no platform: 1 case and 1 whole file
Of host, no-perl (simulated).
t/a.t
  - dead  blocked by SYMLINK
t/windows.t  the whole file: blocked by MINGW

The prerequisite SYMLINK is never true. Did you mean SYMLINKS?
`,
  )
  const project = makeProject(t)
  const { stdout } = await project.shport(['report', '-', '--prereqs', '--json'], { input: JSON.stringify(report) })
  t.match(
    JSON.parse(stdout).prereqs.find(({ name }) => name === 'PERL'),
    { skips: { 'no-perl': { cases: 1, files: 0 } } },
  )
})

t.test('a file that skips its rest', async t => {
  const late = makeReport({ 't/web.t': { host: ['a'], aix: ['a'] }, 't/perl.t': { host: ['a', 'b'], aix: ['a'] } })
  const skipFor = name => ({ reason: `no ${name}`, missing: [name] })
  for (const run of Object.values(late.files[0].runs)) Object.assign(run, skipFor('HTTPD'))
  for (const outcome of [late.files[1].runs.aix, late.files[1].cases[1].results.aix])
    Object.assign(outcome, skipFor('PERL'))
  const neverRun = filterReport(late, { only: 'never-run' })
  t.equal(
    await formatReport(neverRun, 'terminal'),
    'Run on no platform: the rest of 1 file\nOf host, aix.\nt/web.t  the rest of the file: blocked by HTTPD\n',
  )
  t.match(
    await formatReport(neverRun, 'markdown'),
    '`t/web.t`: the rest of the file: skip everywhere; blocked by `HTTPD`',
  )
  t.match(
    await formatReport(late, 'terminal'),
    /PASS 1 pass, skips the rest.*\nPERL +- +1\n.*Run on no platform: the rest of 1 file/s,
  )
})

t.test('a filter hides no suggestion', async t => {
  const typo = makeReport({ a: { host: ['a=skip:MYTOLO', 'b=skip'] }, b: { host: ['c'] } })
  typo.files[0].cases[1].results.host.missing = ['::warning::']
  typo.files[1].runs.host.prereqs = { MYTOOL: true }
  const { stdout } = await makeProject(t).shport(['report', '-', '--prereqs', '--file', 'a'], {
    input: JSON.stringify(typo),
  })
  t.match(stdout, 'Did you mean MYTOOL?')
  t.notMatch(stdout, /^::/m)
})

t.test('a report holds no value of a variable', needsGnuTools(), async t => {
  const { root: from } = makeProject(t, {
    'shport.toml': 'env = { API_TOKEN = "hunter2-hunter2", PLACE = "somewhere-private" }',
    't/a.t': usingLibrary(
      'test_expect_success "sends $API_TOKEN" \'echo "$API_TOKEN" && false\'\ntest_expect_success calls \'! date -d "$PLACE"\'',
    ),
  })
  const text = JSON.stringify(await run({ from, on: ['macos'] }))
  t.match(text, /sends \$API_TOKEN/)
  t.match(text, /date -d \$PLACE/)
  t.notMatch(text, /hunter2|somewhere-private/)
})

t.test('names stay text on a terminal', async t => {
  const hostile = makeReport({
    '::error::a': { '::add-mask::\x1b[2J': ['##[error]\x1b]0;b\x07=fail', 'c\n::stop-commands::d=skip:::group::'] },
  })
  for (const filter of [{}, { only: 'differs' }, { only: 'failed' }]) {
    const text = await formatReport(filterReport(hostile, filter), 'terminal')
    t.notOk(/^\s*::|##\[/m.test(text) || text.includes('\x1b'))
  }
})
