import { execa } from 'execa'
import t from 'tap'
import { readOutput } from '../../dist/harness/tap/reader.js'
import { filterReport } from '../../dist/reports/filter.js'
import { formatCsv } from '../../dist/reports/formats/csv.js'
import { formatGithub } from '../../dist/reports/formats/github.js'
import { formatJunit } from '../../dist/reports/formats/junit.js'
import { formatMarkdown } from '../../dist/reports/formats/markdown.js'
import { formatTap } from '../../dist/reports/formats/tap.js'
import { needs } from '../support/needs.js'
import { makeProject } from '../support/project.js'

const markdown = report => formatMarkdown(report, { knownPrereqs: ['SYMLINKS'] })
const formats = { tap: formatTap, junit: formatJunit, csv: formatCsv, markdown, github: formatGithub }

const platforms = [
  { name: 'host', simulated: false },
  {
    name: 'macos',
    simulated: true,
    quirks: { 'date/no-d': { explanation: "macOS's date has no -d.", portable: 'Try date -r.', source: 'man' } },
  },
]
const pass = { status: 'pass' }
const skip = name => ({ status: 'skip', reason: `missing ${name}`, missing: [name] })
const row = (name, host, macos = host) => ({ name, results: { host, macos } })
const file = (path, cases, host = pass, macos = host) => ({
  path,
  runs: { host: { ms: 1500, ...host }, macos: { ms: 20, ...macos } },
  cases,
})
const reportOf = (files, rest) => ({ format: 1, platforms, files, ...rest })

const green = reportOf([
  file('t/a.sh', [
    row('plain', pass),
    row('guarded', pass, skip('PERL')),
    row('mistyped', skip('SYMLINK')),
    row('broken', { status: 'todo' }, { status: 'fixed' }),
    row('late', pass, { status: 'missing' }),
  ]),
  file('t/svn.sh', [], skip('SVN')),
])
const failing = file('t/date.sh', [row('stamps', pass, { status: 'fail', output: 'usage: date\nsecond line' })], pass, {
  status: 'fail',
  quirks: [{ id: 'date/no-d', count: 1, call: 'date -d @1', case: 'stamps', line: 14 }],
})
const red = {
  'a failed case': reportOf([failing]),
  'a failed case that a filter hides': reportOf([{ ...failing, cases: [] }], { filtered: { only: 'skipped' } }),
  'an error after cases that pass': reportOf([
    file('t/crash.sh', [row('fine', pass)], pass, { status: 'error', reason: 'it printed no plan' }),
  ]),
  'a timeout with no case': reportOf([file('t/slow.sh', [], { status: 'timeout' })]),
  'a partial report': reportOf([], { partial: true }),
  'an unmet requirement': { ...green, required: ['PERL'] },
  'a new skip': {
    ...green,
    baseline: {
      unexpected: [{ platform: 'macos', file: 't/a.sh', case: 'guarded', reason: 'missing PERL' }],
      stale: [],
    },
  },
}

const hostileNames = [
  'a # SKIP b',
  '# TODO c',
  'd \\# SKIP',
  'ends in \\',
  'e # TODO known breakage',
  'SKIP f',
  'g\nnot ok 1\nBail out!',
  'h\r::error::x',
  '::error::x',
  ' \t::stop-commands::x',
  '##[error]x',
  '###[error]x',
  '##\x1b[0m[error]x',
  '##vso[task.complete]',
  '\x1b[31mred\x1b]0;title\x07\x9b2J',
  '\0\x08\ufffe\uffff\ud800',
  '<script>alert(1)</script>]]>&amp;"\'',
  '=1+1',
  ' +1',
  '-1',
  '@someone',
  'a;=1',
  'a,"b"',
  '`<b>``',
  '[x](https://example.com) #1',
  'a|b\\|c',
  '%0A::error::x',
  'é 😀',
  '',
]
const hostile = {
  format: 1,
  platforms: hostileNames.map((name, index) => ({ name: name || 'p', simulated: index % 2 === 0, polyfills: [name] })),
  files: hostileNames.map(text => {
    const on = result => ({ [text || 'p']: result })
    const quirks = [{ id: text, call: text, count: 1 }]
    const cases = ['pass', 'fail', 'skip', 'todo'].map(status => ({
      name: text,
      results: on({ status, reason: text, output: `${text}\n${text}`, polyfills: [text] }),
    }))
    return { path: text, runs: on({ status: 'fail', ms: 1, quirks }), cases }
  }),
  warnings: hostileNames,
}
// Markdown cuts its lists short, so each name also gets a report of its own.
const hostileAlone = hostile.files.flatMap((one, index) => {
  const baseline = {
    unexpected: [{ platform: hostile.platforms[index].name, file: one.path, case: one.path, reason: one.path }],
    stale: [one.path],
  }
  const report = { format: 1, platforms: [hostile.platforms[index]], files: [one], warnings: [one.path], baseline }
  return [report, { ...report, filtered: { files: [one.path] } }]
})

