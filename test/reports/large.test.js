// Output stays readable with a dozen platforms and a thousand files.
import t from 'tap'
import { makeReport as makeLargeReport } from '../../bench/make-report.js'
import { formatReport } from '../../dist/harness/index.js'
import { groupFailures } from '../../dist/reports/failure-groups.js'
import { findIntended } from '../../dist/reports/mistyping.js'
import { makeReport } from '../support/reports.js'

const dozen = ['host', ...'perl awk sed zip tar gzip curl make python3 unzip gpg'.split(' ').map(tool => `no-${tool}`)]
const onEach = (make, names = dozen) => Object.fromEntries(names.map((name, index) => [name, make(name, index)]))
const print = async report => (await formatReport(report, 'terminal')).trimEnd().split('\n')
const tooWide = lines => lines.filter(line => line.length > 100)
// The report's path and the prompt take two of a terminal's 24 lines.
const lastScreen = lines => lines.slice(-22).join('\n')
const count = (text, piece) => text.split(piece).length - 1

/** A suite like Git's: most files pass, many skip, and each of forty prerequisites costs more than the one before. */
function makeSuite(extra) {
  const files = {}
  for (let index = 0; index < 900; index++) files[`t/pass-${index}.sh`] = onEach(() => ['a'])
  for (let index = 0; index < 60; index++) files[`t/svn-${index}.sh`] = onEach(() => 'skip:SVN')
  for (let index = 1; index <= 40; index++) {
    const cases = status => Array.from({ length: index }, (_, number) => `case ${number}=${status}`)
    files[`t/skip-${index}.sh`] = onEach(name => cases(name === 'host' ? 'pass' : `skip:NEED_${index}`))
  }
  return makeReport({ ...extra, ...files })
}

/** `explain` gives a platform's output, and the ids of the differences that showed. */
function failWith(file, explain) {
  for (const { name: title, results } of file.cases) {
    for (const [name, result] of Object.entries(results).filter(([, { status }]) => status === 'fail')) {
      const { output, ids = [] } = explain(name, title)
      result.output = output
      file.runs[name].quirks = [...(file.runs[name].quirks ?? []), ...ids.map(id => ({ id, count: 1, case: title }))]
    }
  }
}

const failsOffHost = () => onEach(name => [name === 'host' ? 'stamps' : 'stamps=fail'])

t.test('the last screen has the one failure in full, and the costliest skips', async t => {
  const report = makeSuite({ 't/date.sh': failsOffHost() })
  failWith(report.files[0], name => ({ output: `${name} refuses`, ids: ['date/no-d'] }))
  const lines = await print(report)
  t.match(
    lastScreen(lines),
    /^FAIL {2}no-perl \(simulated\) {2}t\/date.sh\n +likewise on no-awk.*no-gpg.*failed: stamps/ms,
  )
  t.match(lastScreen(lines), /Costliest skips\nSVN +60 whole files on every platform\nNEED_40 +40 cases on no-perl/)
  t.equal(count(lines.join('\n'), 'date/no-d'), 1)
  t.strictSame(tooWide(lines), [])
  t.ok(lines.length < 120, `${lines.length} lines`)
  t.match(lines.join('\n'), '20 files that differ less\n60 files that skip alike\n900 files that pass alike')
})

t.test('so it has where the summary is only a little longer than a screen', async t => {
  const files = Array.from({ length: 60 }, (_, index) => [`t/${index}.sh`, { host: [`a=skip:NEED_${index % 14}`] }])
  const lines = await print(makeReport({ 't/bad.sh': { host: ['a=fail'] }, ...Object.fromEntries(files) }))
  t.match(lastScreen(lines), /FAIL {2}host {2}t\/bad.sh.*Costliest skips/s)
})

t.test('failures that are too long for it are listed there, one cause on a line', async t => {
  const broken = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`t/bad-${index}.sh`, failsOffHost()]))
  const report = makeSuite(broken)
  for (const [index, file] of report.files.slice(0, 30).entries())
    failWith(file, () => ({ output: 'noise\n'.repeat(30), ids: [index === 0 ? 'sed/no-i' : 'date/no-d'] }))
  report.warnings = Array.from({ length: 20 }, (_, index) => `warning ${index}`)
  const screen = lastScreen(await print(report))
  t.match(screen, /t\/bad-1.sh and 28 more files\n +stamps \(date\/no-d\)\nFAIL .*t\/bad-0.sh\n +stamps \(sed\/no-i\)/)
  t.match(screen, /Costliest skips.*There are warnings above/s)
})

t.test('with more causes than lines, the others are counted, and none is left out above', async t => {
  const report = makeLargeReport({ files: 1000, cases: 30 })
  const lines = await print(report)
  t.match(lastScreen(lines), /^Failures.*\nand \d+ more\. .*Costliest skips/s)
  t.strictSame(tooWide(lines), [])
  const broken = report.files.filter(({ runs }) => Object.values(runs).some(({ status }) => status === 'fail'))
  const told = new Set(lines.flatMap(line => /^FAIL {2}\S+(?: \(simulated\))? {2}(\S+)$/.exec(line)?.[1] ?? []))
  t.strictSame([...told].sort(), broken.map(({ path }) => path).sort())
})

