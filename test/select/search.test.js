import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import t from 'tap'
import { checks, executable, makeProject, runStatuses } from '../support/project.js'

const test = checks('true')
const plain = executable('#!/bin/sh\ntrue\n')

async function list(project, args = []) {
  const { files, passedOver } = JSON.parse((await project.shport(['run', '--list', '--json', ...args])).stdout)
  return {
    tests: files.map(({ path }) => path),
    reasons: Object.fromEntries(passedOver.map(({ path, reason }) => [path, reason])),
  }
}

t.test("a test's name or a plan is enough, whatever else the name holds", async t => {
  const named = [
    'test_run.sh',
    'test_utils.sh',
    'test-setup.sh',
    'dry-run.test',
    'common_test.sh',
    'test_lib',
    'ParseTest.sh',
  ]
  const planning = ['helpers.sh', 'run', '_first.sh', 'setup', 'deep/lib/check.zsh']
  const project = makeProject(t, {
    ...Object.fromEntries(named.map(name => [`tests/${name}`, plain])),
    ...Object.fromEntries(planning.map(name => [`tests/${name}`, test])),
    'tests/a.t': test,
    'tests/plan.py': 'print("1..0")\n',
  })
  const expected = [...named, ...planning, 'a.t', 'plan.py'].map(name => `tests/${name}`).sort()
  t.strictSame(await list(project), { tests: expected, reasons: {} })
})

t.test('a test is not taken for a library of the same name', async t => {
  const project = makeProject(t, {
    'src/parse.sh': 'parse () { :; }\n',
    'tests/parse.sh': `#!/bin/sh\n. "$SRC/parse.sh"\n${test}`,
    'tests/other.t': `#!/bin/sh\n. "$SRC/parse.sh"\n. tests/a/shared.sh\n${test}`,
    'tests/a/shared.sh': 'echo 1..1\n',
    'tests/b/shared.sh': test,
  })
  t.strictSame(await list(project), {
    tests: ['tests/b/shared.sh', 'tests/other.t', 'tests/parse.sh'],
    reasons: { 'tests/a/shared.sh': 'tests/other.t loads it' },
  })
})

t.test('each script that is passed over has its reason, and run counts them', async t => {
  const project = makeProject(t, {
    'test/a.t': `#!/bin/sh\n\\. ./escaped.sh\n${test}`,
    'test/b.t': test,
    'test/slow.t': test,
    'test/.hidden.t': test,
    'test/escaped.sh': 'x=1\ncd .\n',
    'test/test_helper.bash': 'greet () { echo hi; }\n',
    'test/run': plain,
    'test/release.sh': plain,
    'test/test_a.py': executable('#!/usr/bin/env python3\ndef test_a():\n  assert False\n'),
    'test/fixtures/c.t': test,
    'test/node_modules/d/d.t': test,
    'test/notes.txt': 'no script\n',
    'shport.toml': 'exclude = "test/slow.t"',
  })
  t.strictSame(await list(project), {
    tests: ['test/a.t', 'test/b.t'],
    reasons: {
      'test/.hidden.t': 'it is hidden',
      'test/escaped.sh': 'test/a.t loads it',
      'test/fixtures/c.t': 'fixtures/ holds data for tests',
      'test/node_modules/': 'it holds packages',
      'test/release.sh': "it has no test's name, and prints no plan",
      'test/run': "it has a helper's name, and prints no plan",
      'test/slow.t': 'shport.toml excludes it',
      'test/test_a.py': 'it is not a shell script, and prints no plan',
      'test/test_helper.bash': 'it only defines functions and variables',
    },
  })
  t.match(
    (await project.shport(['run', '--list'])).stdout,
    /\nPassed over +Reason\n[^]*test\/run +it has a helper's name/,
  )
  t.match((await project.run()).stdout, /^Passed over 9 files/m)
})

t.test('scripts with no sign of a test run where they are the rule, but not those that tests call', async t => {
  const project = makeProject(t, {
    'tests/adds': plain,
    'tests/with a blank': plain,
    'tests/more/deep': plain,
    'tests/test_one.sh': plain,
    'tests/bin/fake-git': plain,
    'tests/run-tests': plain,
  })
  t.strictSame((await list(project)).tests, [
    'tests/adds',
    'tests/more/deep',
    'tests/test_one.sh',
    'tests/with a blank',
  ])
})

t.test("with no folder of tests, those at the project's top run", async t => {
  const project = makeProject(t, { 'parse_test.sh': plain, 'install.sh': plain })
  t.strictSame((await list(project)).tests, ['parse_test.sh'])
})

t.test('a test that was saved as on Windows is run, and is an error that says so', async t => {
  const project = makeProject(t, {
    'tests/test_crlf': plain.text.replaceAll('\n', '\r\n'),
    'tests/test_marked': `\ufeff${checks('false')}`,
    'tests/test_wide.sh': Buffer.from(`\ufeff${plain.text}`, 'utf16le'),
  })
  const expected = { 'tests/test_crlf': 'error', 'tests/test_marked': 'fail', 'tests/test_wide.sh': 'error' }
  t.strictSame(runStatuses((await project.run()).report), expected)
})

t.test('a linked folder is searched once, and a loop ends', async t => {
  const project = makeProject(t, { 't/real/a.t': test, 'more/b.t': checks('false'), 'other/c.t': test })
  symlinkSync('../more', project.path('t/linked'))
  symlinkSync('real', project.path('t/again'))
  symlinkSync('../t', project.path('more/back'))
  symlinkSync('..', project.path('t/up'))
  symlinkSync('t', project.path('tests'))
  symlinkSync('nowhere', project.path('t/gone.t'))
  t.strictSame(runStatuses((await project.run()).report), {
    't/gone.t': 'error',
    't/linked/b.t': 'fail',
    't/real/a.t': 'pass',
  })
  t.strictSame(runStatuses((await project.run(['--failed'])).report), { 't/linked/b.t': 'fail' })
})

t.test(
  'a name that is not UTF-8 runs, and can be named as the report shows it',
  { skip: process.platform !== 'linux' },
  async t => {
    const project = makeProject(t, { 't/café.t': test })
    const latin1 = name => Buffer.concat([Buffer.from(project.path('t/')), Buffer.from(name, 'latin1')])
    writeFileSync(latin1('café.t'), checks('false'))
    mkdirSync(latin1('über'))
    writeFileSync(latin1('über/lib.sh'), 'x=1\n')
    writeFileSync(latin1("über/it's.t"), `#!/bin/sh\n. ./lib.sh\n${checks('test "$x" = 1')}`)
    t.strictSame(runStatuses((await project.run()).report), {
      't/café.t': 'pass',
      't/caf%E9.t': 'fail',
      "t/%FCber/it's.t": 'pass',
    })
    t.strictSame(runStatuses((await project.run(['--failed'])).report), { 't/caf%E9.t': 'fail' })
    const byGlob = await project.run([], { through: ['sh', '-c', 'exec "$@" t/*.t', 'sh'] })
    t.strictSame(runStatuses(byGlob.report), { 't/café.t': 'pass', 't/caf%E9.t': 'fail' })
  },
)
