// Each writer's marks. The fixtures are their real output: ShellSpec 0.29, CTest 3.25, GoogleTest 1.12, pytest 7.2,
// jest-junit 17, bashunit 0.51, cram and shunit2.
import { execa } from 'execa'
import t from 'tap'
import { formatReport } from '../../dist/harness/results/api.js'
import { isSuccess } from '../../dist/reports/success.js'
import { makeProject } from '../support/project.js'
import { importFiles, readFixture, refusal, sumUp } from './import.js'

const importXml = (t, xml, options) => importFiles(t, { 'results.xml': xml }, options)
const importFixture = (t, name) => importXml(t, readFixture(`${name}.xml`))
const suite = (cases, attributes = '') => `<testsuite name="s" ${attributes}>${cases}</testsuite>`
const resultOf = ({ files }, name) => files.flatMap(file => file.cases).find(each => each.name === name).results.aix

t.test('ShellSpec, which counts a Pending that passes as a failure and marks it as a skip', async t => {
  const report = await importFixture(t, 'shellspec')
  t.same(sumUp(report), {
    'spec/a_spec.sh':
      'error a works=pass a needs perl=skip a later=todo a mended=skip a empty=skip a off=skip ' +
      'a warns=fail a fails then skips=fail',
    'spec/b_spec.sh': 'pass b later=todo b bare=skip',
  })
  t.same(resultOf(report, 'a needs perl'), { status: 'skip', reason: 'missing PERL', missing: ['PERL'] })
})

t.test('node', async t => {
  const importRun = async source => {
    const { root } = makeProject(t, { 'a.cjs': `const { test } = require('node:test')\n${source}` })
    const { stdout } = await execa(process.execPath, ['--test', '--test-reporter=junit', 'a.cjs'], {
      cwd: root,
      reject: false,
      extendEnv: false,
    })
    return importXml(t, stdout, { file: 'a' })
  }
  const report = await importRun(`test('a', { skip: true }, () => {})
    test('b', { todo: 'later' }, () => { throw new Error('no') })
    test('c', { todo: true }, () => {})`)
  t.same(sumUp(report), { a: 'pass a=skip b=todo c=fixed' })
  t.same([resultOf(report, 'a').reason, resultOf(report, 'b').reason], [undefined, 'later'])
  const parent = await importRun("test('a', async t => { await t.test('b', () => {}); throw new Error('no') })")
  t.notOk(isSuccess(parent), 'a test that fails after its subtest passes')
})

t.test('CTest, which marks what could not run as skipped', async t => {
  const report = await importFixture(t, 'ctest')
  const statuses = ['works', 'skips', 'rx', 'off', 'absent', 'needs', 'dep'].map(name => resultOf(report, name).status)
  t.same(statuses, ['pass', 'skip', 'skip', 'skip', 'fail', 'fail', 'fail'])
  t.match(resultOf(report, 'absent'), { reason: /could not run/, output: /no-such-program/ })
})

t.test('GoogleTest, whose suites share a file', async t => {
  const report = await importFixture(t, 'gtest')
  t.same(sumUp(report), {
    'NonTestSuiteFailure': 'fail =fail',
    'g.cc': 'fail works=pass skips=skip DISABLED_off=skip failskip=fail x=skip x=pass',
  })
  t.same(resultOf(report, 'skips').missing, ['PERL'])
})

t.test('pytest, which counts a failed teardown twice', async t => {
  const report = await importFixture(t, 'pytest')
  const statuses = ['skips', 'later', 'notrun', 'skiptear'].map(name => resultOf(report, `test_${name}`).status)
  t.same(statuses, ['skip', 'todo', 'skip', 'fail'])
  t.equal(report.files[0].runs.aix.status, 'fail')
})

t.test('jest, which lists a todo as a pass and does not count it', async t => {
  const report = await importFixture(t, 'jest')
  t.equal(resultOf(report, 'table skips').status, 'skip')
  t.match(report.warnings.join('\n'), /more cases than it counts.*\(table\)/)
})

t.test('bashunit, cram and shunit2', async t => {
  t.same(resultOf(await importFixture(t, 'bashunit'), 'Skip').missing, ['PERL'])
  t.match(sumUp(await importFixture(t, 'cram')), { 'cr/f.t': 'fail f.t=fail', 'cr/s.t': 'pass s.t=skip' })
  t.match(sumUp(await importFixture(t, 'shunit2')), { 'su_test.sh': /^error/ }, 'a failure that is only counted')
})

