// How files start and end.
import { readdirSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import t from 'tap'
import { needs } from '../support/needs.js'
import { caseStatuses, checks, findFile, makeProject, runStatuses, usingLibrary } from '../support/project.js'

const isRunning = async (project, pidFile) =>
  /^\s*[^Z\s]/.test((await project.start(['ps', '-o', 'stat=', '-p', project.read(pidFile).trim()])).stdout)

t.test('a time limit ends the whole process group, and the run goes on', needs('ps', 'bash'), async t => {
  const project = makeProject(t, {
    't/hangs.t':
      '#!/bin/sh\ntrap "" TERM\necho 1..2\necho ok 1 - first\n(sleep 300 & echo $! >grandchild; wait) &\nsleep 300\n',
    't/other-group.t': '#!/usr/bin/env bash\nset -m\nsleep 300 & echo $! >job\nwait\n',
    't/library.t': usingLibrary("test_expect_success 'the one that hangs' 'echo waiting; sleep 300'"),
    't/quick.t': checks('true'),
  })
  const { report, exitCode, stdout } = await project.run(['--timeout', '3', '-j4'])
  t.strictSame(runStatuses(report), {
    't/hangs.t': 'timeout',
    't/library.t': 'timeout',
    't/other-group.t': 'timeout',
    't/quick.t': 'pass',
  })
  t.strictSame(caseStatuses(findFile(report, 't/hangs.t')), { first: 'pass' })
  t.match(stdout, /failed: the one that hangs/)
  t.equal(exitCode, 1)
  t.notOk(await isRunning(project, 'grandchild'))
  if (process.platform === 'linux') t.notOk(await isRunning(project, 'job'))
})

t.test('awkward files get the right result', needs('ps'), async t => {
  const project = makeProject(t, {
    't/reads-input.t': checks('! read -r line'),
    't/names-its-streams.t':
      '#!/bin/sh\nset -e\necho 1..1 >/dev/stdout\necho note >/dev/stderr\necho ok 1 >/dev/stdout\n',
    't/leaves-a-child.t': checks('sleep 300 & echo $! >child'),
    't/prints-late.t': '#!/bin/sh\necho 1..1\n(sleep 0.3; echo ok 1) &\n',
    't/kills-itself.t': '#!/bin/sh\necho 1..1\necho ok 1\nkill -s KILL $$\n',
    't/prints-bytes.t': "#!/bin/sh\nprintf '\\377\\000\\n1..1\\nok 1 - \\376\\n'\n",
    't/tap-on-stderr.t': '#!/bin/sh\necho 1..1\necho ok 1 >&2\n',
  })
  const { report } = await project.run(['-j4'])
  t.strictSame(
    Object.entries(runStatuses(report)).filter(([, status]) => status !== 'pass'),
    [
      ['t/kills-itself.t', 'error'],
      ['t/tap-on-stderr.t', 'error'],
    ],
  )
  t.notOk(await isRunning(project, 'child'))
})

t.test('an interrupt ends the files and writes a partial report', needs('ps'), async t => {
  const project = makeProject(t, {
    'tmp/.keep': '',
    't/a.t': checks('true'),
    't/b.t': '#!/bin/sh\nsleep 300 & echo $! >pid.new\nmv pid.new pid\nwait\n',
    't/c.t': checks('true'),
  })
  const running = project.shport(['run', '-j1', '--on', 'no-perl'], { env: { TMPDIR: project.path('tmp') } })
  while (!project.exists('pid')) await sleep(20)
  running.kill('SIGINT')
  t.match(await running, { exitCode: 130, stdout: /partial/ })
  const report = JSON.parse(project.read('.shport/report.json'))
  t.strictSame(
    [report.partial, runStatuses(report, 'no-perl')],
    [true, { 't/a.t': 'pass', 't/b.t': undefined, 't/c.t': undefined }],
  )
  t.notOk(await isRunning(project, 'pid'))
  t.strictSame(readdirSync(project.path('tmp')), ['.keep'])
})

t.test('odd names stay text', async t => {
  const name = '-a $(touch owned) \'b\' "c" @é/-d;.t'
  const project = makeProject(t, {
    [name]: usingLibrary('test_expect_success SYMLINKS a true'),
    "tmp $x, 'y'/.keep": '',
  })
  const { report } = await project.run(['--on', 'no-perl', '--', name], {
    env: { TMPDIR: project.path("tmp $x, 'y'") },
  })
  t.strictSame(caseStatuses(findFile(report, name), 'no-perl'), { a: 'pass' })
  t.notOk(project.exists('owned'))
})
