import t from 'tap'
import { checks, makeProject, usingLibrary } from '../support/project.js'

const test = checks('true')
const list = async (project, args = [], options) =>
  JSON.parse((await project.shport(['run', '--list', '--json', ...args], options)).stdout).files
const listPaths = async (...args) => (await list(...args)).map(({ path }) => path)

t.test('convention finds tests and passes over their helpers', async t => {
  const tests = [
    'suites/deep/b.t',
    'test/a.bats',
    'test/parse_test.sh',
    'test/plain.sh',
    'tests/no-extension',
    'tests/uses-library.sh',
  ]
  const project = makeProject(t, {
    ...Object.fromEntries(tests.map(path => [path, test])),
    'tests/uses-library.sh': usingLibrary('. ./shared.sh'),
    'tests/shared.sh': 'x=1\n',
    'test/test_helper.bash': '',
    'test/test-lib.sh': 'plan () { echo "1..$n"; }\n',
    'test/run': '#!/bin/sh\nprove\n',
    'test/release.sh': '#!/bin/sh\nmake\n',
    'test/fixtures/c.t': test,
    'test/node_modules/d.t': test,
    'test/bats/bin/bats': '',
    'test/bats/test/e.bats': test,
    'other/f.t': test,
  })
  t.strictSame(await listPaths(project), tests)
})

t.test("beside Git's numbered scripts, folders hold data", async t => {
  const project = makeProject(t, {
    't/t0001-a.sh': test,
    't/more/t0002-b.sh': test,
    't/t0001/c.t': test,
    't/perf/p0001-d.sh': test,
    't/lib-e.sh': '',
    't/test-f.sh': '',
  })
  t.strictSame(await listPaths(project), ['t/more/t0002-b.sh', 't/t0001-a.sh'])
})

t.test('a named file runs whatever its name, once', async t => {
  const project = makeProject(t, { 'lib.txt': test, 'shport.toml': 'exclude = ["*.txt"]' })
  t.strictSame(await listPaths(project, ['lib.txt', './lib.txt']), ['lib.txt'])
})

t.test('the config decides, from any folder below it', async t => {
  const project = makeProject(t, {
    'shport.toml': 'files = ["checks/**/*.check"]\nexclude = ["**/slow*"]',
    'checks/a.check': test,
    'checks/slow.check': test,
    't/b.t': test,
  })
  t.strictSame(await listPaths(project), ['checks/a.check'])
  t.strictSame(await listPaths(project, ['.'], { cwd: project.path('checks') }), ['checks/a.check'])
})

t.test('each file starts where what it sources can be found', async t => {
  const project = makeProject(t, {
    'test/from-root.t': '#!/bin/bash\nsource test/setup\n',
    'test/from-own.t': '#!/bin/sh\n. ./setup\n',
    'test/plain.t': test,
    'test/setup': '',
  })
  const folders = async (...args) => (await list(project, ...args)).map(({ cwd }) => cwd)
  t.strictSame(await folders(), ['test', '.', '.'])
  t.strictSame(await folders(['.'], { cwd: project.path('test') }), ['.', '..', '.'])
  t.strictSame(await folders(['--cwd', 'file']), ['test', 'test', 'test'])
})

t.test("a suite's settings reach its files", async t => {
  const project = makeProject(t, {
    'shport.toml': `env = { A = "top", B = "top" }
[[suite]]\nfiles = "t"\ncwd = "work"\nargs = ["--long"]\ninterpreter = ["sh", "-e"]\nenv = { B = "\${SHPORT_ROOT}/b $\${C}" }\n`,
    'work/here': '',
    't/a.t': checks(
      'test -f here && test "$1 $A $B" = "--long top $SHPORT_ROOT/b \\${C}" && case $- in *e*) ;; *) false ;; esac',
    ).replace('/bin/sh', '/no/such'),
  })
  const { exitCode, all } = await project.run()
  t.equal(exitCode, 0, all)
})
