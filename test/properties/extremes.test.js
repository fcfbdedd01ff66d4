// Input that once crashed a reader, or took it minutes. Nothing is timed: a relapse runs into the file's time limit.
import t from 'tap'
import { updateBaseline } from '../../dist/reports/baseline-gate.js'
import { parseBaseline } from '../../dist/reports/baseline-syntax.js'
import { hideScratchPaths } from '../../dist/reports/identity.js'
import { mergeParts } from '../../dist/reports/merge.js'
import { parseReport } from '../../dist/reports/parse.js'
import { isSuccess } from '../../dist/reports/success.js'
import { parseRegex } from '../../dist/shims/polyfills/awk/parse-regex.js'
import { toRegex } from '../../dist/shims/polyfills/awk/regex.js'
import { parseScript } from '../../dist/shims/tools/sed/script.js'
import { makeReport } from '../support/reports.js'

t.test('sed', async t => {
  const noDifferences = { shows: () => false, mayShow: () => false, holds: () => false }
  const translate = script =>
    parseScript([{ text: script, name: script }], { extended: false, errorStatus: 1 }, false, noDifferences)
  t.throws(() => translate(`s/${'[:'.repeat(10_000)}`), /unterminated/)
  t.throws(() => translate(`s/${'[:'.repeat(10_000)}/b/`), /not balanced/)
  t.ok(translate(`s/a/b/${'9'.repeat(1e6)}`))
})

t.test('awk', async t => {
  t.ok(parseRegex(`a{${'9'.repeat(50_000)}`))
  t.notOk(toRegex(`${'.*a'.repeat(9)}b`).test('a'.repeat(500)), 'many repeats')
})

t.test('scratch paths', async t => {
  const long = `/tmp/${'a'.repeat(1e6)}`
  t.ok(hideScratchPaths(long) === long)
  t.equal(hideScratchPaths(`/tmp/a123${'/tmp'.repeat(1e5)}`), '<scratch>')
})

t.test('reports', async t => {
  const report = makeReport({ 'a.t': { host: ['x', 'y=skip'] } })
  t.ok(isSuccess({ ...report, required: ['A'.repeat(1e5)] }), 'a name too long for a regular expression')
  t.throws(
    () =>
      parseReport(
        '{"format":1,"platforms":[{"name":"prototype","simulated":false}],"files":[{"path":"a","runs":{"prototype":null},"cases":[]}]}',
      ),
    /can't name a platform/,
  )
  t.equal(
    updateBaseline(report, parseBaseline(`${'#\n'.repeat(2e5)}a :: b\n`, 'baseline'), () => false).added,
    1,
    'more comments than the stack holds',
  )

  report.files[0].cases[0].results.host.name = null
  t.equal(
    mergeParts([{ report, label: 'a' }]).files[0].cases[0].name,
    'x',
    "an unknown field does not take the case's name",
  )
})
