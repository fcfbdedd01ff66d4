// How a difference that fired reaches the report and the screen.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { readTarget } from '../../dist/harness/platform/system-layer.js'
import { describeAbsence } from '../../dist/shims/tools/absent-tools.js'
import { renderSystemsPage } from '../../scripts/systems-page.js'
import { needsGnuTools, sharnessPath } from '../support/needs.js'
import { checks, executable, makeProject, packageRoot, runStatuses, usingLibrary } from '../support/project.js'

const cases = `test_expect_success 'counts' 'test $(echo a | wc -l) -eq 1'
test_expect_success 'stamps the log' 'date -d @86400 +%F'
test_expect_success 'reverses' 'echo a | tac'`
const listFired = report => report.files[0].runs.macos.quirks.map(({ id, case: name }) => `${id} in ${name}`).sort()

t.test("a call that a passing case made too, or a framework's own, is not the likeliest", needsGnuTools(), async t => {
  const text = `test_expect_success 'passes' 'echo a | wc -l'
test_expect_success 'fails' 'echo a | uniq -c && echo a | wc -l && : >shellspec && ls -dl shellspec && false'`
  const { report } = await makeProject(t, { 't/a.t': usingLibrary(text) }).run(['--on', 'macos'])
  t.strictSame(
    report.files[0].runs.macos.quirks.filter(quirk => quirk.case === 'fails').map(({ id }) => id),
    ['wc/pads-counts', 'uniq/narrower-counts'],
  )
})

t.test('only an interpreter at the wrong path gets advice on #! lines', async t => {
  const advise = path => describeAbsence(path, readTarget('macos')).portable
  t.match(advise('/usr/bin/bash'), '#!/usr/bin/env bash')
  t.match(advise('/usr/bin/shunit2'), /^Give its name alone, to call it or to load it with "\.",[^#]*$/)
})

t.test('a failure shows the call, the difference and the portable form', needsGnuTools(), async t => {
  const { stdout, report } = await makeProject(t, { 't/a.t': usingLibrary(cases) }).run(['--on', 'macos'])
  t.match(
    stdout,
    `      a difference in the case at t/a.t:5:
        date -d @86400 +%F
        macOS's date has no -d (date/no-d).
        Try \`date -r SECONDS\``,
  )
  t.match(stdout, 'macOS has no tac (tac/absent).')
  t.notMatch(stdout, 'wc/pads-counts', 'one from a case that passed is not shown')
  t.strictSame(listFired(report), ['date/no-d in stamps the log', 'tac/absent in reverses', 'wc/pads-counts in counts'])
  t.match(report.platforms[0].quirks['wc/pads-counts'], {
    explanation: /^macOS's wc/,
    portable: /-eq/,
    source: /wc\.c/,
  })
})

t.test("a case that names the project's folder is the same case under /private", needsGnuTools(), async t => {
  const { report } = await makeProject(t, {
    't/a.t': '#!/bin/sh\necho 1..1\necho "ok 1 - in $(pwd -P)"\ndate -d "${TMPDIR}a" 2>/dev/null\nexit 0\n',
  }).run(['--on', 'host,macos'])
  const [{ cases, runs }] = report.files
  t.equal(cases.length, 1)
  t.match(cases[0].name, /^in <root>/)
  t.match(runs.macos.quirks[0].call, 'date -d $TMPDIR/a')
})

const withProc = needsGnuTools('bats', '/proc/version')

t.test("the tools find /proc for code that has looked for it with the shell's test", withProc, async t => {
  const guarded = 'if [ -d /proc/$$ ]; then cat /proc/version; fi'
  const { report } = await makeProject(t, {
    'one/bin/tool': executable('#!/bin/sh\n. "${0%/*}/../lib/os.sh"\n'),
    'one/lib/os.sh': guarded,
    'two/bin/tool': executable('#!/bin/sh\ncat /proc/version\n'),
    'two/lib/os.sh': guarded,
    't/loads.t': checks('"${0%/*}/../one/bin/tool" >/dev/null'),
    't/unguarded.t': checks('"${0%/*}/../two/bin/tool" >/dev/null'),
    't/own.bats': `@test one {\n${guarded}\n}\n`,
  }).run(['--on', 'macos'])
  t.strictSame(runStatuses(report, 'macos'), { 't/loads.t': 'pass', 't/own.bats': 'pass', 't/unguarded.t': 'fail' })
})

t.test('the case is known under sharness and bats too', needsGnuTools(sharnessPath, 'bats'), async t => {
  const sharness = await makeProject(t, {
    't/a.t': `test_description=a\n. ${sharnessPath}\n${cases}\ntest_done\n`,
  }).run(['--on', 'macos'])
  t.strictSame(listFired(sharness.report), [
    'date/no-d in stamps the log',
    'tac/absent in reverses',
    'wc/pads-counts in counts',
  ])
  const bats = await makeProject(t, { 't/a.bats': '@test "one" { true; }\n@test "two" { stat -c %s .; }\n' }).run([
    '--on',
    'macos',
  ])
  t.ok(listFired(bats.report).includes('stat/no-c in two'), bats.all)
})

t.test(
  "elsewhere it is recorded against the file, and the tool's own output is unchanged",
  needsGnuTools(),
  async t => {
    const { report } = await makeProject(t, { 't/a.t': checks('test "$(echo a | wc -l 2>&1)" = "       1"') }).run([
      '--on',
      'macos',
    ])
    t.has(report.files[0].runs.macos, { status: 'pass', quirks: [{ id: 'wc/pads-counts', call: 'wc -l', count: 1 }] })
  },
)

t.test("an error's wording is a suspect only where the case speaks of GNU's", needsGnuTools(), async t => {
  const script = usingLibrary(`test_expect_success 'matches' 'rm gone 2>&1 | grep "cannot remove"'
test_expect_success 'fails anyway' 'rm gone'`)
  const { report } = await makeProject(t, { 't/a.t': script }).run(['--on', 'macos'])
  t.strictSame(listFired(report), ['errors/other-words in matches'])
})

t.test('layers stack on a system', needsGnuTools('perl'), async t => {
  const project = makeProject(t)
  const finds = async (platform, tool) =>
    !(await project.shport(['exec', '--on', platform, '--', 'sh', '-c', `command -v ${tool}`])).failed
  t.strictSame(
    [await finds('macos', 'perl'), await finds('macos@10.10+no-perl', 'perl'), await finds('no-awk+freebsd', 'awk')],
    [true, false, false],
  )
  for (const name of ['macos@9', 'macos@x', 'freebsd@13'])
    t.match(await project.shport(['platforms', name]), { exitCode: 2, stderr: /Unknown platform.*release/ }, name)
  t.match(await project.shport(['platforms', 'macos+freebsd']), { exitCode: 2, stderr: /stacks two systems/ })
})

t.test(
  '"shport platforms macos" says what is simulated, on what evidence, and what is not',
  needsGnuTools(),
  async t => {
    const { stdout } = await makeProject(t).shport(['platforms', 'macos'])
    t.match(
      stdout,
      /^macos \(simulated\)\nAbsent [^]* tac[^]*Simulated +[^]*awk[^]*Evidence [^]*Not simulated[^]*bash 3\.2[^]*the kernel[^]*wc\/pads-counts/,
    )
  },
)

t.test('the docs page is what the tables give', async t => {
  t.equal(
    readFileSync(join(packageRoot, 'docs/systems.md'), 'utf8'),
    renderSystemsPage(),
    'run "npm run docs" to renew it',
  )
})