t.test('the retries of Surefire and nextest', async t => {
  const flaky = '<testcase name="a"><flakyFailure><stackTrace>boom</stackTrace></flakyFailure><flakyError/></testcase>'
  const report = await importXml(t, suite(`${flaky}<testcase name="b"/>`))
  t.match(report.files[0].runs.aix, {
    status: 'pass',
    flaky: { attempts: 3, failures: [{ case: 'a', output: 'boom' }] },
  })
  t.same([resultOf(report, 'a').flaky, resultOf(report, 'b').flaky], [true, undefined])
  const again = await importXml(t, await formatReport(report, 'junit'))
  t.match(again.files[0].runs.aix, { flaky: { attempts: 3 } }, "through shport's own JUnit")
  t.notOk(isSuccess(await importFiles(t, { 'r.xml': suite(flaky), 'shport.toml': 'flaky = "fail"' })))

  const failed = await importXml(
    t,
    suite(`${flaky}<testcase name="b"><failure/><rerunFailure/></testcase>
    <testcase name="c"><flakyFailure/><skipped/></testcase>`),
  )
  t.same(sumUp(failed), { s: 'fail a=pass b=fail c=fail' })
  t.match(await formatReport(failed, 'csv'), 'passed only on attempt 3')
})

t.test('Go', async t => {
  const cases = `<properties><property name="go.version" value="go1.22"/></properties>
    <testcase name="a"><failure/></testcase><testcase name="a"/>
    <testcase name="b"><skipped message="=== RUN   b&#10;    b_test.go:9: missing PERL&#10;--- SKIP: b (0.00s)"/>
    </testcase>
    <testcase name="c"><skipped message="Skipped">    c_test.go:9: missing AWK</skipped></testcase>`
  const report = await importXml(t, suite(cases, 'tests="4" failures="1"'))
  t.same(sumUp(report), { s: 'pass a=pass b=skip c=skip' })
  const results = ['a', 'b', 'c'].map(name => resultOf(report, name))
  t.match(results, [{ flaky: true }, { missing: ['PERL'] }, { missing: ['AWK'] }])
  t.match(sumUp(await importXml(t, suite(cases, 'id="0"'))), { s: /^fail a=fail a=pass/ }, 'only gotestsum reruns')
})

t.test('a suite that is repeated in one document, and in two', async t => {
  const [passes, fails] = [suite('<testcase name="a"/>'), suite('<testcase name="a"><failure/></testcase>')]
  t.same(sumUp(await importXml(t, `<testsuites>${fails}${passes}</testsuites>`)), { s: 'fail a=fail a=pass' })
  await t.rejects(importFiles(t, { 'a.xml': passes, 'b.xml': fails }, { paths: ['.'] }), refusal(/two logs of s/))
})

t.test('nothing becomes a pass in silence', async t => {
  const a = '<testcase name="a"/>'
  for (const [xml, expected] of [
    [suite(a, 'skipped="1"'), 'error a=pass'],
    [suite(a, 'disabled="1"'), 'error a=pass'],
    [suite(`${a}<error/>`), 'error a=pass'],
    [suite(`<testsuite name="s" errors="1">${a}</testsuite>`), 'error a=pass'],
    [`<testsuites errors="1">${suite(a)}</testsuites>`, 'error a=pass'],
    [`<testsuites tests="2">${suite(a)}</testsuites>`, 'error a=pass'],
    [suite('<testcase name="a" status="run" result="skipped"/>'), 'pass a=skip'],
    [suite('<testcase name="a" status="timedout"/>'), 'fail a=fail'],
  ])
    t.same(sumUp(await importXml(t, xml)), { s: expected }, xml)
  const several = `<testsuites failures="1">${suite(a)}<testsuite name="u">${a}</testsuite></testsuites>`
  t.same(sumUp(await importXml(t, several)), { 'results.xml': 'error', 's': 'pass a=pass', 'u': 'pass a=pass' })
  t.match((await importXml(t, suite('<testcase name="a"><odd/></testcase>'))).warnings.join('\n'), /unknown: <odd>/)
})
