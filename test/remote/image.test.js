import { randomBytes, createHash } from 'node:crypto'
import t from 'tap'
import { findSystemProgram } from '../../dist/harness/host/programs.js'
import { needsLinux, waitUntil } from '../faults/processes.js'
import { needs } from '../support/needs.js'
import { startPodman } from '../support/podman.js'
import { checks, describeCases, makeProject, runStatuses } from '../support/project.js'
import { findFreePort } from '../support/sshd.js'
import { testAlike } from './alike.js'
import { failing, inImage, makeFarProject, makeNap } from './far.js'

const engine = await startPodman(t)

t.test('in a container', { skip: engine.skip }, async t => {
  const { image, env, podman, listContainers, makeImage } = engine
  const place = inImage(image, engine)
  testAlike(t, place, listContainers)

  t.test('an image needs no config, and its digest is recorded', async t => {
    // Among these are the two bytes at which an engine detaches.
    const bytes = Buffer.concat([Buffer.of(0x10, 0x11), randomBytes(3e6)])
    const sum = createHash('md5').update(bytes).digest('hex')
    const project = makeProject(t, { 't/a.t': checks(`md5sum data | grep ${sum} && ! command -v node`), 'data': bytes })
    const [name, missing] = [`image:${image}:latest`, 'image:localhost/missing']
    const unserved = `image:127.0.0.1:${await findFreePort()}/missing`
    const { report, exitCode } = await project.run(['--on', `${name},${missing},${unserved}`], { env })
    const { stdout: digest } = await podman('image', 'inspect', '--format', '{{.Digest}}', image)
    t.match(report.platforms[0], {
      name,
      simulated: false,
      remote: { image: `${image}:latest`, digest, engine: 'podman' },
    })
    t.match(report.files[0].runs, {
      [name]: { status: 'pass' },
      [missing]: { status: 'error', reason: /podman has no image localhost\/missing/ },
      [unserved]: { status: 'error', reason: /could not pull it: Error: .*connection refused/ },
    })
    t.equal(exitCode, 1)
  })

  t.test("the setup's work outside the project lasts, and each setup starts from the image", async t => {
    const project = makeFarProject(t, place, { 't/a.t': checks('test -d /made') }, { more: 'setup = "mkdir /made"' })
    const countSaved = async () =>
      (await podman('images', '--all', '--quiet', '--filter', 'label=shport')).stdout.split('\n').length
    t.strictSame(failing((await project.run()).report), [])
    const saved = await countSaved()
    t.match(await project.run(), { exitCode: 0, stdout: /^Running/ })
    project.write('new', '')
    t.match(await project.run(), { exitCode: 0, stdout: /setup: mkdir/ })
    t.equal(await countSaved(), saved, 'the new one took the place of the old')
  })

  t.test("an image's own user runs the tests, and is lent bats", needs('bats', 'bash'), async t => {
    const own = await makeImage('user', { programs: [findSystemProgram('bash')], changes: ['USER 1000:1000'] })
    const project = makeFarProject(t, inImage(own, engine), {
      'test/a.bats': '@test "user" { [ "$(id -u)" = 1000 ] && : >written; }\n@test "fails" { false; }\n',
    })
    const { report } = await project.run(['--on', `far,image:${image}`])
    t.strictSame(describeCases(report.files[0], 'far'), ['user: pass', 'fails: fail'])
    t.match(report.platforms, [{ remote: { user: '1000' } }, { remote: { user: 'root' } }])
    t.match(report.files[0].runs[`image:${image}`], { status: 'error', reason: /bash, is not installed there/ })
  })

  // A wrong call of procps's kill signals every process, so this is tried only inside a container.
  t.test("a file's end spares other processes where kill is no builtin", needs('posh', '/usr/bin/kill'), async t => {
    const sh = findSystemProgram('posh')
    const own = await makeImage('posh', { programs: [sh, '/usr/bin/kill'], sh, without: ['kill'] })
    const nap = makeNap()
    const project = makeFarProject(t, inImage(own, engine), {
      't/a-waits.t': checks('{ : >waiting; until test -f over; do sleep 0.1; done; }'),
      't/b-leaves.t': checks(`{ until test -f waiting; do sleep 0.1; done; ${nap.command} >/dev/null 2>&1 & }`),
      't/c-looks.t': checks(`{ sleep 0.5; : >over; ${nap.isOver}; }`),
    })
    t.strictSame(failing((await project.run(['-j2'])).report), [])
  })

  t.test('an image that lacks sh or tar is an error that says so', async t => {
    const images = await Promise.all(['sh', 'tar'].map(tool => makeImage(`no-${tool}`, { without: [tool] })))
    const project = makeProject(t, { 't/a.t': checks('true') })
    const { report } = await project.run(['--on', images.map(name => `image:${name}`).join()], { env })
    t.match(Object.values(report.files[0].runs), [
      { status: 'error', reason: /podman could not start sh in localhost\/no-sh: .*not found/ },
      { status: 'error', reason: /it has no tar/ },
    ])
    t.strictSame(await listContainers(), [])
  })

  t.test('a container that is removed half-way is an error, also after a whole plan', needsLinux, async t => {
    const nap = makeNap()
    const project = makeFarProject(t, place, { 't/a.t': `${checks('true')}${nap.command}`, 't/b.t': checks('true') })
    const running = project.run(['-j1'])
    await waitUntil(() => nap.count() === 1)
    await podman('rm', '--force', '--time', '0', ...(await listContainers()))
    const { report } = await running
    t.strictSame(runStatuses(report, 'far'), { 't/a.t': 'error', 't/b.t': 'error' })
    t.match(report.files[1].runs.far.reason, /the container of localhost\/busybox stopped/)
  })
})
