// Git's own library can't ship with us. This tree has its build interface, over the real sharness.
import { readdirSync, realpathSync } from 'node:fs'
import { basename } from 'node:path'
import t from 'tap'
import { needs, needsGnuTools, needsNamespaces, sharnessPath } from '../support/needs.js'
import { caseStatuses, executable, makeProject } from '../support/project.js'

const tree = {
  'GIT-BUILD-OPTIONS': "PERL_PATH='/usr/bin/perl'\nNO_PERL=''\nSHELL_PATH='/bin/sh'\nTEST_SHELL_PATH='/bin/sh'\n",
  'built-program': '',
  't/test-lib.sh': `GIT_BUILD_DIR=\${GIT_BUILD_DIR:-$PWD/..}
. "$GIT_BUILD_DIR"/GIT-BUILD-OPTIONS
root=$TEST_OUTPUT_DIRECTORY
. ${sharnessPath}
test -n "$NO_PERL" || test_set_prereq PERL
test -z "$PERL_PATH" || test_set_prereq PERL_TEST_HELPERS\n`,
  't/t0001-a.sh': `#!/bin/sh\ntest_description=a\n. ./test-lib.sh
test_expect_success built 'test -f "$GIT_BUILD_DIR/built-program"'
test_expect_success PERL product '"$PERL_PATH" -e 1'
test_expect_success PERL_TEST_HELPERS helper '"$PERL_PATH" -e 1'
test_expect_failure 'bash' '"$SHELL_PATH" -c "test \\$BASH_VERSION"'
test_done\n`,
}
const programs = [sharnessPath, '/usr/bin/perl', 'bash', 'dash']

for (const [isolation, given] of [
  ['path', needs],
  ['namespace', needsNamespaces],
]) {
  t.test(`${isolation}: Perl and the shell change through the build options`, given(...programs), async t => {
    const project = makeProject(t, tree)
    const { report } = await project.run(['--on', 'dash,no-perl+bash', '--isolation', isolation])
    t.equal(report.files[0].kind, 'git')
    t.strictSame(caseStatuses(report.files[0], 'dash'), {
      built: 'pass',
      product: 'pass',
      helper: 'pass',
      bash: 'todo',
    })
    t.strictSame(caseStatuses(report.files[0], 'no-perl+bash'), {
      built: 'pass',
      product: 'skip',
      helper: 'skip',
      bash: 'fixed',
    })
    t.strictSame(
      [readdirSync(project.path('t')), project.read('GIT-BUILD-OPTIONS')],
      [['t0001-a.sh', 'test-lib.sh'], tree['GIT-BUILD-OPTIONS']],
    )
  })
}

t.test(
  "on macos the launchers keep the host's sh, and a test's own scripts do not",
  { skip: needsNamespaces(...programs).skip || needsGnuTools().skip },
  async t => {
    const showsShell = executable('#!/bin/sh\ncd /proc/$$ && readlink exe\n')
    const project = makeProject(t, {
      ...tree,
      'bin-wrappers/git': showsShell,
      'bin-wrappers/notes': 'kept\n',
      't/own': showsShell,
      't/t0001-a.sh': `#!/bin/sh\ntest_description=a\n. ./test-lib.sh
test_expect_success launcher '"$GIT_BUILD_DIR/bin-wrappers/git" | grep /${basename(realpathSync('/bin/sh'))}$ && grep kept "$GIT_BUILD_DIR/bin-wrappers/notes"'
test_expect_success own '"$SHARNESS_TEST_DIRECTORY/own" | grep /bash$'
test_done\n`,
    })
    const { report } = await project.run(['--on', 'macos', '--isolation', 'namespace'])
    t.strictSame(
      [caseStatuses(report.files[0], 'macos'), project.read('bin-wrappers/git')],
      [{ launcher: 'pass', own: 'pass' }, showsShell.text],
    )
  },
)

t.test(
  "on freebsd the build's Perl scripts find Perl among the packages",
  { skip: needsNamespaces(...programs).skip || needsGnuTools().skip },
  async t => {
    const project = makeProject(t, {
      ...tree,
      'git-in-perl': executable('#!/usr/bin/perl\n'),
      'bin-wrappers/git': executable(`#!/bin/sh\nGIT_EXEC_PATH='/the/build'\nexec "$GIT_EXEC_PATH/git-$1"\n`),
      't/t0001-a.sh': `#!/bin/sh\ntest_description=a\n. ./test-lib.sh
test_expect_success script '"$GIT_BUILD_DIR/bin-wrappers/git" in-perl'
test_expect_success option 'test "$PERL_PATH" = /usr/local/bin/perl'
test_done\n`,
    })
    const { report } = await project.run(['--on', 'freebsd', '--isolation', 'namespace'])
    t.strictSame(caseStatuses(report.files[0], 'freebsd'), { script: 'pass', option: 'pass' })
  },
)

t.test('--without PERL_TEST_HELPERS leaves PERL on', needs(...programs), async t => {
  const { report } = await makeProject(t, tree).run(['--without', 'PERL_TEST_HELPERS'])
  t.has(caseStatuses(report.files[0]), { product: 'pass', helper: 'skip' })
})

t.test('exec gives a script that is run by hand the same options', needs(...programs), async t => {
  const project = makeProject(t, tree)
  const { stdout } = await project.shport(['exec', '--on', 'no-perl', '--', 'sh', 't0001-a.sh'], {
    cwd: project.path('t'),
  })
  t.match(stdout, /skip helper \(missing PERL_TEST_HELPERS\)/)
})

t.test('a tree that is not built says so', async t => {
  const { 'GIT-BUILD-OPTIONS': _, ...unbuilt } = tree
  t.match(await makeProject(t, unbuilt).run(), { exitCode: 1, stdout: /Git has not been built.*Run "make"/ })
})

t.test(
  "the library's own probe of the C library is not blamed for a failed case",
  needsGnuTools(sharnessPath),
  async t => {
    const probe = 'getconf GNU_LIBC_VERSION 2>/dev/null'
    const script = body =>
      `#!/bin/sh\ntest_description=a\n. ./test-lib.sh\ntest_expect_success a '${body}'\ntest_done\n`
    const project = makeProject(t, {
      ...tree,
      't/test-lib.sh': `${probe}\n${tree['t/test-lib.sh']}`,
      't/t0001-a.sh': script('false'),
      't/t0002-b.sh': script(probe),
    })
    const { report } = await project.run(['--on', 'macos'])
    const isBlamed = ({ runs }) => (runs.macos.quirks ?? []).some(({ id }) => id === 'getconf/unknown-name')
    t.strictSame(report.files.map(isBlamed), [false, true])
  },
)
