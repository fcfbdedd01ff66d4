// shport calibrate, against real tools and against a simulation that is broken on purpose.
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { warnOfUnlikeness } from '../../dist/harness/calibrate/likeness.js'
import { readTarget } from '../../dist/harness/platform/system-layer.js'
import { needs, needsGnuTools } from '../support/needs.js'
import { startPodman } from '../support/podman.js'
import { makeProject, packageRoot } from '../support/project.js'
import { withoutClockRights } from '../support/scripts.js'
import { startSshd } from '../support/sshd.js'

const calibrate = (project, args, options) =>
  project.shport(['calibrate', ...args], { through: withoutClockRights, ...options })

/** Runs the sh file on a platform, as if that were a machine out of reach, and keeps the output as answers.txt. */
async function answerOn(project, platform, flags) {
  project.write('calibrate.sh', (await calibrate(project, ['--script', ...flags])).stdout)
  const command = ['exec', '--on', platform, '--', 'sh', 'calibrate.sh']
  project.write('answers.txt', (await project.shport(command, { through: withoutClockRights })).stdout)
}

/** A copy of the build in which one quirk holds nowhere. Gives its command. */
function breakQuirk(project, id) {
  const copy = project.path('broken')
  for (const name of ['dist', 'package.json']) cpSync(join(packageRoot, name), join(copy, name), { recursive: true })
  symlinkSync(join(packageRoot, 'node_modules'), join(copy, 'node_modules'))
  const statement = new RegExp(`(id:"${id}",on:)(?:\\{[^}]*\\}|\\w+)`)
  for (const name of readdirSync(join(copy, 'dist/bundle'))) {
    const path = join(copy, 'dist/bundle', name)
    writeFileSync(path, readFileSync(path, 'utf8').replace(statement, '$1{}'))
  }
  return join(copy, 'dist/harness/cli/main.js')
}

t.test('a real BusyBox image agrees with busybox, and not with GNU', needsGnuTools('busybox', 'dash'), async t => {
  const { skip, env, image, listContainers } = await startPodman(t)
  if (skip) return t.pass('no container can run', { skip })
  const project = makeProject(t)
  const alike = await calibrate(project, ['--on', `image:${image}`, '--against', 'busybox', '--json'], { env })
  const { agreed, real, ...rest } = JSON.parse(alike.stdout)
  t.equal(alike.exitCode, 0)
  t.match(rest, { disagreements: { length: 0 }, unanswered: { length: 0 }, warnings: { length: 0 } })
  t.ok(agreed > 400, `${agreed} agree`)
  t.match(real.tools, /^BusyBox/)

  const unlike = await calibrate(project, ['--on', `image:${image}`, '--against', 'gnu', '--tools', 'du'], { env })
  t.equal(unlike.exitCode, 1)
  t.match(unlike.stdout, 'DIFFERS  du (no quirk is modelled for this)')
  t.match(unlike.stderr, /The real system has BusyBox v[\d.]+, and gnu has GNU coreutils/)
  t.strictSame(await listContainers(), [])
})

t.test('a machine is reached by ssh, and gets nothing of the project', needs('dash'), async t => {
  const { skip, args, home, temporary } = await startSshd(t)
  if (skip) return t.pass('no sshd can run', { skip })
  const project = makeProject(t, { 'shport.toml': `[platforms.far]\nssh = ${JSON.stringify(args)}\nsetup = "false"\n` })
  const result = await calibrate(project, ['--on', 'far', '--against', 'dash', '--tools', 'cut'])
  t.match(result, { exitCode: 0, stdout: /[1-9]\d* agree, 0 disagree/ })
  t.strictSame([readdirSync(home), readdirSync(temporary)], [[], []])
})

t.test('a quirk that is broken on purpose is found and named', needsGnuTools(), async t => {
  const project = makeProject(t)
  const flags = ['--against', 'macos', '--tools', 'seq,chmod']
  await answerOn(project, 'macos', flags)
  const intact = await calibrate(project, ['--from', 'answers.txt', ...flags])
  t.has(intact, { exitCode: 0, stderr: '' })
  t.match(intact.stdout, /\d+ agree, 0 disagree, \d+ not simulated\.\nThey check \d+ quirks, and leave \d+ unchecked/)

  const cli = breakQuirk(project, 'seq/counts-down')
  const broken = await calibrate(project, ['--from', 'answers.txt', ...flags, '--json'], { cli })
  const { disagreements } = JSON.parse(broken.stdout)
  t.equal(broken.exitCode, 1)
  t.strictSame([...new Set(disagreements.map(({ quirks }) => quirks[0]))], ['seq/counts-down'])
  // No table names this script's quirk, and the broken one did not fire.
  t.has(
    disagreements.find(({ script }) => script === 'seq 1 0'),
    { tool: 'seq', real: { status: 0, stdout: '1\n0\n' }, simulated: { stdout: '' } },
  )
})