t.test("a narrow matrix has each cell under its platform's name", async t => {
  const runs = [['a', 'b'], ['a', 'b=fail'], ['a', 'b=skip:AWK'], 'skip:SED', 'timeout', 'error']
  const lines = await print(makeReport({ 't/a.t': onEach((_, index) => runs[index % runs.length]) }))
  const row = lines.find(line => /^ok .* t\/a.t$/.test(line))
  const cellOf = label => row.slice(lines.find(line => /^[| ]*$/.test(line.replace(label, '')) && line).indexOf(label))
  t.strictSame(
    dozen.map(name => cellOf(name === 'host' ? name : `${name} (simulated)`).split(' ')[0]),
    Array(2).fill(['ok', 'FAIL', '-1', 'skip', 'TIME', 'ERR']).flat(),
  )
})

t.test('tables fit with any number of platforms, and names of any length', async t => {
  for (const number of [1, 3, 5, 12, 40]) {
    const names = Array.from({ length: number }, (_, index) => `no-${'tool+no-'.repeat(index % 4)}${index}`)
    const path = `t/${'folder/'.repeat(20)}end.t`
    const lines = await print(makeReport({ [path]: onEach(() => ['a', 'b=skip:PERL'], names) }))
    t.strictSame(tooWide(lines), [], `${number} platforms`)
    t.ok(lines.some(line => /t\/folder.*….*end\.t$/.test(line)))
    t.ok(names.every(name => lines.some(line => line.endsWith(`${name} (simulated)`))))
  }
})

t.test('what counts as one cause', async t => {
  function group(runs, explain = () => ({})) {
    const report = makeReport({ a: runs })
    failWith(report.files[0], explain)
    return groupFailures(report).map(({ platform, others, rows, hasEnding }) => {
      const names = [platform, ...others].map(({ name }) => name)
      return `${names.join('+')}: ${[...rows.map(({ name }) => name), ...(hasEnding ? ['end'] : [])].join(' ')}`
    })
  }
  const both = { x: ['a=fail'], y: ['a=fail'] }
  const byOutput = outputs => group(both, name => ({ output: outputs[name] }))
  t.strictSame(byOutput({ x: 'got 1', y: 'got 2' }), ['x: a', 'y: a'])
  t.strictSame(byOutput({ x: 'no /tmp/tmp.Ab3dEf', y: 'no /tmp/tmp.Zz9yXw' }), ['x+y: a'])
  t.strictSame(byOutput({ x: 'a: 1: eval: perl: not found', y: 'a: line 8: perl: command not found' }), ['x+y: a'])
  t.strictSame(byOutput({ x: 'a: 1: perl: not found', y: 'a: 1: tac: not found' }), ['x: a', 'y: a'])
  t.strictSame(
    group(both, name => ({ output: 'same', ids: [name] })),
    ['x: a', 'y: a'],
  )
  t.strictSame(group({ x: ['a=fail', 'b'], y: ['a=fail', 'b=fail'] }), ['x+y: a', 'y: b'])
  t.strictSame(group({ x: 'timeout', y: 'timeout', z: 'error' }), ['x+y: end', 'z: end'])
})

t.test('a difference that only another platform showed is not lost', async t => {
  const report = makeReport({ a: { x: ['a=fail'], y: ['a=fail'] } })
  failWith(report.files[0], name => ({ ids: name === 'x' ? ['date/no-d'] : ['sed/no-i', 'date/no-d'] }))
  t.match(await formatReport(report, 'terminal'), /date\/no-d.*on y, another difference.*sed\/no-i/s)
})

t.test('formats for people tell a cause once, and those for programs on each platform', async t => {
  const report = makeReport({ 't/date.sh': failsOffHost() })
  failWith(report.files[0], () => ({ ids: ['date/no-d'] }))
  for (const format of ['markdown', 'github']) {
    const text = await formatReport(report, format)
    t.equal(count(text, 'date/no-d'), 1, format)
    t.match(text, /likewise on .*no-awk.*no-gpg/)
  }
  t.equal(count(await formatReport(report, 'tap'), 'not ok'), 11)
  t.equal(count(await formatReport(report, 'junit'), '<failure'), 11)
})

t.test('a real prerequisite is not taken for a slip', async t => {
  const real = `JGIT/GIT GITK/GIT GAWK/AWK MAWK/GAWK ZIP/GZIP DASH/BASH BMAKE/MAKE GUNZIP/UNZIP SSHD/SSH JAVAC/JAVA
    HTTPS/HTTP PERF/PERL SEQ/SED SHA256/SHA1 GPG2/GPG HAVE_GSED/HAVE_SED UNICODE_NFD_PRESERVED/UNICODE_NFC_PRESERVED
    TIME_T_IS_64BIT/TIME_IS_64BIT CASE_INSENSITIVE_FS/CASE_SENSITIVE_FS NO_UTF32_BOM/NO_UTF16_BOM`
  const slips = `SYMLINK/SYMLINKS YMLINKS/SYMLINKS SYM_LINKS/SYMLINKS PREL/PERL PERLL/PERL PEARL/PERL perl/PERL GTI/GIT
    PIPES/PIPE MINGV/MINGW PYTON/PYTHON POSIXPERMS/POSIXPERM PERL_TEST_HELPER/PERL_TEST_HELPERS
    CASE_INSENSATIV_FS/CASE_INSENSITIVE_FS`
  const read = text => text.split(/\s+/).map(pair => pair.split('/'))
  for (const [name, other] of read(real)) t.equal(findIntended(name, [other]), undefined, name)
  for (const [name, meant] of read(slips)) t.equal(findIntended(name, [meant]), meant, name)
})
