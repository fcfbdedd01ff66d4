// Every kind of suite, the gates and the layers, on a real platform.
import t from 'tap'
import { needs, sharnessPath } from '../support/needs.js'
import {
  caseStatuses,
  checks,
  describeCases,
  executable,
  findFile,
  makeProject,
  packageRoot,
  runStatuses,
  usingLibrary,
} from '../support/project.js'
import { startSshd } from '../support/sshd.js'
import { makeFarProject, overSsh } from './far.js'

const server = await startSshd(t)
const given = (...programs) => ({ skip: server.skip || needs(...programs).skip })
const familyCases = `test_expect_success GPG signs true
test_expect_success PERL perl true
test_expect_success fails 'echo $((40 + 2)); false'
test_done\n`

t.test(
  'each kind gives the cases that it gives here',
  given(sharnessPath, 'bats', 'shunit2', 'cram3', 'perl'),
  async t => {
    const project = makeFarProject(t, overSsh(server), {
      'GIT-BUILD-OPTIONS': "PERL_PATH='/usr/bin/perl'\nSHELL_PATH='/bin/sh'\nTEST_SHELL_PATH='/bin/sh'\n",
      't/test-lib.sh': `. "\${GIT_BUILD_DIR:-$PWD/..}"/GIT-BUILD-OPTIONS\n. ${sharnessPath}
      test -z "$PERL_PATH" || test_set_prereq PERL\n`,
      't/t0001-git.sh': `#!/bin/sh\ntest_description=a\n. ./test-lib.sh\n${familyCases}`,
      'test/sharness.t': `#!/bin/sh\ntest_description=a\n. ${sharnessPath}\n${familyCases}`,
      'test/a.bats': '@test "a" { true; }\n@test "b" { skip why; }\n@test "c" { false; }\n',
      'test/shunit_test.sh': '#!/bin/sh\ntestA () { assertTrue true; }\ntestB () { fail no; }\n. shunit2\n',
      'test/bashunit_test.sh':
        '#!/usr/bin/env bash\nfunction test_a() { assert_same 1 1; }\nfunction test_b() { assert_same 1 2; }\n',
      'test/cram.t': 'Prose\n\n  $ echo a\n  b\n',
      'test/test-exit.sh': '#!/bin/sh\nexit 77\n',
      'tests/setup_dir': executable('#!/bin/sh\n: >"$TMPDIR/ready"'),
      'tests/test-urchin.sh': executable('#!/bin/sh\ntest -f "$TMPDIR/ready"'),
    })
    project.write(
      'shport.toml',
      `${project.read('shport.toml')}\n[[suite]]\nfiles = ["t", "test", "tests"]\n[[suite]]\ncommand = "test -d t && echo '1..0 # SKIP no'"`,
    )
    const env = { PATH: `${packageRoot}node_modules/.bin:${process.env.PATH}` }
    const { report } = await project.run(['--on', 'host,far,far+no-perl', '--with', 'GPG'], { env })
    t.strictSame([...new Set(report.files.map(({ kind }) => kind))].sort(), [
      'bashunit',
      'bats',
      'command',
      'cram',
      'exit',
      'git',
      'sharness',
      'shunit2',
    ])
    t.strictSame(runStatuses(report, 'far'), runStatuses(report))
    t.notOk(Object.values(runStatuses(report)).includes('error'))
    for (const file of report.files) t.strictSame(describeCases(file, 'far'), describeCases(file), file.path)
    for (const path of ['t/t0001-git.sh', 'test/sharness.t'])
      t.match(findFile(report, path).cases[2].results.far.output, /^42$/m)
    t.strictSame(caseStatuses(findFile(report, 't/t0001-git.sh'), 'far+no-perl'), {
      signs: 'pass',
      perl: 'skip',
      fails: 'fail',
    })
  },
)

t.test('a framework that is installed behind a stub is lent whole', given(), async t => {
  const prefix = makeProject(t, {
    'bin/shellspec': executable('#!/bin/sh\nexec "${0%/*}/../lib/shellspec/shellspec" "$@"\n'),
    'lib/shellspec/shellspec': executable('#!/bin/sh\ncat "${0%/*}/lib/answer"\n'),
    'lib/shellspec/lib/answer': '1..1\nok 1 - lent\n',
  })
  const project = makeFarProject(t, overSsh(server), {
    '.shellspec': '',
    'spec/a_spec.sh': "Describe 'a'\n  It 'b'\n  End\nEnd\n",
  })
  const { report } = await project.run([], { env: { PATH: `${prefix.path('bin')}:${process.env.PATH}` } })
  t.strictSame(describeCases(report.files[0], 'far'), ['lent: pass'])
})

t.test('Git that is not built there says so', given(), async t => {
  const project = makeFarProject(
    t,
    overSsh(server),
    {
      'GIT-BUILD-OPTIONS': '',
      't/test-lib.sh': '. "$GIT_BUILD_DIR"/GIT-BUILD-OPTIONS\n',
      't/t0001-a.sh': `#!/bin/sh\n. ./test-lib.sh\n${familyCases}`,
    },
    { more: 'copy = "!GIT-BUILD-OPTIONS"' },
  )
  t.match((await project.run()).report.files[0].runs.far, { status: 'error', reason: /Git has not been built there/ })
})

t.test('shards merge, a baseline gates, and --failed goes back there', given(), async t => {
  const project = makeFarProject(t, overSsh(server), {
    't/a.t': usingLibrary('test_expect_success NOWHERE skips true\ntest_expect_success runs true'),
    't/b.t': checks('test -f mended'),
    'skips': '',
  })
  await Promise.all([1, 2].map(index => project.shport(['run', '--shard', `${index}/2`, '--out', `.shport/${index}`])))
  const { stdout } = await project.shport(['merge', '.shport/1', '.shport/2'])
  project.write('.shport/report.json', stdout)
  const merged = JSON.parse(stdout)
  t.strictSame(runStatuses(merged, 'far'), { 't/a.t': 'pass', 't/b.t': 'fail' })
  t.match(merged.platforms, [{ remote: { ssh: 'far', system: /^(?!.* or )./ } }])
  project.write('mended', '')
  t.strictSame(runStatuses((await project.run(['--failed'])).report, 'far'), { 't/b.t': 'pass' })
  t.match(await project.run(['--baseline', 'skips']), { exitCode: 1, stdout: /- far \(real\) +t\/a.t +skips/ })
  project.write('skips', 'far :: t/a.t :: skips\n')
  t.equal((await project.run(['--baseline', 'skips'])).exitCode, 0)
})

t.test(
  'no-TOOL, a shell and a folder can be stacked, and only the first two make it simulated',
  given('bash', 'awk'),
  async t => {
    const project = makeFarProject(
      t,
      overSsh(server),
      {
        't/awk.t': checks('command -v awk >&2'),
        't/bash.t': checks('sh -c \'test -n "$BASH_VERSION"\' && test -n "$BASH_VERSION"'),
        't/own.t': checks('own'),
        'bin/own': executable('#!/bin/sh\n'),
      },
      { more: '[platforms.own]\nextends = "far"\npath = "bin"' },
    )
    const { report } = await project.run(['--on', 'own+dash,own+no-awk+bash,own', 't'])
    t.strictSame(Object.values(runStatuses(report, 'own+dash')), ['pass', 'fail', 'pass'])
    t.strictSame(Object.values(runStatuses(report, 'own+no-awk+bash')), ['fail', 'pass', 'pass'])
    t.match(report.platforms, [{ simulated: true, isolation: 'path' }, { simulated: true }, { simulated: false }])
  },
)
