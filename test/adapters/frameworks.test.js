import { readFileSync } from 'node:fs'
import t from 'tap'
import { findSystemProgram } from '../../dist/harness/host/programs.js'
import { needs, needsGnuTools } from '../support/needs.js'
import { describeCases, executable, findFile, makeProject, packageRoot, runStatuses } from '../support/project.js'

const fixture = name => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')
const withPackages = { env: { PATH: `${packageRoot}node_modules/.bin:${process.env.PATH}` } }

const shunit2Tests = `
testAdds () { assertEquals 2 2; }
testIsWrong () { assertEquals sum 2 3; }
testFailsQuietly () { assertTrue false >/dev/null; true; }
testSkips () { startSkipping 'missing PERL'; assertTrue false; }
testSkipsAPart () { assertTrue true; startSkipping; assertTrue false; endSkipping; }
testSurvivesASubshell () { (assertTrue false); assertTrue true; }
`
const shunit2Cases = [
  'testAdds: pass',
  'testIsWrong: fail',
  'testFailsQuietly: fail',
  'testSkips: skip (missing PERL)',
  'testSkipsAPart: skip (startSkipping)',
  'testSurvivesASubshell: pass',
]

t.test(
  'shunit2 gives a case for each test, sourced or not, in each shell',
  needs('shunit2', 'bash', 'mksh'),
  async t => {
    const project = makeProject(t, {
      'test/sourced_test.sh': `#!/bin/sh${shunit2Tests}. shunit2\n`,
      'test/alone_test.sh': shunit2Tests,
    })
    const { report } = await project.run(['--on', 'host,bash,mksh'])
    t.equal(report.files.length, 2)
    for (const file of report.files) {
      for (const platform of ['host', 'bash', 'mksh'])
        t.strictSame(describeCases(file, platform), shunit2Cases, `${file.path} ${platform}`)
      t.match(file.cases[1].results.host, { output: /expected:<2> but was:<3>/, line: 3 })
    }
  },
)

t.test('a shunit2 file that does not run its tests to the end is no pass', needs('shunit2'), async t => {
  const sourcing = body => `#!/bin/sh\n${body}\n. shunit2\n`
  const project = makeProject(t, {
    'test/exits_test.sh': sourcing('testA () { :; }\ntestB () { exit 0; }\ntestC () { :; }'),
    'test/leaves_test.sh': sourcing('testA () { :; }\nexit 0'),
    'test/none_test.sh': sourcing('checkA () { :; }'),
    'test/swallows_test.sh': `#!/bin/sh\ntestA () { fail no; }\n(. shunit2) || true\n`,
    'test/child_test.sh':
      '#!/bin/sh\ntestA () { fail no; }\ntestB () { assertTrue true; }\ntest "$SHUNIT_VERSION" || exec shunit2 "$0"\n',
  })
  const { report } = await project.run()
  t.strictSame(runStatuses(report), {
    'test/child_test.sh': 'fail',
    'test/exits_test.sh': 'error',
    'test/leaves_test.sh': 'error',
    'test/none_test.sh': 'error',
    'test/swallows_test.sh': 'fail',
  })
  t.strictSame(describeCases(findFile(report, 'test/exits_test.sh')), ['testA: pass', 'testB: fail'])
  t.strictSame(describeCases(findFile(report, 'test/child_test.sh')), ['testA: fail', 'testB: pass'])
})

t.test('a difference is tied to the shunit2 test that met it', needsGnuTools('shunit2'), async t => {
  const project = makeProject(t, {
    'a_test.sh': '#!/bin/sh\ntestA () { :; }\ntestB () { assertTrue "date -d @0"; }\n. shunit2\n',
  })
  const { report } = await project.run(['--on', 'freebsd'])
  t.match(
    report.files[0].runs.freebsd.quirks.filter(({ id }) => id === 'date/no-d'),
    [{ case: 'testB', line: 3 }],
  )
})

t.test("shunit2's search for tests is not blamed for a failed one", needsGnuTools('shunit2', 'lksh'), async t => {
  const project = makeProject(t, { 'a_test.sh': '#!/bin/sh\ntestA () { fail; }\n. shunit2\n' })
  const { stdout } = await project.run(['--on', 'openbsd'])
  t.match(stdout, 'failed: testA')
  t.notMatch(stdout, 'regex/letter-escapes-are-letters')
})

t.test('bashunit', needs('bash'), async t => {
  const project = makeProject(t, {
    'tests/a_test.sh': `
function test_adds() { assert_same 2 2; }
function test_is_wrong() { bashunit::set_test_title "counts # todo marks"; assert_same 2 3; }
function test_skips() { bashunit::skip "missing PERL" && return; }
function test_later() { bashunit::todo "not yet"; }
# @data_provider letters
function test_data() { assert_same a "$1"; }
function letters() { echo a; echo b; }
`,
  })
  const [file] = (await project.run([], withPackages)).report.files
  t.equal(file.kind, 'bashunit')
  t.strictSame(describeCases(file), [
    'Adds: pass',
    'counts # todo marks: fail',
    'Skips: skip (missing PERL)',
    'Later: todo (not yet)',
    'Data: pass',
    'Data: fail',
  ])
  t.match(file.cases[1].results.host.output, /Expected '2'/)
})

