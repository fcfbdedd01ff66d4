import t from 'tap'
import { needs, needsNamespaces } from '../support/needs.js'
import { caseStatuses, makeProject } from '../support/project.js'

const suite = {
  'test/a.bats': `@test "adds # up" { [ $((1 + 1)) = 2 ]; }
@test "needs perl" {
  PATH=/usr/bin:/bin
  command -v perl || skip "perl is not installed"
}\n`,
}

t.test('a suite that resets PATH still loses its tool', needsNamespaces('bats', '/usr/bin/perl'), async t => {
  const project = makeProject(t, suite)
  const { report, exitCode } = await project.run(['--on', 'host,no-perl'])
  t.strictSame(caseStatuses(report.files[0]), { 'adds # up': 'pass', 'needs perl': 'pass' })
  t.strictSame(report.files[0].cases[1].results['no-perl'], {
    status: 'skip',
    reason: 'perl is not installed',
    missing: [],
  })
  t.strictSame([exitCode, report.warnings], [0, undefined])
  t.has(await project.run(['--on', 'no-perl', '--require', 'PERL']), { exitCode: 1 }, '--require reads the reason')
})

t.test('a failure has its output', needs('bats'), async t => {
  const { stdout } = await makeProject(t, {
    'test/a.bats': '#!/bin/bash\n@test "breaks" {\n  echo $((6 * 7))\n  false\n}\n',
  }).run()
  t.match(stdout, /failed: breaks[^]*\| 42/)
})

t.test('--without says that it can do nothing', needs('bats'), async t => {
  t.match(
    (await makeProject(t, suite).run(['--without', 'PERL'])).stdout,
    /warning: --with and --without can't force PERL in 1 file, such as test\/a.bats/,
  )
})

t.test('flags in the config change no name', needs('bats'), async t => {
  const project = makeProject(t, {
    'shport.toml': '[[suite]]\nfiles = ["test/*.bats"]\nargs = ["--timing", "--formatter", "junit", "--trace"]\n',
    'test/a.bats': '@test "a # TODO b" { false; }\n@test "c # skip d" { true; }\n@test "e in 5ms" { skip; }\n',
  })
  const { report } = await project.run()
  t.strictSame(caseStatuses(report.files[0]), { 'a # TODO b': 'fail', 'c # skip d': 'pass', 'e in 5ms': 'skip' })
})
