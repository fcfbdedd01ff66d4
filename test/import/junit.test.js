import t from 'tap'
import { formatReport } from '../../dist/harness/results/api.js'
import { makeReport } from '../support/reports.js'
import { importFiles, readFixture, refusal, sumUp } from './import.js'

const importXml = (t, xml, options) => importFiles(t, { 'results.xml': xml }, options)

t.test('bats', async t => {
  const report = await importFiles(t, { 'results.xml': readFixture('bats.xml'), 'test/a.bats': '' })
  const cases = 'fail adds <one> & two=pass fails=fail skips=skip skips bare=skip'
  t.same(sumUp(report), { 't/sub/b.bats': cases, 'test/a.bats': cases })
  t.match(
    report.files[0].cases.map(({ results }) => results.aix),
    [{}, { output: /boom red$/ }, { missing: ['PERL'] }],
  )
})

t.test('meson, whose cases alone would hide a crash', async t => {
  t.same(sumUp(await importXml(t, readFixture('meson.xml'))), {
    'fail': 'fail first=pass second=fail',
    'killed': 'error alive=pass',
    'pass': 'pass café costs 3 €=pass zips=skip later=todo',
    'plain': 'pass plain=pass',
    'plainfail': 'fail plainfail=fail',
    'plainskip': 'skip',
    'silent': 'skip',
    'skip': 'skip',
    'sub/exit': 'error fine=pass',
  })
})

t.test("Git's, whole and cut short", async t => {
  const start = `<testsuites><testsuite name="t0001-a" time="1.5">
    <testcase name="t0001.1 a&#x0a;second line" classname="t0001"/><testcase name="t0001.2 b (known breakage)" classname="t0001"/>
    <testcase name="t0001.3 c" classname="t0001"><skipped message="missing B,A of A,B,C"/></testcase>`
  const report = await importXml(t, `${start}</testsuite></testsuites>`)
  t.same(sumUp(report), { 't/t0001-a.sh': 'pass a=pass b=todo c=skip' })
  t.match(report.files[0], { runs: { aix: { ms: 1500 } }, cases: { 2: { results: { aix: { missing: ['A', 'B'] } } } } })
  t.same(sumUp(await importXml(t, `${start}<testcase name="t0001.4 d"><fail`)), {
    't/t0001-a.sh': 'error a=pass b=todo c=skip d=missing',
  })
})

t.test('any other', async t => {
  const xml = `<?xml version="1.0" encoding="windows-1251"?><testsuites><testsuite name="all">
    <testsuite name="t/a.t"><testsuite name="group"><testcase name="\xe4\xe0"/></testsuite><testcase name="b"><error/></testcase></testsuite>
    <testcase name="c" file="t/c.t"/></testsuite>
    <testsuite name="short" tests="2"><testcase name="d"/></testsuite><testsuite name="crashed" errors="1"/>`
  const report = await importXml(t, Buffer.from(xml, 'latin1'))
  t.same(sumUp(report), {
    'crashed': 'error',
    'short': 'error d=pass',
    't/a.t': 'fail да=pass b=fail',
    't/c.t': 'pass c=pass',
  })
  t.ok(report.partial)
})

t.test("shport's own", async t => {
  const suite = (platform, simulated) => `<testsuite name="${platform}: t/a.t"><properties>
    <property name="platform" value="${platform}"/><property name="simulated" value="${simulated}"/><property name="file" value="t/a.t"/></properties>
    <testcase name="a"><skipped message="known breakage"/></testcase><testcase name="b"><skipped message="not reached"/></testcase>
    <testcase name="(whole file)"><error type="timeout" message="timeout: it was stopped"/></testcase></testsuite>`
  const xml = `<testsuites>${suite('host', false)}${suite('macos', true)}</testsuites>`
  t.same(sumUp(await importXml(t, xml, { on: 'host' })), { 't/a.t': 'timeout a=todo b=missing' })
  await t.rejects(importXml(t, xml), refusal(/host, macos.*--on/))
  await t.rejects(importXml(t, xml, { on: 'macos' }), refusal(/simulated/))
  const interrupted = await formatReport(makeReport({ 't/a.t': { host: ['a'] } }, { partial: true }), 'junit')
  t.ok((await importXml(t, interrupted)).partial, 'a partial report stays partial')
})

t.test('bad XML', async t => {
  for (const [xml, message] of [
    ['', /is empty/],
    ['<?xml version="1.0"?><html/>', /not JUnit/],
    ['<testsuites>', /cut short/],
    ['<testsuite>\n</testcase>', /results.xml:2: this is not valid XML/],
    ['<!DOCTYPE x [<!ENTITY a "b">]><testsuite name="&a;"/>', /entities/],
    ['<testsuite>'.repeat(200), /100 deep/],
  ])
    await t.rejects(importXml(t, xml), refusal(message))
})
