import { truncateSync } from 'node:fs'
import { gunzipSync, gzipSync } from 'node:zlib'
import t from 'tap'
import { importLogs } from '../../dist/harness/import/import.js'
import { splitProveLog } from '../../dist/harness/import/prove-log.js'
import { readRecording } from '../../dist/harness/import/read-recording.js'
import { Notes } from '../../dist/harness/import/notes.js'
import { isSuccess } from '../../dist/reports/success.js'
import { makeProject } from '../support/project.js'
import { importFiles, passing, readFixture, refusal, sumUp } from './import.js'

const proved = {
  't/fail.t': 'fail first=pass second=fail',
  't/killed.t': 'error alive=pass',
  't/pass.t': 'pass café costs 3 €=pass zips=skip later=todo',
  't/silent.t': 'error',
  't/skip.t': 'skip',
  't/sub/exit.t': 'error fine=pass',
}
const transcript = readFixture('prove-v.txt').toString()

t.test('the command prints one real platform, and exits 0 though a case failed', async t => {
  const { exitCode, stdout } = await makeProject(t).shport(['import', '--as', 'aix', '-'], { input: transcript })
  const report = JSON.parse(stdout)
  t.same([exitCode, report.platforms, sumUp(report)], [0, [{ name: 'aix', simulated: false, imported: true }], proved])
  t.match(
    report.files.map(({ runs }) => runs.aix),
    [{ exit: 1 }, { signal: 'SIGKILL' }, { exit: 0 }, {}, { reason: 'no frobnicator' }, { exit: 3 }],
  )
})

t.test('a log that is cut short', async t => {
  const verdictAt = transcript.indexOf('\nok\n') + '\nok'.length
  const statuses = new Set()
  for (let length = transcript.indexOf('1..3'); length < verdictAt; length += 1) {
    statuses.add(
      readRecording(splitProveLog(transcript.slice(0, length), 'log').recordings.at(-1), 'tap', new Notes()).run.status,
    )
  }
  t.same([...statuses], ['error'], 'is an error wherever the cut is')
  t.match(await importFiles(t, { log: transcript.slice(0, verdictAt) }), { partial: true, warnings: [/stops early/] })
  const logs = { 'r/a.log': '1..2\nok 1\n', 'r/b.log': 'ok 1\n', 'r/c.log': '', 'r/d.log': passing, 'r/d.exit': '' }
  t.same(
    (await importFiles(t, logs, { paths: ['r'] })).files.map(({ runs }) => runs.aix.status),
    ['error', 'error', 'error', 'error'],
  )
})

t.test('make test', async t => {
  const log = `rm -rf x\n*** t0001-a.sh ***\n${passing}*** t0002-b.sh ***\n${passing}make[1]: *** [Makefile:9: t0002-b.sh] Error 2\n`
  t.same(sumUp(await importFiles(t, { log })), { 't/t0001-a.sh': 'pass a=pass', 't/t0002-b.sh': 'error a=pass' })
  t.match((await importFiles(t, { log: `*** a.t ***\n*** b.t ***\n${passing}${passing}` })).warnings, [/make -j/])
})

t.test('a test that prints what looks like a heading is still one file', async t => {
  t.same(sumUp(await importFiles(t, { 'x.t.log': '1..2\nok 1 - a\ninner.t .. ok\n*** in.sh ***\nok 2 - b\n' })), {
    'x.t': 'pass a=pass b=pass',
  })
  t.same(sumUp(await importFiles(t, { 'x.t.log': `Building ...\n${passing}` })), { 'x.t': 'pass a=pass' })
})

t.test('archives', async t => {
  const archive = readFixture('prove.tar.gz')
  for (const bytes of [archive, gunzipSync(archive)]) {
    const report = await importFiles(t, { archive: bytes })
    t.same(sumUp(report), { ...proved, 't/sub/exit.t': 'pass fine=pass' })
    t.match([report.files[0].runs.aix.ms, report.warnings.join()], [2, /No exit status.*exit\.t/])
  }
  for (const name of ['logs.zip', 'v7.tar.gz'])
    t.same(sumUp(await importFiles(t, { [name]: readFixture(name) })), { 'pass.t': proved['t/pass.t'] })
  t.same(sumUp(await importFiles(t, { 'x.t.log.gz': gzipSync(passing) })), { 'x.t': 'pass a=pass' })
  const folder = { 'r/meta.yml': 'file_order:\n  - t/a.t\n  - t/b.t\n', 'r/t/a.t': passing }
  t.same(sumUp(await importFiles(t, folder, { paths: ['r'] })), { 't/a.t': 'pass a=pass', 't/b.t': 'error' })
  for (const cut of [
    archive.subarray(0, 200),
    gunzipSync(archive).subarray(0, 1024),
    gunzipSync(archive).subarray(0, 1100),
  ]) {
    await t.rejects(importFiles(t, { cut }), refusal(/cut short/))
  }
})

