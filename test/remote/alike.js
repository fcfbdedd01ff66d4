// What holds in a container and over ssh alike.
import { readdirSync } from 'node:fs'
import { needsLinux, waitUntil } from '../faults/processes.js'
import {
  caseStatuses,
  checks,
  describeCases,
  findFile,
  makeProject,
  runStatuses,
  usingLibrary,
} from '../support/project.js'
import { makeFarProject, makeNap } from './far.js'

const oddText = 'it\'s "$(touch gotcha)" `x` \\ !\n* ~ é'
const oddName = "t/it's $(touch gotcha) `x`;\n*.t"

/** `listLeftovers` answers with what a run must not leave at the place. */
export function testAlike(t, place, listLeftovers) {
  t.test('a suite runs there as it does here, and only the config goes with it', async t => {
    const project = makeFarProject(
      t,
      place,
      {
        't/library.t': usingLibrary(`test_expect_success EXTRA 'forced on' true
          test_expect_success SYMLINKS 'forced off' true
          test_expect_success 'fails' 'echo $((40 + 2)); false'`),
        't/variables.t': checks('test "$ODD" = "$(cat odd)" -a "$PASSED" = on -a "$DATA" -ef odd && env >&2'),
        't/flaky.t': checks('test -f tried || ! : >tried'),
        't/interrupt.t': checks('! sh -c \'kill -INT $$\' && echo x >/dev/stderr && test -d "$TMPDIR"'),
        't/signals-its-group.t': `#!/bin/sh\ntrap '' TERM; kill 0; echo 1..1; echo ok 1`,
        't/late.t': '#!/bin/sh\necho 1..1; { sleep 0.3; printf "ok 1"; } &',
        't/status.t': '#!/bin/sh\necho 1..1; echo ok 1; exit 255',
        't/other.t': '#!/usr/bin/env no-such-shell\n',
        [oddName]: checks('test ! -e gotcha'),
        'odd': oddText,
      },
      { more: `env = { ODD = ${JSON.stringify(oddText)}, PASSED = "\${WANTED}", DATA = "\${SHPORT_ROOT}/odd" }` },
    )
    const before = readdirSync(project.root)
    const { report, exitCode, stdout } = await project.run(
      ['--with', 'EXTRA', '--without', 'SYMLINKS', '--retries', '1'],
      {
        env: { WANTED: 'on', LC_PAPER: 'kept-here', SECRET: 'kept-here', https_proxy: 'kept-here' },
      },
    )
    t.equal(exitCode, 1)
    t.strictSame(runStatuses(report, 'far'), {
      't/flaky.t': 'pass',
      't/interrupt.t': 'pass',
      [oddName]: 'pass',
      't/late.t': 'pass',
      't/library.t': 'fail',
      't/other.t': 'error',
      't/signals-its-group.t': 'pass',
      't/status.t': 'error',
      't/variables.t': 'pass',
    })
    const library = findFile(report, 't/library.t')
    t.strictSame(describeCases(library, 'far'), [
      'forced on: pass',
      'forced off: skip (missing SYMLINKS)',
      'fails: fail',
    ])
    t.match(library.cases[2].results.far.output, /^42$/m)
    t.strictSame(library.runs.far.prereqs, { EXTRA: true, SYMLINKS: false })
    t.equal(findFile(report, 't/flaky.t').runs.far.flaky.attempts, 2)
    t.equal(findFile(report, 't/status.t').runs.far.exit, 255)
    t.match(findFile(report, 't/other.t').runs.far.reason, /no-such-shell, is not installed there.*"setup"/)
    const variables = project.read('.shport/logs/far/t/variables.t.log')
    t.match(variables, /^SHPORT_PLATFORM=far$/m)
    for (const local of ['kept-here', project.root]) t.notOk(variables.includes(local), `${local} did not go across`)
    t.match(report.platforms[0], { simulated: false, remote: { system: /\w/ } })
    t.match(stdout, /far \(real\)[^]*On far, the system is /)
    t.strictSame(readdirSync(project.root).sort(), ['.shport', ...before].sort(), 'the tree is as it was')
    t.strictSame(await listLeftovers(), [])
  })

  t.test('setup runs once, and again only when a file has changed', async t => {
    const project = makeFarProject(
      t,
      place,
      { 't/a.t': checks('cmp source built && cat times >&2'), 't/b.t': checks('test -f built'), 'source': 'one' },
      { more: 'setup = "cp source built; printf x >>times; echo building"' },
    )
    const run = async () => {
      const { exitCode, stdout } = await project.run()
      const times = /^x+/m.exec(project.read('.shport/logs/far/t/a.t.log'))?.[0]
      return [exitCode, times, /copying \d+ files?/.exec(stdout)?.[0], stdout.includes('far: setup: cp source')]
    }
    t.strictSame(await run(), [0, 'x', 'copying 4 files', true])
    t.equal(project.read('.shport/logs/far/(setup).log'), 'building\n')
    t.strictSame(await run(), [0, 'x', undefined, false])
    project.write('source', 'two')
    t.strictSame(await run(), [0, 'xx', 'copying 1 file', true])
    t.notOk(project.exists('built'))
  })

  t.test('a setup that fails is one error with its log, and the other platforms still run', async t => {
    const project = makeFarProject(
      t,
      place,
      { 't/a.t': checks('true'), 't/b.t': checks('true') },
      { more: 'setup = """\necho no such package >&2\nsh -c "exit 3"\necho too far"""' },
    )
    const { report, exitCode, stdout } = await project.run(['--on', 'host,far'])
    t.strictSame([exitCode, Object.values(runStatuses(report))], [1, ['pass', 'pass']])
    for (const { runs } of report.files)
      t.match(runs.far, { status: 'error', reason: /^its setup failed with status 3/, output: /^no such package$/ })
    t.equal(stdout.split('cause: its setup failed').length, 2)
    t.match(stdout, /\| no such package\n +log: +\.shport\/logs\/far\/\(setup\)\.log/)
    t.strictSame(await listLeftovers(), [])
  })

  t.test("a timeout and a file's end leave none of its processes", needsLinux, async t => {
    const nap = makeNap()
    const project = makeFarProject(t, place, {
      't/a-hangs.t': `#!/bin/sh\necho 1..2; echo ok 1 - first; trap 'echo cleaned >&2' TERM
        (setsid ${nap.command} >/dev/null 2>&1 &); env -i setsid ${nap.command} & (trap '' TERM; ${nap.command}) & wait`,
      't/b-leaves.t': checks(`{ ${nap.command} & ${nap.command} >/dev/null 2>&1 & }`),
      't/c-looks.t': checks(`sleep 1 && ${nap.isOver}`),
    })
    project.write(
      'shport.toml',
      `${project.read('shport.toml')}\n[[suite]]\nfiles = "t/a-hangs.t"\ntimeout = 2\n[[suite]]\nfiles = "t"`,
    )
    const { report } = await project.run(['-j1'])
    t.strictSame(runStatuses(report, 'far'), {
      't/a-hangs.t': 'timeout',
      't/b-leaves.t': 'pass',
      't/c-looks.t': 'pass',
    })
    t.match(caseStatuses(report.files[0], 'far'), { first: 'pass' })
    t.match(project.read('.shport/logs/far/t/a-hangs.t.log'), /^cleaned$/m)
    t.equal(nap.count(), 0)
  })

  for (const [signal, args] of [
    ['SIGINT', ['run']],
    ['SIGKILL', ['run']],
    ['SIGTERM', ['exec', '--on', 'far', 'sh', 't/a.t']],
  ]) {
    t.test(`${signal} to ${args[0]} leaves nothing, there or here`, needsLinux, async t => {
      const nap = makeNap()
      const project = makeFarProject(t, place, { 't/a.t': checks(`{ setsid ${nap.command} & ${nap.command}; }`) })
      const TMPDIR = makeProject(t).root
      const listHere = () => readdirSync(TMPDIR).filter(name => /^shport-(?!lock)/.test(name))
      const running = project.shport(args, { stdout: 'ignore', stderr: 'ignore', env: { TMPDIR } })
      await waitUntil(() => nap.count() === 2)
      running.kill(signal)
      const { exitCode } = await running
      t.equal(exitCode, { SIGINT: 130, SIGTERM: 143 }[signal])
      // Nobody is left to wait for the far side.
      const countLeft = async () => nap.count() + listHere().length + (await listLeftovers()).length
      if (signal === 'SIGKILL') await waitUntil(async () => (await countLeft()) === 0)
      t.equal(await countLeft(), 0)
    })
  }

  t.test('exec passes the streams and the status, and prereqs asks there', async t => {
    const project = makeFarProject(t, place, { 'sub/data': 'near\n' })
    project.write(
      'shport.toml',
      `${project.read('shport.toml')}\n[prereqs]\nHERE = 'test "$SHPORT_ROOT" = ${project.root}'`,
    )
    const script = 'cat data -; printf %s "$1" >&2; exit 7'
    const { stdout, stderr, exitCode } = await project.shport(
      ['exec', '--on', 'far', 'sh', '-c', script, 'sh', oddText],
      {
        cwd: project.path('sub'),
        input: '\x10\x11 typed',
      },
    )
    t.strictSame([stdout, stderr, exitCode], ['near\n\x10\x11 typed', oddText, 7])
    const table = JSON.parse(
      (await project.shport(['prereqs', '--on', 'host,far', '--json', 'HERE', 'SYMLINKS'])).stdout,
    )
    t.strictSame(
      table.prereqs.map(({ results }) => results),
      [
        { host: true, far: false },
        { host: true, far: true },
      ],
    )
  })
}
