import { readdirSync, readFileSync } from 'node:fs'
import t from 'tap'
import { needs, sharnessPath } from '../support/needs.js'
import { caseStatuses, findFile, makeProject } from '../support/project.js'

const given = needs(sharnessPath)
const suite = {
  'test/data': 'near\n',
  'test/setup.sh': `. ${sharnessPath}\ntest_set_prereq FAST\ntest_set_prereq PERL\n`,
  'test/a.t': `#!/bin/sh\ntest_description=a\n. ./setup.sh
test_expect_success 'reaches the tree by ..' 'test -f ../data'
test_expect_success FAST 'fast' true
test_expect_success GPG 'signs' true
test_expect_success PERL 'perl' true
test_done\n`,
  'test/whole.t': `#!/bin/sh\ntest_description=whole\n. ./setup.sh
if ! test_have_prereq FAST\nthen\n\tskip_all='too slow here'\n\ttest_done\nfi
test_expect_success only true\ntest_done\n`,
  'test/fails.t': `#!/bin/sh\ntest_description=fails\n. ./setup.sh
test_expect_success quiet 'echo harmless'
test_expect_success first 'echo $((40 + 1)); false'
test_expect_success second 'echo $((40 + 2)) >&2; false'
test_done\n`,
}

t.test("it runs as it is, shows a failure's output and leaves the tree as it was", given, async t => {
  const project = makeProject(t, suite)
  const before = readdirSync(project.path('test'))
  const { report } = await project.run(['--on', 'host,no-perl'])
  const file = findFile(report, 'test/a.t')
  t.equal(file.kind, 'sharness')
  t.strictSame(caseStatuses(file), {
    'reaches the tree by ..': 'pass',
    'fast': 'pass',
    'signs': 'skip',
    'perl': 'pass',
  })
  t.equal(caseStatuses(file, 'no-perl').perl, 'skip')
  t.match(
    findFile(report, 'test/fails.t').cases.map(({ results }) => results.host.output),
    [undefined, /false\n41$/, /false\n42$/],
  )
  t.match(project.read('.shport/logs/host/test/fails.t.log'), /^# 42$/m)
  t.strictSame(readdirSync(project.path('test')), before)
})

for (const platform of ['dash', 'bash', 'ksh', 'mksh', 'zsh', 'yash', 'busybox']) {
  t.test(`--with and --without under ${platform}`, needs(sharnessPath, platform), async t => {
    const { report } = await makeProject(t, suite).run([
      '--on',
      platform,
      '--with',
      'GPG',
      '--without',
      'FAST',
      'test/a.t',
      'test/whole.t',
    ])
    t.has(caseStatuses(report.files[0], platform), { fast: 'skip', signs: 'pass' })
    t.has(report.files[1].runs[platform], { status: 'skip', reason: 'too slow here', missing: ['FAST'] })
    t.equal(report.warnings, undefined)
  })
}

t.test("the hook wraps the suite's own sharness, though a case names the system's", given, async t => {
  const own = readFileSync(sharnessPath, 'utf8').replace(
    /^test_have_prereq ?\(\) \{$/m,
    '$&\n\ttest "$1" != OWN || return 0',
  )
  const { report } = await makeProject(t, {
    'test/lib/sharness.sh': own,
    'test/a.t': `#!/bin/sh\ntest_description=a\n. ./lib/sharness.sh
test_expect_success OWN 'writes a test' 'cat >inner.t <<-\\EOF
	. "$SHARNESS_TEST_SRCDIR"/sharness.sh
	EOF
'
test_done\n`,
  }).run(['test/a.t'])
  t.strictSame(caseStatuses(report.files[0]), { 'writes a test': 'pass' })
  t.strictSame(report.files[0].runs.host.prereqs, { OWN: true })
})

t.test('--require', given, async t => {
  const project = makeProject(t, suite)
  t.has(await project.run(['--require', 'FAST', 'test/a.t']), { exitCode: 0 })
  t.match(await project.run(['--require', 'GPG', 'test/a.t']), {
    exitCode: 1,
    stdout: /GPG is required, but is missing on host: test\/a.t/,
  })
})

t.test('a fork from before TAP leaves no litter, and the litter of others stays', async t => {
  const project = makeProject(t, {
    'tests/test-lib.sh': `test_ok_ () { echo "*   ok 1: $1"; }
mkdir -p test-results "trash directory.$(basename "$0" .sh)" && : >"test-results/\${0%.sh}-$$"\n`,
    'tests/t0001-a.sh': '#!/bin/sh\n. ./test-lib.sh\ntest_ok_ adds\necho "* passed all 1 test(s)"\n',
    'tests/trash directory.t0002-b/mine': '',
  })
  const before = readdirSync(project.path('tests'))
  const { report } = await project.run(['--on', 'host,no-awk'])
  t.strictSame([report.files[0].kind, caseStatuses(report.files[0])], ['git-fork', { adds: 'pass' }])
  t.strictSame(readdirSync(project.path('tests')), before)
})