// Neither Debian nor npm has these two. Where one is not installed, what it printed for the fixture is played back.
for (const [kind, path, status, cases] of [
  [
    'shellspec',
    'spec/a_spec.sh',
    101,
    [
      'sums adds # skip nothing: pass',
      'sums is wrong # TODO or not: fail',
      'sums needs perl: skip (missing PERL)',
      'sums comes later: todo (not yet)',
      'sums warns: fail',
    ],
  ],
  [
    'bash_unit',
    'tests/test_a.sh',
    1,
    [
      'pending_later: todo (pending)',
      'test_needs_perl: skip (skip_if "test -d /")',
      'test_adds: pass',
      'test_is_wrong: fail',
      'test_returns_badly: fail',
      'test_survives_a_subshell: pass',
    ],
  ],
]) {
  const files = { '.shellspec': '', [path]: fixture(path.replace(/.*\//, '')) }
  const check = async (t, project) => {
    const [file] = (await project.run()).report.files
    t.strictSame([file.kind, file.runs.host.status, describeCases(file)], [kind, 'fail', cases])
  }
  const playBack = `#!/bin/sh\ncat <<'END'\n${fixture(`${kind}.out`)}END\nexit ${status}\n`
  t.test(`${kind}, from its recorded output`, t => check(t, makeProject(t, { ...files, [kind]: playBack })))
  t.test(kind, needs(kind), t => check(t, makeProject(t, files)))
}

t.test("ShellSpec is told a simulated system's sh, unless the project names a shell", needsGnuTools(), async t => {
  const shellspec = '#!/bin/sh\necho 1..1\necho "ok 1 - $1"\n'
  for (const [options, first] of [
    ['', '--shell'],
    ['--shell auto', '--shell'],
    ['--shell bash', '--format'],
  ]) {
    const project = makeProject(t, { '.shellspec': options, 'spec/a_spec.sh': fixture('a_spec.sh'), shellspec })
    const [file] = (await project.run(['--on', 'macos'])).report.files
    t.strictSame(describeCases(file, 'macos'), [`${first}: pass`], options)
  }
})

t.test('cram runs its files, which leave nothing behind', needs('cram3'), async t => {
  const project = makeProject(t, {
    'test/passes.t': 'touch prose\n\n  $ echo a\n  a\n',
    'test/fails.t': '  $ echo a\n  b\n',
    'test/wide.t': '    $ echo a\n    b\n',
    'test/skips.t': '  $ exit 80\n',
    'test/script.t': 'cat >/dev/null <<END\n  $ shown\nEND\necho 1..1\necho ok 1\n',
    'shport.toml': 'interpreter = "sh"',
  })
  const { report } = await project.run()
  t.strictSame(runStatuses(report), {
    'test/fails.t': 'fail',
    'test/passes.t': 'pass',
    'test/script.t': 'pass',
    'test/skips.t': 'skip',
    'test/wide.t': 'fail',
  })
  t.match(findFile(report, 'test/fails.t').cases, [
    { name: 'fails.t', results: { host: { output: /- {2}b\n\+ {2}a/ } } },
  ])
  t.notOk(['prose', 'test/prose', 'test/fails.t.err'].some(project.exists))
})

t.test('a missing framework is one message, and its files are not run as sh', async t => {
  const cram = 'touch prose\n  $ true\n'
  const project = makeProject(t, { 't/a.t': cram, 't/b.t': cram, 't/c.t': cram, 'empty/.keep': '' })
  const { all, exitCode } = await project.run([], { env: { PATH: project.path('empty') } })
  t.equal(exitCode, 1)
  t.equal(all.match(/cram, is not installed.*apt install python3-cram/g)?.length, 1)
  t.notOk(project.exists('prose'))
})

t.test("a project's own copy of its framework comes before the one on PATH", needs('bats', 'shunit2'), async t => {
  const project = makeProject(t, {
    'test/libs/bats/bin/bats': executable(`#!/bin/sh\nOWN=1 exec ${findSystemProgram('bats')} "$@"\n`),
    'test/a.bats': '@test "own" { test "$OWN"; }\n',
    'vendor/shunit2/shunit2': `#!/bin/sh\nOWN=1\n. ${findSystemProgram('shunit2')}\n`,
    'test/b_test.sh': 'testOwn () { assertEquals 1 "$OWN"; }\n. shunit2\n',
  })
  t.strictSame(runStatuses((await project.run()).report), { 'test/a.bats': 'pass', 'test/b_test.sh': 'pass' })
})
