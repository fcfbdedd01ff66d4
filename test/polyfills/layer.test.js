import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { findSystemProgram } from '../../dist/harness/host/programs.js'
import { needs, needsGnuTools, needsNamespaces } from '../support/needs.js'
import { caseStatuses, executable, makeProject, packageRoot, usingLibrary } from '../support/project.js'
import { runScripts } from '../support/scripts.js'

const suite = usingLibrary(`
test_expect_success PERL_TEST_HELPERS 'helper' 'test "$(perl -e "print 6 * 7")" = 42'
test_expect_success PERL 'feature' 'true'
test_expect_success ZIPINFO 'archive' 'true'
test_expect_success 'plain' 'true'`)

const summarize = results =>
  results.map(({ stdout, quirks }) => [stdout.trim(), quirks.some(id => id.startsWith('polyfill/'))])

t.test('skipped cases are won back, and the report says so', needs('perl'), async t => {
  const { report, stdout } = await makeProject(t, { 't/a.t': suite }).run([
    '--on',
    'no-perl+no-zipinfo,no-perl+no-zipinfo+polyfills',
  ])
  const [file] = report.files
  const name = 'no-perl+no-zipinfo+polyfills'
  t.strictSame(caseStatuses(file, name), { helper: 'pass', feature: 'skip', archive: 'pass', plain: 'pass' })
  t.strictSame(
    file.cases.map(({ results }) => results[name].polyfills),
    [['perl'], undefined, undefined, undefined],
  )
  t.match(stdout, `${name}: 1 case ran on a polyfill (perl 1). 2 cases won back from no-perl+no-zipinfo.`)
})

t.test('a machine that really lacks the tools needs only Node and sh', needs('busybox'), async t => {
  const project = makeProject(t)
  mkdirSync(project.path('bin'))
  symlinkSync(findSystemProgram('busybox'), project.path('bin/sh'))
  const script =
    'perl -le "print 1"; awk "BEGIN { print 2 }"; date -u -d @3 +%s; zipinfo nope.zip 2>/dev/null; echo $?; echo "$SHPORT_WITHOUT"'
  const { stdout } = await project.shport(
    ['exec', '--on', 'polyfills', '--isolation', 'path', '--', '/bin/sh', '-c', script],
    { env: { PATH: project.path('bin') } },
  )
  t.equal(stdout, '1\n2\n3\n9\nPERL')
})

t.test(
  "only what the platform's own tool lacks goes to a polyfill",
  needsGnuTools('perl', 'zipinfo', 'busybox'),
  async t => {
    const dates = [
      'date -u +%Y | tr 0-9 n',
      'date -u -d "@86400" +%F',
      'date -u -j -v+1d -f %s 0 +%F',
      'date -u -r 86400 +%F',
    ]
    const awks = ['echo a | awk "{ print toupper(\\$0) }"', 'echo a | awk "{ print gensub(/a/, \\"b\\", 1) }"']
    const day = '1970-01-02'
    const [host, solaris, busybox] = await Promise.all([
      runScripts(t, 'polyfills', [...dates, 'perl -e "print 1"']),
      runScripts(t, 'solaris+polyfills', [...dates, ...awks]),
      runScripts(t, 'busybox+polyfills', [dates[0], 'date -u -d "1970-01-01 tomorrow" +%F', ...awks]),
    ])
    t.strictSame(summarize(host), [
      ['nnnn', false],
      [day, false],
      [day, true],
      [day, true],
      ['1', false],
    ])
    t.strictSame(summarize(solaris).slice(1), [
      [day, true],
      [day, true],
      [day, true],
      ['A', true],
      ['b', true],
    ])
    t.strictSame(summarize(busybox), [
      ['nnnn', false],
      [day, true],
      ['A', false],
      ['b', false],
    ])
  },
)

t.test("Node's own variables reach the commands, and not the polyfill's Node", async t => {
  const script = `export NODE_OPTIONS=--no-such-flag; perl -e 'system "echo \\$NODE_OPTIONS"'; awk 'BEGIN { print ENVIRON["NODE_OPTIONS"] }'`
  t.match(await runScripts(t, 'no-perl+no-awk+polyfills', [script]), [{ stdout: '--no-such-flag\n--no-such-flag\n' }])
})

t.test('awk keeps the bytes of a variable that is not UTF-8', needs('/proc/self/environ'), async t => {
  const script = `X=$(printf '\\377') awk 'BEGIN { printf "%s", ENVIRON["X"]; system("printf %s $X"); "echo $X" | getline; print }' | tr '\\377' y`
  t.match(await runScripts(t, 'no-awk+polyfills', [script]), [{ stdout: 'yyy\n' }])
})

t.test('in a namespace, a script that names /usr/bin/perl gets the polyfill', needsNamespaces('perl'), async t => {
  const project = makeProject(t, { 'a.pl': executable('#!/usr/bin/perl -l\nprint $^V') })
  t.equal((await project.shport(['exec', '--on', 'no-perl+polyfills', '--', 'sh', '-c', './a.pl'])).stdout, 'v5.42.0')
})

t.test('without the optional package, the error says what to install', async t => {
  const project = makeProject(t)
  for (const name of ['dist', 'package.json']) cpSync(join(packageRoot, name), project.path(name), { recursive: true })
  mkdirSync(project.path('node_modules'))
  for (const name of readdirSync(join(packageRoot, 'node_modules')))
    if (name !== '@6over3') symlinkSync(join(packageRoot, 'node_modules', name), project.path('node_modules', name))
  const { exitCode, stderr } = await project.shport(['exec', '--on', 'no-perl+polyfills', '--', 'true'], {
    cli: project.path('dist/harness/cli/main.js'),
  })
  t.equal(exitCode, 2)
  t.match(stderr, 'npm install @6over3/zeroperl-ts@')
})