t.test('a zip that is damaged, or beyond us', async t => {
  const patch = (offset, value) => {
    const zip = readFixture('logs.zip')
    zip[zip.lastIndexOf('PK\x01\x02') + offset] ^= value
    return importFiles(t, { zip })
  }
  await t.rejects(patch(16, 1), refusal(/damaged.*wrong checksum/))
  await t.rejects(patch(8, 1), refusal(/encrypted/))
  await t.rejects(patch(10, 6), refusal(/not by deflate/))
})

t.test("a CI's variables do not make the YAML parser print", async t => {
  const project = makeProject(t, { archive: readFixture('prove.tar.gz') })
  const { stdout } = await project.shport(['import', '--as', 'aix', 'archive'], {
    env: { LOG_STREAM: 'build', LOG_TOKENS: '1' },
  })
  t.equal(JSON.parse(stdout).files.length, 6)
})

t.test('what a gate must see', async t => {
  const files = {
    'r/a.tap': passing,
    'r/b.exit': '1\n',
    'r/b.counts': 'total 1\nfailed 1\n',
    'r/c.counts': 'total 2\nfailed 2\n',
    'r/d.exit': '0\n',
  }
  t.same(
    sumUp(await importFiles(t, files, { paths: ['r'] })),
    { a: 'pass a=pass', b: 'error', c: 'error' },
    'a failure whose log is lost',
  )
  t.notOk(
    isSuccess(await importFiles(t, { 'a.tap': '1..1\nok 1 # SKIP missing PERL\n', 'shport.toml': 'require = "PERL"' })),
    "the config's requirements",
  )
})

t.test('a verbose log', async t => {
  const announce = (number, title) => `expecting success of 0001.${number} '${title}': \n\trun\n`
  const log = [
    announce(1, 'nests'),
    "expecting success of 1234.1 'x': y\nnot ok 1 - x\nok 2 - y\n1..2\nBail out!\nok 1 - nests\n",
    announce(2, 'late'),
    announce(3, 'a # SKIP b'),
    'no line endok 2 - late\n',
    'ok 3 - a # SKIP b\nthe evidence\nnot ok 3 - a # SKIP b\n',
    'ok 4 # skip zips (missing ZIPINFO)\n',
    announce(5, 'last'),
    '1..4\n',
    'ok 5 - last\n1..5\n',
  ].join('')
  const files = {
    'test-results/t0001-a.out': log,
    'test-results/t0001-a.exit': '1\n',
    'test-results/t0001-a.counts': 'total 5\n',
  }
  const report = await importFiles(t, files, { paths: ['test-results'] })
  t.same(sumUp(report), { 't/t0001-a.sh': 'fail nests=pass late=pass a # SKIP b=fail zips=skip last=pass' })
  t.match(report.files[0], {
    runs: { aix: { exit: 1 } },
    cases: { 2: { results: { aix: { output: /the evidence/ } } } },
  })
  t.match(sumUp(await importFiles(t, { 'x.out': log.slice(0, log.indexOf('ok 5')) })), { x: /^error/ })
  t.same(
    sumUp(
      await importFiles(t, { 'x.out': 'expecting success: a\nok 7 - inner\n1..7\nok 1 - a\nok 2 - stray\n1..1\n' }),
    ),
    { x: 'pass a=pass' },
  )
})

t.test('paths', async t => {
  const project = { 't/x.t': '', 't/y.t': '', 't/sub/y.t': '', 'test/z.bats': '' }
  const locate = async (log, files, options) =>
    (await importFiles(t, { [log]: passing, ...files }, options)).files[0].path
  for (const [log, path] of [
    ['x.tap', 't/x.t'],
    ['saved/x.t.tap', 't/x.t'],
    ['logs/host/t/sub/y.t.log', 't/sub/y.t'],
    ['logs/t/y.t.log', 't/y.t'],
    ['z.out', 'test/z.bats'],
  ]) {
    t.equal(await locate(log, project), path)
  }
  await t.rejects(locate('y.tap', project), refusal(/t\/sub\/y.t or t\/y.t.*--prefix/))
  t.equal(await locate('y.tap', project, { prefix: 't/sub' }), 't/sub/y.t')
  t.equal(await locate('y.tap', project, { prefix: 't' }), 't/y.t')
  t.equal(await locate('y.tap', project, { file: 't/x.t' }), 't/x.t')
  for (const [log, path] of [
    ['logs/host/t/x.t.log', 't/x.t'],
    ['logs/host/spec/x.t.log', 'spec/x.t'],
    ['saved/x.t.tap', 'x.t'],
    ['t/test-results/t0001-a.out', 't/t0001-a.sh'],
  ]) {
    t.equal(await locate(log), path)
  }
})

