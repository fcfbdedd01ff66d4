import t from 'tap'
import { needs, needsGnuTools } from '../support/needs.js'
import {
  checks,
  describeCases,
  executable,
  findFile,
  makeProject,
  packageRoot,
  runStatuses,
} from '../support/project.js'

const script = body => executable(`#!/bin/sh\n${body}\n`)

t.test('the exit status is the result, unless there is TAP', async t => {
  const project = makeProject(t, {
    'tests/passes': script('echo ok'),
    'tests/fails': script('echo expected 1; echo got 2 >&2; exit 3'),
    'tests/skips': script('echo starting; echo "skipped: missing PERL" >&2; exit 77'),
    'tests/hard': script('exit 99'),
    'tests/killed': script('kill -KILL $$'),
    'tests/speaks': script('cat tests/speaks.out'),
    'tests/speaks.out': '1..2\nok 1 - a\nnot ok 2 - b\n',
    'tests/stops': script('head -n 2 tests/speaks.out'),
    'tests/silent.t': script('true'),
    'tests/mute_test.sh': script('plan () { echo "1..$1"; }\nexit 0'),
    'tests/idle_test.sh': 'test_a () { false; }\n',
  })
  const { report, exitCode } = await project.run()
  t.equal(exitCode, 1)
  t.strictSame(runStatuses(report), {
    'tests/fails': 'fail',
    'tests/hard': 'error',
    'tests/idle_test.sh': 'error',
    'tests/killed': 'error',
    'tests/mute_test.sh': 'error',
    'tests/passes': 'pass',
    'tests/silent.t': 'error',
    'tests/skips': 'skip',
    'tests/speaks': 'fail',
    'tests/stops': 'error',
  })
  t.strictSame(describeCases(findFile(report, 'tests/passes')), ['passes: pass'])
  t.strictSame(describeCases(findFile(report, 'tests/speaks')), ['a: pass', 'b: fail'])
  t.match(findFile(report, 'tests/skips').cases, [
    { name: 'skips', results: { host: { reason: 'missing PERL', missing: ['PERL'] } } },
  ])
  t.equal(findFile(report, 'tests/fails').cases[0].results.host.output, 'expected 1\ngot 2')
  t.match(findFile(report, 'tests/idle_test.sh').runs.host.reason, /only defines test functions/)
})

t.test("a Makefile.am says which scripts are tests, and gives them Automake's folder", async t => {
  const project = makeProject(t, {
    'tests/Makefile.am':
      'known = broken.sh mended.sh\nTESTS = lib.sh \\\n  $(known) compiled\nXFAIL_TESTS = $(known)\n',
    'tests/lib.sh': script('test -f Makefile.am && "$srcdir/test_with.sh" 1'),
    'tests/test_with.sh': script('test "$1"'),
    'tests/broken.sh': script('false'),
    'tests/mended.sh': script('true'),
    'tests/coverage.sh': script('false'),
  })
  const { report, stdout } = await project.run()
  t.strictSame(runStatuses(report), { 'tests/broken.sh': 'pass', 'tests/lib.sh': 'pass', 'tests/mended.sh': 'error' })
  t.match(describeCases(findFile(report, 'tests/broken.sh')), [/^broken.sh: todo/])
  t.match(stdout, /Passed over 3 files/)
})

t.test("urchin's tests start in their own folder, between its hooks, as under urchin", async t => {
  const hook = name => script(`echo ${name} >>"$LOG"`)
  const project = makeProject(t, {
    'lib.sh': 'x=1\n',
    'setup': script('echo wrong >>"$LOG"'),
    'test/setup_dir': hook('outer-in'),
    'test/teardown_dir': hook('outer-out'),
    'test/a b/setup': script(': >made'),
    'test/a b/teardown': script('rm -f made'),
    "test/a b/'x' works with v1.0": script('\\. ../../lib.sh; test "$x" = 1 && test -f made && echo test >>"$LOG"'),
    'test/a b/it fails': script('test ! -f made'),
  })
  const env = { LOG: project.path('log') }
  const { report } = await project.run([], { env })
  t.strictSame(runStatuses(report), { "test/a b/'x' works with v1.0": 'pass', 'test/a b/it fails': 'fail' })
  t.strictSame(project.read('log').split('\n').filter(Boolean).sort(), [
    'outer-in',
    'outer-in',
    'outer-out',
    'outer-out',
    'test',
  ])
  t.notOk(project.exists('test/a b/made'))
  t.match(
    (await project.start([`${packageRoot}node_modules/.bin/urchin`, 'test'], { env })).stdout,
    /1 test passed[^]*1 test failed/,
  )
})

