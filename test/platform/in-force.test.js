// A platform either holds, or is refused before anything runs.
import { mkdirSync } from 'node:fs'
import t from 'tap'
import { needs, needsGnuTools, needsNamespaces } from '../support/needs.js'
import { checks, executable, makeProject } from '../support/project.js'

const lacksDateD = checks('! date -d @0')
const refused = cause => ({ exitCode: 2, stdout: /^$/, stderr: cause })
const withNamespaces = (...programs) => ({ skip: needsGnuTools().skip || needsNamespaces(...programs).skip })

/** Mounts the project's folder nx, with a script called sed in it, in a throwaway namespace. */
const mountNoexec = 'mount -n -t tmpfs -o noexec none nx && echo "#!/bin/sh" >nx/sed && chmod +x nx/sed && exec "$@"'
const noexec = ['unshare', '--user', '--map-root-user', '--mount', 'sh', '-c', mountNoexec, 'sh']

t.test('a noexec TMPDIR refuses the platforms that need scripts, and no others', withNamespaces('busybox'), async t => {
  const project = makeProject(t, { 't/a.t': checks('! command -v awk && sed --help 2>&1 | grep BusyBox'), 'nx/x': '' })
  const shport = (...args) => project.shport(args, { through: noexec, env: { TMPDIR: project.path('nx') } })
  for (const isolation of ['path', 'namespace']) {
    t.match(await shport('run', '--on', 'host,freebsd', '--isolation', isolation), refused(/"freebsd".*noexec.*TMPDIR/))
    t.has(await shport('run', '--on', 'busybox+dash+no-awk', '--isolation', isolation), { exitCode: 0 })
  }
  t.match(await shport('exec', '--on', 'no-awk+polyfills', 'true'), refused(/noexec/))
  t.match(await shport('prereqs', '--on', 'posix', 'DATE_D'), refused(/noexec/))
  t.match(await shport('why', '--on', 'solaris', 't/a.t'), { exitCode: 2, stderr: /noexec/ })
})

t.test("a program in a platform's path that can't start is refused", needsNamespaces(), async t => {
  const config = '[platforms.mounted]\npath = "nx"\n[platforms.plain]\npath = "bin"\n'
  const project = makeProject(t, { 'shport.toml': config, 'nx/x': '', 'bin/sed': '#!/bin/sh\n' })
  const mounted = await project.shport(['exec', '--on', 'mounted', 'true'], { through: noexec })
  t.match(mounted, refused(/nx\/sed can't start/))
  t.match(await project.shport(['exec', '--on', 'plain', 'true']), refused(/bin\/sed can't start.*run bit/))
})

t.test('an awkward TMPDIR or umask does no harm', needsGnuTools('ksh', 'mksh'), async t => {
  const project = makeProject(t)
  const exec = (platform, options) =>
    project.shport(['exec', '--on', platform, 'sh', '-c', 'echo @0 | xargs date -d'], options)
  const simulated = { stderr: /date: illegal option -- d/ }
  for (const [platform, name] of [
    ['freebsd+ksh', "it's é"],
    ['posix+mksh', "it's é"],
    ['freebsd', 'x'.repeat(250)],
  ]) {
    mkdirSync(project.path(name), { recursive: true })
    t.match(await exec(platform, { env: { TMPDIR: project.path(name) } }), simulated, platform)
  }
  t.match(await exec('freebsd', { through: ['sh', '-c', 'umask 177 && exec "$@"', 'sh'] }), simulated)
})

t.test("shims that can't start Node are refused", needsGnuTools(), async t => {
  // Node reads this file as it starts, and gives up.
  const project = makeProject(t, {
    'shport.toml': '[platforms.broken]\nenv = { OPENSSL_CONF = "${SHPORT_ROOT}/bad.cnf" }\n',
    'bad.cnf': '[unclosed\n',
  })
  t.match(await project.shport(['exec', '--on', 'posix+broken', 'true']), refused(/shim for awk.*OpenSSL/))
  t.match(await project.shport(['exec', '--on', 'no-awk+polyfills+broken', 'true']), refused(/shim for awk/))
})

t.test("a suite's PATH may add to the platform, but not lead past it", needsGnuTools('/usr/bin/awk'), async t => {
  const project = makeProject(t, { 't/a.t': lacksDateD, 'bin/install': executable('#!/bin/sh\n') })
  const run = (path, platform, isolation = 'path') => {
    project.write('shport.toml', `[[suite]]\nfiles = "t"\nenv = { PATH = "${path}" }\n`)
    return project.shport(['run', '--on', platform, '--isolation', isolation])
  }
  t.match(await run('/usr/bin:${PATH}', 'freebsd'), refused(/not in force.*leads to \/usr\/bin\/.*"env"/))
  t.match(await run('${PATH}:/usr/bin', 'no-awk'), refused(/awk should be absent, but is \/usr\/bin\/awk/))
  t.notOk(project.exists('.shport'), 'nothing ran')
  t.has(await run('bin:${SHPORT_ROOT}/bin:${PATH}', 'freebsd'), { exitCode: 0 })
  await t.test('a namespace covers it', needsNamespaces(), async t => {
    t.has(await run('/usr/bin:/bin', 'freebsd', 'namespace'), { exitCode: 0 })
  })
})

t.test("bash's exported functions and start-up file can't hide a tool", needsGnuTools(), async t => {
  const project = makeProject(t, { hides: 'date () { :; }\n', harmless: 'echo hello\n' })
  const exec = (env, script, through) =>
    project.shport(['exec', '--on', 'posix', 'bash', '-c', script], { env, through })
  const exporting = ['bash', '-c', 'date () { :; }; mine () { echo kept; }; export -f date mine; exec "$@"', 'bash']
  t.has(await exec({}, 'mine; date -d @0', exporting), { exitCode: 1, stdout: 'kept' })
  t.match(await exec({ BASH_ENV: project.path('hides') }, ':'), refused(/a shell function hides date.*BASH_ENV/))
  t.has(await exec({ BASH_ENV: project.path('harmless') }, 'date -d @0'), { exitCode: 1, stdout: 'hello' })
})

t.test("a shell's own commands stay, and can't be removed", needs('dash'), async t => {
  t.match(await makeProject(t).shport(['exec', '--on', 'dash+no-echo', 'true']), refused(/echo is built into its sh/))
})

for (const shell of ['zsh', 'yash', 'posh']) {
  t.test(`the proof does not refuse a system whose sh is ${shell}`, needsGnuTools(shell), async t => {
    t.has(await makeProject(t).shport(['exec', '--on', `macos+${shell}`, 'true']), { exitCode: 0, stderr: '' })
  })
}