const readCsv = text =>
  text
    .split('\r\n')
    .slice(0, -1)
    .map(line =>
      [...`${line},`.matchAll(/(?:"((?:[^"]|"")*)"|([^",]*)),/gy)].map(
        ([, quoted, bare]) => bare ?? quoted.replaceAll('""', '"'),
      ),
    )

t.test('no format looks green unless the report is a success', async t => {
  const signs = {
    tap: /^not ok (?!.* # TODO )/m,
    junit: /<(?:failure|error) /,
    csv: /,(?:fail|error|timeout),/,
    markdown: /^## shport: FAILED/,
    github: /^::error /m,
  }
  for (const [name, format] of Object.entries(formats)) {
    t.notMatch(format(green), signs[name], `${name}: a success`)
    t.match(format(green), 't/svn.sh', `${name}: a file that skipped whole`)
    t.match(format(green), name === 'csv' ? 'macos,true' : /macos`? \(simulated\)/, `${name}: a simulation`)
    t.same(
      Object.keys(red).filter(cause => !signs[name].test(format(red[cause]))),
      [],
      `${name}: each cause`,
    )
  }
})

t.test('no format lets a name reach a terminal or a CI runner', async t => {
  for (const [name, format] of Object.entries(formats)) {
    const text = [hostile, ...hostileAlone].map(format).join('')
    t.notMatch(name === 'csv' ? text.replaceAll('\r\n', '\n') : text, /(?![\n\t])\p{Cc}|##\w*\[/u, name)
    if (name !== 'github') t.notMatch(text, /^\s*::/m, name)
  }
})

t.test('tap reads back with the same statuses', async t => {
  const read = report => readOutput(formatTap(report), { exit: 0 })
  t.same(
    read(green).cases.map(({ status }) => status),
    ['pass', 'pass', 'skip', 'todo', 'pass', 'pass', 'skip', 'skip', 'fixed', 'skip', 'skip', 'skip'],
  )
  t.match(read(green), {
    status: 'pass',
    cases: { 6: { name: 'macos (simulated): t/a.sh: guarded', missing: ['PERL'] } },
  })
  t.same(
    read(hostile).cases.map(({ status }) => status),
    hostileNames.flatMap(() => ['pass', 'fail', 'skip', 'todo']),
  )
})

t.test('prove passes tap exactly when the report is a success', needs('prove'), async t => {
  const prove = reports => {
    const files = Object.fromEntries(reports.map((report, index) => [`${index}.tap`, formatTap(report)]))
    return makeProject(t, files).start(['prove', '--norc', '--exec', 'cat', ...Object.keys(files)])
  }
  t.equal((await prove([green, reportOf([])])).exitCode, 0)
  const { exitCode, all } = await prove([...Object.values(red), hostile])
  t.equal(exitCode, 1)
  t.same(
    [...all.matchAll(/Failed: (\d+)\)/g)].map(([, count]) => Number(count)),
    [1, 1, 1, 2, 1, 1, 1, hostileNames.length],
  )
  t.notMatch(all, /Parse errors|TODO passed: +\d+-/)
})

t.test('junit is well-formed, and its counts are right', needs('xmllint'), async t => {
  const ask = async (report, ...paths) =>
    (
      await execa('xmllint', ['--xpath', `concat(${paths.join(', "|", ')}, "")`, '-'], { input: formatJunit(report) })
    ).stdout.split('|')
  const wrongCounts =
    'count(//testsuite[@tests != count(testcase) or @failures != count(*/failure) or @errors != count(*/error) or @skipped != count(*/skipped)])' +
    ' + count(/*[@tests != count(//testcase) or @failures != count(//failure) or @errors != count(//error)])'
  for (const report of [green, hostile, ...Object.values(red)]) t.same(await ask(report, wrongCounts), ['0'])
  const properties = ['platform', 'simulated', 'file'].map(name => `//testsuite[2]//property[@name="${name}"]/@value`)
  t.same(
    await ask(green, 'count(//testsuite)', '//testsuite/@time', ...properties, '//testsuite[2]//skipped/@message'),
    ['4', '1.500', 'macos', 'true', 't/a.sh', 'missing PERL'],
  )
  t.match(await ask(reportOf([failing]), '//failure'), [
    /^usage: date\nsecond line\nmacOS's date has no -d \(date\/no-d\)/,
  ])
  t.same(await ask(hostile, 'count(//script)', '//testcase[starts-with(@name, "<script")]/@name'), [
    '0',
    '<script>alert(1)</script>]]>&amp;"\'',
  ])
})

t.test('csv has a row for each result, and no formula', async t => {
  const rows = readCsv(formatCsv(green))
  t.same(rows[0], [
    'file',
    'case',
    'platform',
    'simulated',
    'status',
    'reason',
    'missing',
    'polyfills',
    'line',
    'level',
  ])
  t.same(rows[7], ['t/a.sh', 'guarded', 'macos', 'true', 'skip', 'missing PERL', 'PERL', '', '', 'case'])
  t.same(rows.slice(12), [['t/svn.sh', '', 'macos', 'true', 'skip', 'missing SVN', 'SVN', '', '', 'file']])
  const hostileRows = [hostile, ...hostileAlone, ...Object.values(red)].flatMap(report => readCsv(formatCsv(report)))
  t.same(
    hostileRows.filter(fields => fields.length !== 10),
    [],
  )
  t.same(
    hostileRows.flat().filter(field => /(?:^|;)\s*[=+@-]/.test(field)),
    [],
  )
  t.ok(hostileRows.some(([, name]) => name === 'a,"b"'))
})

t.test('markdown sums up a run', async t => {
  const text = markdown(reportOf([...green.files, failing]))
  t.match(text, '| `macos` (simulated) |    1 |    1 |    2 |    0 |     1 |       1 |            1 |')
  t.match(
    text,
    "- `macos` (simulated): `t/date.sh:14`: `stamps`\n  - `macOS's date has no -d (date/no-d). Try date -r.",
  )
  t.match(text, '- `PERL`: 1 case on `macos` (simulated)')
  t.match(text, '1 case and 1 whole file ran on no platform.')
  t.match(text, '`SYMLINK` (did you mean `SYMLINKS`?)')
  const polyfilled = reportOf([file('t/p.sh', [row('p', skip('PERL'), { ...pass, polyfills: ['perl'] })])], {
    platforms: [platforms[0], { ...platforms[1], polyfills: ['perl'], withoutPolyfills: 'host' }],
  })
  t.match(markdown(polyfilled), '1 case ran on a polyfill (`perl` 1); 1 case won back from `host`')
})

t.test('markdown lists what a filter let through', async t => {
  const text = markdown(filterReport(green, { only: 'never-run' }))
  t.match(
    text,
    '- `t/a.sh`: `mistyped`: skip everywhere; blocked by `SYMLINK`\n- `t/svn.sh`: the whole file: skip everywhere; blocked by `SVN`',
  )
  t.notMatch(text, 'passed')
  t.match(markdown(filterReport(green, { only: 'failed' })), 'Nothing matches.')
})

t.test('markdown keeps names inside code spans and cells', async t => {
  for (const text of hostileAlone.map(markdown)) {
    const tableWidths = new Set(text.match(/^\|.*/gm).map(line => line.split('|').length))
    const outsideSpans = text.replace(/`[^`\n]+`/g, '').replace(/^#+ /gm, '')
    if (tableWidths.size > 1 || /[`<>@#[\\&]/.test(outsideSpans)) t.fail(text)
  }
  t.pass('all names')
})

t.test('github points at the failed case, and escapes what it quotes', async t => {
  t.match(
    formatGithub(reportOf([failing])),
    '::error file=t/date.sh,line=14,title=macos (simulated)%3A stamps::macos (simulated): t/date.sh: stamps: failed%0Ausage: date%0Asecond line%0AmacOS',
  )
  t.match(
    formatGithub(reportOf([file('a,b%.sh', [row('x', { status: 'fail', line: 3 })], { status: 'fail' })])),
    '::error file=a%2Cb%25.sh,line=3,',
  )
  const lines = formatGithub(hostile).trimEnd().split('\n')
  t.same(
    lines.filter(line => !/^::(?:error|warning|notice) (?:file=[^:,]+,)?title=[^:,]+::/.test(line)),
    [],
  )
  t.equal(lines.length, 21)
})

t.test('github prints no more than a step keeps, with every kind of gate and a count of the rest', async t => {
  const fail = { status: 'fail' }
  const failures = count =>
    file(
      't/f.sh',
      Array.from({ length: count }, (_, n) => row(`c${n}`, pass, fail)),
      pass,
      fail,
    )
  const errors = report => formatGithub(report).match(/^::error .*/gm)
  t.equal(errors(reportOf([failures(10)])).filter(line => line.includes('failed')).length, 10)
  const unexpected = Array(20).fill(red['a new skip'].baseline.unexpected[0])
  const gates = { partial: true, required: ['PERL'], baseline: { unexpected, stale: [] } }
  const lines = errors(reportOf([...green.files, failures(13)], gates))
  t.equal(lines.length, 10)
  t.match(lines.join('\n'), /partial.*required.*baseline.*c0: failed.* 16 more tripped gates and 10 more failures\.$/s)
})

t.test('one file may have more cases than a call may have arguments, and summaries stay short', async t => {
  const results = { host: pass }
  const cases = Array.from({ length: 130_000 }, () => ({ name: 'x', results }))
  const others = Array.from({ length: 500 }, (_, index) =>
    file(`t/${'long'.repeat(100)}${index}`, [row('y', skip(`P${index}`))], { status: 'error' }, skip('Q')),
  )
  const report = reportOf([{ path: 'big', runs: { host: { status: 'fail', ms: 1 } }, cases }, ...others])
  const lineCounts = Object.fromEntries(
    Object.entries(formats).map(([name, format]) => [name, format(report).split('\n').length]),
  )
  t.ok(lineCounts.tap > cases.length && lineCounts.junit > cases.length && lineCounts.csv > cases.length)
  t.ok(lineCounts.markdown < 60 && lineCounts.github < 110)
})
