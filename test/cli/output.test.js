// What a run prints and writes.
import { readdirSync } from 'node:fs'
import t from 'tap'
import { quoteCommand } from '../../dist/base/shell-quote.js'
import { needs } from '../support/needs.js'
import { checks, cliPath, executable, makeProject, usingLibrary } from '../support/project.js'

const suite = {
  't/a.t': usingLibrary('test_expect_success plain true\ntest_expect_success SYMLINKS links true'),
  't/b.t': usingLibrary('skip_all_unless SYMLINKS\ntest_expect_success one true\ntest_expect_success two true'),
}

t.test('the matrix, the skips and the losses', async t => {
  const { stdout, exitCode } = await makeProject(t, suite).run(['--on', 'host,no-ln'])
  t.equal(
    stdout.slice(stdout.indexOf('\n\n') + 2),
    `File    host          no-ln (simulated)
t/a.t   PASS 2 pass   PASS 1 pass, 1 skip
t/b.t   PASS 2 pass   SKIP 2 skip
Total   4 pass        1 pass, 3 skip

Skips by prerequisite   host   no-ln (simulated)
SYMLINKS                -      3

What each platform loses (cases that pass on another)
host loses nothing
no-ln (simulated) loses 3 cases
     3  skipped: missing SYMLINKS

4 runs: 3 passed, 0 failed, 1 skipped
Report: .shport/report.json`,
  )
  t.equal(exitCode, 0)
})

t.test('the report, which --json also prints', async t => {
  const { report, stdout } = await makeProject(t, suite).run(['--on', 'host,no-ln', '--json', 't/a.t'], {
    env: { SECRET: 'hunter2' },
  })
  t.strictSame(JSON.parse(stdout), report)
  t.match(report, {
    format: 1,
    platforms: [
      { name: 'host', simulated: false },
      { name: 'no-ln', simulated: true },
    ],
    files: [{ path: 't/a.t', runs: { host: { status: 'pass', ms: Number } } }],
  })
  t.strictSame(report.files[0].cases[1], {
    name: 'links',
    results: {
      'host': { status: 'pass' },
      'no-ln': { status: 'skip', reason: 'missing SYMLINKS', missing: ['SYMLINKS'] },
    },
  })
  t.notMatch(stdout, /hunter2/)
})

t.test('a failure shows its output, its log and a command that repeats it', async t => {
  const project = makeProject(t, {
    "t/it's.t": usingLibrary('test_expect_success ON counts \'echo $((6 * 7)) && awk "BEGIN {}"\''),
    'bin/shport': executable(`#!/bin/sh\nexec ${quoteCommand([process.execPath, cliPath])} "$@"\n`),
  })
  const { stdout, exitCode } = await project.run(['--on', 'no-awk', '--with', 'ON'])
  t.equal(exitCode, 1)
  t.match(stdout, /FAIL {2}no-awk \(simulated\) {2}t\/it's.t\n +failed: counts\n[^]*\| 42\n.*awk.*not found/)
  t.match(project.read(/log: +(.*)/.exec(stdout)[1]), /not ok 1 - counts/)
  const repeated = await project.start(['sh', '-c', /repeat: (.*)/.exec(stdout)[1]], {
    env: { PATH: `${project.path('bin')}:${process.env.PATH}` },
  })
  t.match(repeated, { exitCode: 1, stdout: /failed: counts/ })
})

t.test("users' text can't act on a terminal or a CI runner", async t => {
  const { stdout } = await makeProject(t, {
    't/a.t': "#!/bin/sh\nprintf '1..1\\nnot ok 1 - a\\033]0;title\\007\\010\\n::error::b\\r::error::c\\n'\n",
  }).run()
  t.match(stdout, /failed: a/)
  t.notMatch(stdout, /(?!\n)\p{Cc}|^\s*::/mu)
})

t.test(
  'on a terminal progress is live and in colour, unless NO_COLOR is set',
  { skip: process.platform !== 'linux' || needs('script').skip },
  async t => {
    const project = makeProject(t, { 't/a.t': checks('true') })
    const onTerminal = async env =>
      (
        await project.start(['script', '-qec', quoteCommand([process.execPath, cliPath, 'run']), '/dev/null'], {
          env: { TERM: 'xterm', ...env },
        })
      ).stdout
    const [coloured, plain] = [await onTerminal({ NO_COLOR: '' }), await onTerminal({ NO_COLOR: '1' })]
    t.match(coloured, '\x1b[32mPASS')
    t.match(plain, /0 of 1 done[^]*1 of 1 done/)
    t.notMatch(plain.replaceAll('\x1b', 'ESC'), /ESC\[[\d;]*m/)
  },
)

t.test('a pipe gets no colour, in CI too, unless FORCE_COLOR asks for it', async t => {
  const project = makeProject(t, { 't/a.t': checks('true') })
  t.notMatch((await project.run([], { env: { CI: 'true' } })).all, '\x1b')
  t.match((await project.run([], { through: ['env', 'NO_COLOR=', 'FORCE_COLOR=1'] })).stdout, '\x1b[32mPASS')
})

t.test('the output folder keeps other files, and git does not see the default one', needs('git'), async t => {
  const project = makeProject(t, { ...suite, 'out/mine': 'kept' })
  await project.shport(['run', '--out', 'out'])
  t.strictSame(readdirSync(project.path('out')), ['logs', 'mine', 'report.json', 'times.json'])
  await project.run()
  await project.start(['git', 'init', '-q'])
  t.equal((await project.start(['git', 'status', '--porcelain'])).stdout, '?? out/\n?? t/')
})

t.test('a layer that changes nothing is pointed out', async t => {
  t.match((await makeProject(t, suite).run(['--on', 'no-prel'])).stdout, /warning: no-prel: this machine has no "prel"/)
})
