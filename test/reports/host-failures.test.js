import t from 'tap'
import { formatReport } from '../../dist/harness/results/api.js'
import { hasOwnFailure } from '../../dist/reports/host-failures.js'
import { makeReport } from '../support/reports.js'

function makeFailures(files) {
  const report = makeReport(files)
  for (const { runs } of report.files) {
    runs['no-x'].quirks = [
      { id: 'x/innocent', count: 1, case: 'everywhere' },
      { id: 'x/guilty', count: 1, case: 'there' },
    ]
  }
  return report
}

for (const format of ['terminal', 'markdown', 'github']) {
  t.test(`${format} shows once what the host shares`, async t => {
    const mixed = { a: { 'host': ['everywhere=fail', 'there'], 'no-x': ['everywhere=fail', 'there=fail'] } }
    const text = await formatReport(makeFailures(mixed), format)
    t.equal(text.split('\n').filter(line => line.includes('everywhere')).length, 1)
    t.match(text, /also on `?no-x`? \(simulated\): .*not the platform's doing/)
    t.notMatch(text, 'x/innocent')
    t.match(text, /no-x.*there.*x\/guilty/s)

    const whole = makeFailures({ a: { 'host': 'timeout', 'no-x': 'timeout' } })
    whole.files[0].runs['no-x'].quirks = [{ id: 'x/innocent', count: 1 }]
    const once = await formatReport(whole, format)
    t.match(once, "not the platform's doing")
    t.notMatch(once, /x\/innocent|^(?:TIMEOUT +|- `|::error .*title=)no-x/m)
  })
}

t.test('the formats that list every result blame no difference for it', async t => {
  const report = makeFailures({ a: { 'host': ['everywhere=fail'], 'no-x': ['everywhere=fail'] } })
  for (const format of ['tap', 'junit']) {
    const text = await formatReport(report, format)
    t.match(text, 'It fails on host too')
    t.notMatch(text, 'x/innocent')
  }
})

t.test("a failure that differs from the host's is the platform's own", async t => {
  const isOwn = (runs, change = () => {}) => {
    const [file] = makeReport({ a: runs }).files
    change(file.runs)
    return hasOwnFailure(file, 'no-x')
  }
  t.notOk(isOwn({ 'host': 'error', 'no-x': 'error' }))
  t.ok(isOwn({ 'host': 'error', 'no-x': 'timeout' }))
  t.ok(
    isOwn({ 'host': 'error', 'no-x': 'error' }, runs => {
      runs.host.reason = 'it bailed out'
    }),
  )
  t.ok(
    isOwn({ 'host': ['a'], 'no-x': 'timeout' }, runs => {
      runs.host.status = 'timeout'
    }),
    'it stopped earlier',
  )
  t.ok(isOwn({ 'real-mac': ['a=fail'], 'no-x': ['a=fail'] }), 'another machine is not the host')
})
