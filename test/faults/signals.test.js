// shport is interrupted, or killed.
import { readdirSync, readFileSync } from 'node:fs'
import t from 'tap'
import { listLiveProcesses } from '../../dist/harness/process/process-table.js'
import { checks, executable, makeProject } from '../support/project.js'
import { hangs, isRunning, needsLinux, waitForPid, waitUntil } from './processes.js'

// Tests that run at once must not share their options, which tap writes to.
t.jobs = 3

async function interrupt(t, args, signal) {
  const project = makeProject(t, { 'tmp/.keep': '', 't/a.t': checks('true'), 't/b.t': hangs })
  const running = project.shport(args, { env: { TMPDIR: project.path('tmp') } })
  const pid = await waitForPid(project)
  running.kill(signal)
  t.strictSame([(await running).exitCode, isRunning(pid), readdirSync(project.path('tmp'))], [130, false, ['.keep']])
  return project
}

t.test('TERM leaves a partial report, which no gate passes', { ...needsLinux }, async t => {
  const project = await interrupt(t, ['run', '-j1'], 'SIGTERM')
  project.write('baseline', '')
  t.match(await project.shport(['report', '.shport', '--baseline', 'baseline']), { exitCode: 1, all: /partial/ })
  t.match(await project.shport(['diff', '.shport', '.shport']), { exitCode: 1, all: /partial/ })
})

t.test('why is interrupted', { ...needsLinux }, t => interrupt(t, ['why', '--on', 'no-perl', 't/b.t'], 'SIGINT'))
t.test('audit is interrupted', { ...needsLinux }, t => interrupt(t, ['audit', '--tool', 'sleep', 't/b.t'], 'SIGQUIT'))

t.test(
  'after KILL the last report is whole, nothing runs on, and the next run is not held up',
  { ...needsLinux },
  async t => {
    const project = makeProject(t, { 'tmp/.keep': '', '.shport/report.json': 'the last one', 't/a.t': hangs })
    const env = { TMPDIR: project.path('tmp') }
    // Nothing reaps this shport, as in a container with no init.
    const parent = project.shport(['run'], {
      env,
      through: ['sh', '-c', '"$@" & echo $! >shport; exec sleep 300', 'sh'],
      stdout: 'ignore',
      stderr: 'ignore',
      all: false,
    })
    t.teardown(() => parent.kill())
    const [pid, shport] = [await waitForPid(project), Number(project.read('shport'))]
    await waitUntil(() => listLiveProcesses().some(child => child.parent === shport && child.pid !== pid))
    // The watchdog has started. It is told of the file before shport next sleeps.
    await waitUntil(() => /\) S /.test(readFileSync(`/proc/${shport}/stat`, 'latin1')))
    process.kill(shport, 'SIGKILL')
    await waitUntil(() => !isRunning(pid))
    t.equal(project.read('.shport/report.json'), 'the last one')
    project.write('t/a.t', checks('true'))
    t.has(await project.run([], { env }), { exitCode: 0 })
    await waitUntil(() => readdirSync(project.path('tmp')).length === 1)
  },
)

t.test('an interrupt that also ends a probe of the platform is an interrupt', { ...needsLinux }, async t => {
  const project = makeProject(t, {
    't/a.t': checks('true'),
    'bin/dash': executable('#!/bin/sh\nkill -s INT $PPID $$\n'),
  })
  const env = { PATH: `${project.path('bin')}:${process.env.PATH}` }
  t.match(await project.shport(['run', '--on', 'dash', '--isolation', 'path'], { env }), {
    exitCode: 130,
    stderr: /interrupted/,
  })
})

t.test('exec cleans up, and starts nothing, after a signal while it prepares', { ...needsLinux }, async t => {
  const project = makeProject(t, { 'tmp/.keep': '', 'bin/dash': executable('#!/bin/sh\nkill -s TERM $PPID\n') })
  const env = { PATH: `${project.path('bin')}:${process.env.PATH}`, TMPDIR: project.path('tmp') }
  const { exitCode } = await project.shport(['exec', '--on', 'dash', '--isolation', 'path', '--', 'sleep', '60'], {
    env,
  })
  t.strictSame([exitCode, readdirSync(project.path('tmp'))], [143, ['.keep']])
})
