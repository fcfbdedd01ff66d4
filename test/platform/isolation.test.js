// Absolute paths and reset PATHs, on systems that allow a namespace and on those that do not.
import { existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import t from 'tap'
import { findSystemProgram } from '../../dist/harness/host/programs.js'
import { needs, needsNamespaces } from '../support/needs.js'
import { asOrdinaryUser } from '../support/ordinary-user.js'
import { checks, executable, makeProject, runStatuses } from '../support/project.js'

const reachesAround = {
  'perl-script': executable('#!/usr/bin/perl\n'),
  't/by-name.t': checks('! command -v perl'),
  't/by-path.t': checks('! test -e /usr/bin/perl && ! test -e /bin/perl'),
  't/by-reset.t': checks('PATH=/usr/bin:/bin && ! command -v perl && command -v sed'),
  't/by-shebang.t': checks('! ./perl-script'),
  't/shell.t': checks('/bin/sh -c \'test -n "$BASH_VERSION"\''),
}
const platform = 'no-perl+bash'
const given = needsNamespaces('/usr/bin/perl', 'bash')
const passing = report =>
  Object.entries(runStatuses(report, platform))
    .filter(([, status]) => status === 'pass')
    .map(([path]) => path)

t.test('a namespace covers absolute paths, and leaves the host alone', given, async t => {
  const [mounts, sh] = [readFileSync('/proc/mounts', 'utf8'), realpathSync('/bin/sh')]
  const { report, exitCode, all } = await makeProject(t, reachesAround).run(['--on', platform])
  t.equal(exitCode, 0, all)
  t.has(report.platforms[0], { isolation: 'namespace' })
  t.strictSame(
    [existsSync('/usr/bin/perl'), readFileSync('/proc/mounts', 'utf8'), realpathSync('/bin/sh')],
    [true, mounts, sh],
  )
})

t.test(
  'an ordinary user keeps their id, and gains no rights',
  needsNamespaces('/usr/bin/perl', 'bash', 'setpriv'),
  async t => {
    const isRoot = process.getuid() === 0
    const project = makeProject(t, {
      ...reachesAround,
      't/id.t': checks(`test "$(id -u)" = ${isRoot ? 65534 : process.getuid()}`),
      't/rights.t': checks(
        ': >"$TMPDIR/a" && chmod 0 "$TMPDIR/a" && ! cat "$TMPDIR/a" && grep "^CapEff:.0*$" /proc/self/status',
      ),
    })
    const { report, exitCode, all } = await project.run(['--on', platform], asOrdinaryUser(project))
    t.equal(exitCode, 0, all)
    t.has(report.platforms[0], { isolation: 'namespace' })
  },
)

t.test('where namespaces are refused, PATH alone is used and the report says so', given, async t => {
  // These limits belong to the throwaway namespace, not to the machine.
  const forbid = 'echo 0 >/proc/sys/user/max_user_namespaces && echo 0 >/proc/sys/user/max_mnt_namespaces && exec "$@"'
  const through = ['unshare', '--user', '--map-root-user', 'sh', '-c', forbid, 'sh']
  const project = makeProject(t, reachesAround)
  const { report, stdout } = await project.run(['--on', platform, 't/by-name.t', 't/by-path.t'], { through })
  t.match(report.platforms[0], { isolation: 'path', isolationReason: /no mount namespace: unshare/ })
  t.strictSame(passing(report), ['t/by-name.t'])
  t.match(stdout, /warning: no-perl\+bash: simulated by PATH alone/)
  t.match(await project.shport(['run', '--on', platform, '--isolation', 'namespace'], { through }), {
    exitCode: 2,
    stderr: /--isolation path/,
  })
})

t.test('layers work on a host whose only tools are BusyBox', needs('busybox'), async t => {
  const project = makeProject(t, { 't/a.t': checks('! command -v awk && sed --help 2>&1 | grep BusyBox') })
  mkdirSync(project.path('bin'))
  const applets = (await project.start(['busybox', '--list'])).stdout.split('\n')
  for (const name of new Set([...applets, 'busybox']))
    symlinkSync(findSystemProgram('busybox'), project.path('bin', name))
  const { exitCode, all } = await project.run(['--on', 'no-awk,busybox+no-awk+no-perl'], {
    env: { PATH: project.path('bin') },
  })
  t.equal(exitCode, 0, all)
})