t.test('a command gets the matrix, the diagnosis, --failed and why', needsGnuTools('make'), async t => {
  const project = makeProject(t, { 'Makefile': 'check:\n\tdate -d @0\n', 't/unused.t': checks('false') })
  const { report, stdout } = await project.run(['--on', 'host,macos', '--command', 'make check'])
  t.match(report.files, [
    { path: 'make check', kind: 'command', runs: { host: { status: 'pass' }, macos: { status: 'fail' } } },
  ])
  t.equal(report.files.length, 1)
  t.match(stdout, /date\/no-d/)
  t.match(stdout, "shport run --on macos --command 'make check'")
  t.strictSame(runStatuses((await project.run(['--failed'])).report, 'macos'), { 'make check': 'fail' })
  const why = await project.shport(['why', '--on', 'macos', '--json', '--command', 'make check'])
  t.match(JSON.parse(why.stdout).findings, [{ kind: 'difference', file: 'make check', quirks: ['date/no-d'] }])
})

t.test('commands come from the config too, may run several TAP programs, and leave paths their meaning', async t => {
  const project = makeProject(t, {
    'shport.toml': '[[suite]]\ncommand = "sh ../a.t; sh ../$OTHER; true"\ncwd = "sub"\nenv = { OTHER = "-b.t" }\n',
    'sub/.keep': '',
    'a.t': checks('true'),
    '-b.t': checks('false'),
  })
  t.strictSame(describeCases((await project.run()).report.files[0]), ['check: pass', 'check: fail'])
  const { report } = await project.run(['--command', 'sh a.t && sh a.t', '--command', 'exit 77', '--', '-b.t'])
  t.strictSame(runStatuses(report), { '-b.t': 'fail', 'sh a.t && sh a.t': 'pass', 'exit 77': 'skip' })
  t.match(await project.shport(['run', '--command', ' ']), { exitCode: 2, stderr: /command is empty/ })
  project.write('shport.toml', '[[suite]]\ncommand = "true"\nfiles = "a.t"\n')
  t.match(await project.shport(['run']), { exitCode: 2, stderr: /both "files" and "command"/ })
})

t.test('a script does not get the $_ of the shell that started shport', needs('dash'), async t => {
  const project = makeProject(t, { 'test_a.sh': '#!/usr/bin/env dash\ntest -z "$_"\n' })
  t.strictSame(runStatuses((await project.run([], { through: ['env', '_=/usr/bin/shport'] })).report), {
    'test_a.sh': 'pass',
  })
})

t.test('an interpreter may be one string with options, from the root', needs('bash'), async t => {
  const project = makeProject(t, {
    'shport.toml':
      '[[suite]]\nfiles = "t/a_test.sh"\ncwd = "file"\ninterpreter = "./tool --flag \'a b\'"\n' +
      '[[suite]]\nfiles = "t/b.t"\ninterpreter = "./my shell"\n',
    'tool': script('test "$1 $2" = "--flag a b" && . "$3" && test_a'),
    'my shell': script('exec sh "$@"'),
    't/a_test.sh': 'assert_same () { test "$1" = "$2"; }\ntest_a () { assert_equals 1 1 2>/dev/null || true; }\n',
    't/b.t': checks('true'),
  })
  t.strictSame(runStatuses((await project.run()).report), { 't/a_test.sh': 'pass', 't/b.t': 'pass' })
})