t.test('the host is compared, with a warning where it is another system', needsGnuTools(), async t => {
  const args = ['--on', 'host', '--against', 'freebsd', '--tools', 'wc']
  const { exitCode, stdout, stderr } = await calibrate(makeProject(t), args)
  t.equal(exitCode, 1)
  t.match(stderr, /The real system is \w+, and freebsd stands for FreeBSD/)
  t.match(stdout, /^real: +host \(\w+ .*\nsimulated: freebsd \(FreeBSD 15/m)
  t.match(stdout, /^DIFFERS {2}wc\/pads-counts\n.*wc -l <f\n +real: +exit 0, ".*"\n +simulated: exit 0, " +3\\n"/m)
})

t.test('a refused call is headed by its refusal', needsGnuTools('lksh'), async t => {
  const { stdout } = await calibrate(makeProject(t), ['--on', 'host', '--against', 'openbsd', '--tools', 'wc'])
  t.match(stdout, /^DIFFERS {2}wc\/no-L, wc\/pads-counts\n +echo abc \| wc -L\n.*\n.*\n.*has no -L/m)
})

t.test('answers come from a pipe too, and too few of them are no pass', needs('dash'), async t => {
  const project = makeProject(t)
  await answerOn(project, 'dash', ['--tools', 'cut'])
  const input = Buffer.from(`\ufeff${project.read('answers.txt').replaceAll('\n', '\r\n')}`, 'utf16le')
  const read = (tools, options) => calibrate(project, ['--from', '-', '--against', 'dash', '--tools', tools], options)
  t.match(await read('cut', { input }), { exitCode: 0, stdout: / 0 disagree/ })
  t.match(await read('cut,tr', { input }), { exitCode: 2, stdout: /not whole\. \d+ scripts had no answer/ })
  t.match(await read('tr', { input }), { exitCode: 2, stderr: /answers none of the scripts/ })
  t.match(await read('cut', { input: input.subarray(0, 900) }), { exitCode: 2, stderr: /is cut off/ })
})

t.test('a script is set aside where only one machine has its program', needs('dash'), async t => {
  const project = makeProject(t)
  await answerOn(project, 'no-paste', ['--tools', 'paste'])
  const args = ['--from', 'answers.txt', '--against', 'dash', '--tools', 'paste']
  t.match(await calibrate(project, args), { exitCode: 2, stdout: /Set aside: needs paste, which only one side has/ })
})

t.test('a wrong call is told of', async t => {
  const project = makeProject(t)
  const calls = {
    '--on host': /Name the simulation/,
    '--against no-perl': /Give either/,
    '--on host --from x --against no-perl': /Give either/,
    '--on no-perl --against no-perl': /--on takes a real platform/,
    '--on host --against host': /--against takes a platform that shport simulates/,
    '--on host --against image:localhost/none+no-perl': /--against takes a platform that shport simulates/,
    '--on host --against no-perl,no-awk': /takes one platform/,
    '--from none --against no-perl': /Can't read none \(ENOENT\)/,
    '--script --tools sedd': /No script is about "sedd"/,
    '--script --json': /cannot be used with/,
  }
  for (const [call, stderr] of Object.entries(calls))
    t.match(await calibrate(project, call.split(' ')), { exitCode: 2, stderr }, call)
})

t.test('another release is warned of', async t => {
  const warn = (name, real, simulated) => warnOfUnlikeness(real, simulated, { name, target: readTarget(name) }).join()
  const mac = macos => ({ system: 'Darwin', release: '25.0.0', macos })
  t.equal(warn('macos', mac('26.2'), mac('26.0')), '')
  t.match(warn('macos', mac('15.7.1'), mac('26.0')), 'Try --against macos@15.7.1.')
  t.match(
    warn('openbsd', { system: 'OpenBSD', release: '7.7' }, { system: 'OpenBSD', release: '7.9' }),
    'is release 7.7',
  )
  t.match(warn('alpine', { system: 'Linux' }, { system: 'Linux' }), 'is not Alpine')
})
