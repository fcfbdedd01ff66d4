import { once } from 'node:events'
import { readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import t from 'tap'
import { findSystemProgram } from '../../dist/harness/host/programs.js'
import { needsLinux, waitUntil } from '../faults/processes.js'
import { needs } from '../support/needs.js'
import { checks, executable, makeProject, runStatuses, usingLibrary } from '../support/project.js'
import { findFreePort, startSshd } from '../support/sshd.js'
import { testAlike } from './alike.js'
import { failing, makeFarProject, makeNap, overSsh } from './far.js'

const server = await startSshd(t)
const withOptions = (...options) => overSsh({ args: [...options, ...server.args] })

t.test('over ssh', { skip: server.skip }, async t => {
  testAlike(t, overSsh(server), () => readdirSync(server.temporary))

  t.test("ssh:HOST needs no config, and uses the user's own ssh", async t => {
    const project = makeProject(t, {
      't/a.t': checks('test -n "$SSH_CONNECTION"'),
      'bin/ssh': executable(`#!/bin/sh\nexec ${findSystemProgram('ssh')} -F ${server.config} "$@"\n`),
    })
    // No socket can have such a path.
    const TMPDIR = makeProject(t, { [`${'%h'.repeat(60)}/.keep`]: '' }).path('%h'.repeat(60))
    const env = { PATH: `${project.path('bin')}:${process.env.PATH}`, TMPDIR }
    const { report } = await project.run(['--on', 'ssh:far', '--as', 'mini', 't'], { env })
    t.match(report.platforms, [{ name: 'mini', stack: 'ssh:far', simulated: false, remote: { ssh: 'far' } }])
    t.strictSame(runStatuses(report, 'mini'), { 't/a.t': 'pass' })
  })

  t.test('all files share one connection, even where the server allows few sessions on it', async t => {
    const strict = await startSshd(t, ['MaxSessions 3'])
    const files = Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`t/${index}.t`, checks('sleep 0.1')]))
    const { report } = await makeFarProject(t, overSsh(strict), files).run(['-j6'])
    t.strictSame([report.files.length, failing(report)], [12, []])
    t.equal(strict.readLog().match(/Accepted publickey/g).length, 1)
  })

  t.test('a host that is down or unknown is an error with the cause, and the others are kept', async t => {
    const project = makeFarProject(t, withOptions('-p', String(await findFreePort())), { 't/a.t': checks('true') })
    const unknown = withOptions('-o', 'UserKnownHostsFile=/dev/null')
    project.write('shport.toml', `${project.read('shport.toml')}\n[platforms.unknown]\n${unknown.toml}`)
    const { report, exitCode } = await project.run(['--on', 'host,far,unknown'])
    t.equal(exitCode, 1)
    t.match(report.files[0].runs, {
      host: { status: 'pass' },
      far: { status: 'error', reason: /^ssh could not reach far: .*Connection refused/ },
      unknown: { status: 'error', reason: /Host key verification failed/ },
    })
    t.match(await project.shport(['exec', '--on', 'far', 'true']), { exitCode: 2, stderr: /"far".*Connection refused/ })
    t.match(await project.shport(['prereqs', '--on', 'host,far', 'SYMLINKS']), {
      exitCode: 2,
      stdout: /SYMLINKS +yes/,
      stderr: /Connection refused/,
    })
    project.write('shport.toml', project.read('shport.toml').replace('"far"', '["host", "far"]'))
    t.match(await project.run(['--skip-unavailable']), { exitCode: 0, stdout: /Nothing ran on far/ })
  })

  for (const [loss, cut, cause] of [
    ['cut', socket => socket.destroy(), /^the connection to far was lost/],
    ['silent', socket => socket.unpipe(), /^the connection to far was lost: Timeout/],
  ]) {
    t.test(`a connection that goes ${loss} half-way is an error, also after a whole plan`, needsLinux, async t => {
      const relay = await startRelay(t)
      const nap = makeNap()
      const quick = ['-o', 'ServerAliveInterval=1', '-o', 'ServerAliveCountMax=4']
      const place = withOptions('-p', String(relay.port), '-o', `HostKeyAlias=[127.0.0.1]:${server.port}`, ...quick)
      const project = makeFarProject(t, place, {
        't/a.t': checks('true'),
        't/b.t': `${checks('true')}test "$SHPORT_PLATFORM" = host || ${nap.command}`,
        't/c.t': checks('true'),
      })
      const running = project.run(['--on', 'host,far', '-j1', '--retries', '2'])
      await waitUntil(() => nap.count() === 1)
      relay.sockets.forEach(cut)
      const { report } = await running
      t.strictSame(Object.values(runStatuses(report)), ['pass', 'pass', 'pass'])
      t.match(
        report.files.map(({ runs }) => runs.far),
        [{ status: 'pass' }, { status: 'error', reason: cause }, { status: 'error', reason: cause }],
      )
      for (const socket of relay.sockets) socket.destroy()
      await waitUntil(() => nap.count() + readdirSync(server.temporary).length === 0)
    })
  }

  t.test("the far side's sh may be any shell, and its login may talk", async t => {
    const login = makeProject(t, { 'bin/.keep': '' })
    const script = `echo ok 1 - welcome; echo news >&2; PATH=${login.root}/$(cat ${login.path('shell')}):$PATH
      exec /bin/sh -c "$SSH_ORIGINAL_COMMAND"`
    login.write('login', script)
    const talkative = await startSshd(t, [`ForceCommand exec /bin/sh ${login.path('login')}`])
    for (const shell of ['bash', 'ksh', 'mksh', 'yash', 'zsh', 'busybox']) {
      await t.test(shell, needs(shell), async t => {
        login.write(`${shell}/.keep`, '')
        symlinkSync(findSystemProgram(shell), login.path(shell, 'sh'))
        writeFileSync(login.path('shell'), shell)
        const nap = makeNap()
        const project = makeFarProject(
          t,
          overSsh(talkative),
          {
            't/a\nb.t': usingLibrary(
              `test_expect_success built 'test -f "$SHPORT_ROOT/built"'; ${nap.command} >/dev/null 5>&1 &`,
            ),
          },
          { more: 'setup = ": >built"' },
        )
        const { report } = await project.run()
        t.strictSame([failing(report), report.files[0].cases.length, nap.count()], [[], 1, 0])
      })
    }
  })
})

/** Stands between ssh and the server, so that a test can break the connection. */
async function startRelay(t) {
  const sockets = []
  const relay = createServer(near => {
    const far = connect(server.port, '127.0.0.1')
    near.pipe(far).pipe(near)
    sockets.push(...[near, far].map(socket => socket.on('error', () => {})))
  }).listen(0, '127.0.0.1')
  await once(relay, 'listening')
  t.teardown(() => relay.close())
  return { port: relay.address().port, sockets }
}
