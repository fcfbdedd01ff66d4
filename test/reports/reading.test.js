import Ajv from 'ajv'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { formatReport, mergeReports, readReport } from '../../dist/harness/index.js'
import { checkBaseline } from '../../dist/reports/baseline-gate.js'
import { parseBaseline } from '../../dist/reports/baseline-syntax.js'
import { formats } from '../../dist/reports/formats/formats.js'
import { parseReport } from '../../dist/reports/parse.js'
import { renderReportSchema } from '../../scripts/report-schema.js'
import { makeProject, packageRoot } from '../support/project.js'

// Every later release has to read these as they stand. Never regenerate them.
const reportText = readFileSync(join(packageRoot, 'test/fixtures/format-1/report.json'), 'utf8')
const baselineText = readFileSync(join(packageRoot, 'test/fixtures/format-1/baseline.txt'), 'utf8')
const stored = JSON.parse(reportText)

t.test('format 1 opens whole', async t => {
  const report = parseReport(reportText)
  t.strictSame(JSON.parse(await formatReport(report, 'json')), stored)
  t.strictSame(JSON.parse(JSON.stringify(mergeReports([report]))), stored)
  for (const name of Object.keys(formats)) t.match(await formatReport(report, name), 'stamps the log', name)
  t.strictSame(
    checkBaseline(report, parseBaseline(baselineText, 'baseline'), () => false),
    { unexpected: [], stale: [] },
  )
  t.equal(checkBaseline(report, parseBaseline('', 'baseline'), () => false).unexpected.length, 11)
})

t.test('the published schema', t => {
  const published = readFileSync(join(packageRoot, 'reports/report.schema.json'), 'utf8')
  t.equal(published, renderReportSchema(), 'is current: "npm run docs" renews it')
  const validate = new Ajv().compile(JSON.parse(published))
  t.ok(validate(stored))
  t.notOk(validate(JSON.parse(reportText.replace('"todo"', '"maybe"'))))
  t.end()
})

t.test('a report as a shell may save it', async t => {
  const project = makeProject(t, { 'a.json': Buffer.from(`\ufeff${reportText.replaceAll('\n', '\r\n')}`, 'utf16le') })
  t.strictSame(await readReport(project.path('a.json')), stored)
  project.write(
    'b.json',
    Buffer.from('{"format":1,"platforms":[{"name":"caf\xe9","simulated":false}],"files":[]}', 'latin1'),
  )
  t.match(await readReport(project.path('b.json')), {
    platforms: [{ name: 'café' }],
    warnings: [/not UTF-8.*Windows-1252/],
  })
  t.match(await project.shport(['report', 'nope.json']), {
    exitCode: 2,
    stderr: /^shport: There is no report "nope.json"/,
  })
})

t.test('every command says when it guessed a code page', async t => {
  const inCodePage = text => Buffer.from(text, 'latin1')
  const report = { format: 1, platforms: [{ name: 'host', simulated: false }], files: [] }
  const project = makeProject(t, {
    'plain.json': JSON.stringify(report),
    'out/report.json': inCodePage(JSON.stringify({ ...report, note: 'caf\xe9' })),
    'baseline.txt': inCodePage(`${baselineText}# caf\xe9\n`),
    't/a.t': 'echo 1..0',
  })
  for (const [stream, command] of [
    ...['csv', 'tap', 'junit'].map(format => ['stderr', `report out --format ${format}`]),
    ['stderr', 'report out --prereqs --json'],
    ['stderr', 'report plain.json --baseline baseline.txt --format csv'],
    ['stderr', 'merge out'],
    ['stdout', 'diff plain.json out'],
    ['stderr', 'run --list --times out'],
    ['stderr', 'run --list --failed --out out'],
  ])
    t.match((await project.shport(command.split(' ')))[stream], 'Windows-1252', command)
})

for (const [text, message] of [
  ['', /is empty/],
  ['ok 1', /is not a report.*shport import/],
  ['null', /no "format" number/],
  [reportText.slice(0, 200), /damaged report: it is cut short/],
  ['{"format":2}', /format 2, from a newer shport/],
  ['{"format":1,"platforms":[]}', /files is missing/],
  [reportText.replace('"todo"', '"maybe"'), /files\[\d\].cases\[\d\].results.host.status should be/],
  [JSON.stringify({ ...stored, platforms: stored.platforms.slice(1) }), /a run on "host", which is not among/],
  [reportText.replace(/"fail"(?=,\s*"ms")/g, '"pass"'), /a failed case on "macos", but its run there is a pass/],
  [JSON.stringify({ ...stored, files: [stored.files[0], stored.files[0]] }), /twice/],
  [JSON.stringify({ ...stored, platforms: [{ name: '__proto__', simulated: false }] }), /can't name a platform/],
])
  t.throws(() => parseReport(text, 'r.json'), { name: 'UsageError', message })