t.test('what is left out is named', async t => {
  const report = await importFiles(
    t,
    { 'r/a.tap': passing, 'r/README': 'hello', 'r/b.counts': 'total 1\n' },
    { paths: ['r'] },
  )
  t.match(report.warnings, [/Passed over.*r\/README/, /no log.*r\/b.counts/])
  t.match(await importFiles(t, { 'a.log': `${passing}\n# shport: timeout: it was stopped\n` }), {
    files: [{ runs: { aix: { status: 'timeout' } } }],
  })
})

t.test('bad input', async t => {
  for (const [files, options, message] of [
    [{}, { paths: ['gone'] }, /no file or folder "gone"/],
    [{ 'a.tap': passing }, { as: '__proto__' }, /can't name a platform/],
    [{ 'a.tap': passing }, { encoding: 'martian' }, /"martian" is unknown/],
    [{ 'a.tap': passing, 'a.log': passing }, { paths: ['.'] }, /two logs of a: a.log and a.tap/],
    [{ 'r/t0001-a.counts': 'total 1\n' }, { paths: ['r'] }, /only totals.*--tee/],
    [{ 'r/README': 'hello' }, { paths: ['r'] }, /no test results in r/],
    [{ log: 't/a.t .. ok\nAll tests successful.\nFiles=1, Tests=1\n' }, {}, /without -v/],
    [{ log: transcript }, { file: 'a.t' }, /these results are of 6/],
    [{ 'a.t': `#!/bin/sh\ncat <<E\n${passing}E\n` }, {}, /is a script/],
    [{ 'report.json': '{"format":1}' }, {}, /shport merge/],
  ])
    await t.rejects(importFiles(t, files, options), refusal(message))

  const project = makeProject(t, { 'big.log': '' })
  truncateSync(project.path('big.log'), 300 * 1024 * 1024)
  await t.rejects(importLogs({ as: 'aix', from: project.root, paths: ['big.log'] }), refusal(/over 256 MiB/))
})

const prefixed = prefix => text => text.replace(/^(?=[^])/gm, prefix)
const savedAs = {
  'a byte-order mark and CRLF': text => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'UTF-16': text => Buffer.from(text, 'utf16le'),
  'Windows-1252': text => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
  'colour codes': text => text.replace(/^.+$/gm, '\x1b[32m$&\x1b(B\x1b[m'),
  'GitHub Actions': prefixed('2025-03-01T10:00:00.1234567Z '),
  'gh run view': prefixed('test (aix)\tRun make\t2025-03-01T10:00:00.1234567Z '),
  'GitLab': text =>
    prefixed('2025-03-01T10:00:00.123456Z 01O ')(text).replace('caf', 'caf\n2025-03-01T10:00:00.123456Z 01O+'),
  'a Jenkins pipeline': prefixed('[2025-03-01T10:00:00.123Z] '),
  'Jenkins': prefixed('10:00:00  '),
  'ts': prefixed('Mar 01 10:00:00 '),
}

t.test('a log as people save it', async t => {
  const log = transcript.replace('ok 1 - first', '    not ok 1 - a subtest\n$&')
  const { files } = await importFiles(t, { log })
  for (const [name, save] of Object.entries(savedAs))
    t.same((await importFiles(t, { log: save(log) })).files, files, name)

  const cyrillic = { 'x.log': Buffer.from('1..1\nok 1 - \xe4\xe0\n', 'latin1') }
  t.match((await importFiles(t, cyrillic)).warnings.join(), /Windows-1252.*--encoding/)
  t.same(sumUp(await importFiles(t, cyrillic, { encoding: 'cp1251' })), { x: 'pass да=pass' })
  t.same(
    sumUp(await importFiles(t, { 'x.log': Buffer.concat([Buffer.from('1..1\nok 1 - éé '), Buffer.from([0xff])]) })),
    { x: 'pass éé ÿ=pass' },
    'stray bytes',
  )
  t.same(
    sumUp(await importFiles(t, { 'x.log': `${'10:00:00 up\n'.repeat(9)}10:00:00 ok\n${passing}` })),
    { x: 'pass a=pass' },
    "a test's own times",
  )
})
