// What shport writes and removes, under odd names, on a full disk, and as an ordinary user.
import { chmodSync, cpSync, linkSync, mkdirSync, readdirSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { needs, needsGnuTools, needsNamespaces } from '../support/needs.js'
import { checks, makeProject, packageRoot, runStatuses, usingLibrary } from '../support/project.js'

t.jobs = 2

function install(folder) {
  for (const path of ['package.json', 'dist']) cpSync(join(packageRoot, path), join(folder, path), { recursive: true })
  symlinkSync(realpathSync(join(packageRoot, 'node_modules')), join(folder, 'node_modules'))
  return join(folder, 'dist/harness/cli/main.js')
}

t.test(
  'odd names of the suite, TMPDIR and the install folder never become code in a wrapper',
  needsGnuTools(),
  async t => {
    const odd = '-a $(touch $OWNED) `touch $OWNED` \'b\' "c" @é,日本 #%;&'
    const project = makeProject(t, {
      [`${odd}/t/${odd}.t`]: usingLibrary(
        'test_expect_success tools \'echo a >f && sed -i.old s/a/b/ f && test "$(perl -Mstrict -pe s/b/c/ f)" = c\'',
      ),
      [`${odd}/tmp\n\\n/.keep`]: '',
    })
    const options = {
      cli: install(project.path(odd, 'package')),
      cwd: project.path(odd),
      env: { TMPDIR: project.path(odd, 'tmp\n\\n'), OWNED: project.path('owned') },
    }
    const { exitCode, all } = await project.shport(['run', '--on', 'macos,no-perl+polyfills', 't'], options)
    t.equal(exitCode, 0, all)
    t.notOk(project.exists('owned'))
  },
)

t.test('a link in logs/ leads to no other file, and a log that cannot be made costs no result', async t => {
  const long = `t/${'n'.repeat(253)}.t`
  const tests = ['t/soft.t', 't/hard.t', 't/folder/a.t', long]
  const project = makeProject(t, {
    ...Object.fromEntries(tests.map(path => [path, checks('true')])),
    'mine/a.t.log': 'kept',
    '.shport/logs/host/t/mine': 'kept',
  })
  const logs = project.path('.shport/logs/host/t')
  for (const path of [
    join(logs, 'soft.t.log'),
    project.path('.shport/report.json'),
    project.path('.shport/times.json'),
  ])
    symlinkSync(project.path('mine/a.t.log'), path)
  linkSync(project.path('mine/a.t.log'), join(logs, 'hard.t.log'))
  symlinkSync(project.path('mine'), join(logs, 'folder'))
  const { report } = await project.run()
  t.strictSame(runStatuses(report), Object.fromEntries(tests.map(path => [path, 'pass'])))
  t.strictSame([project.read('mine/a.t.log'), project.read('.shport/logs/host/t/mine')], ['kept', 'kept'])
  t.match(project.read('.shport/logs/host/t/folder/a.t.log'), 'ok 1')
})

t.test('a full disk leaves the last report whole', needsNamespaces(), async t => {
  const project = makeProject(t, { 'out/.keep': '', 't/a.t': checks('dd if=/dev/zero bs=1024 count=200 && echo') })
  const script =
    'mount -n -t tmpfs -o size=64k small out && echo last >out/report.json && "$@"; echo "status $?"; cat out/report.json; ls out'
  const { stdout, stderr } = await project.shport(['run', '--out', 'out'], {
    through: ['unshare', '--user', '--map-root-user', '--mount', 'sh', '-c', script, 'sh'],
  })
  t.match(stdout, /PASS[^]*status 2\nlast\nlogs\nreport.json$/)
  t.match(stderr, /^shport: Can't write .*report.json \(ENOSPC\)/)
})

t.test('a full standard output costs no report, and is an error', needs('/dev/full'), async t => {
  const { report, exitCode, stderr } = await makeProject(t, { 't/a.t': checks('true') }).run([], {
    through: ['sh', '-c', '"$@" >/dev/full', 'sh'],
  })
  t.match([runStatuses(report), exitCode, stderr], [{ 't/a.t': 'pass' }, 2, /^shport: .*ENOSPC.*$/])
})

t.test(
  'a user with no rights and no namespace gets private shims, and a clean-up that stays inside',
  needsNamespaces('setpriv', 'busybox'),
  async t => {
    const litter =
      'cd "$TMPDIR" && odd=$(printf "\\377") && mkdir -p "$odd/b" && ln -s "$SHPORT_ROOT/mine" "$odd/b/link" && chmod 0 "$odd/b" && chmod 500 "$odd" .'
    const project = makeProject(t, {
      'mine/file': 'kept',
      't/litter.t': checks(litter),
      't/private.t': checks('ls -ld "${PATH%%:*}" | grep "^drwx------" >&2'),
    })
    mkdirSync(project.path('tmp'))
    chmodSync(project.path('mine'), 0o555)
    // These limits belong to the throwaway namespace. Without its capabilities, root is bound by modes as anyone is.
    const restrict =
      'echo 0 >/proc/sys/user/max_user_namespaces && umask 0 && exec setpriv --bounding-set=-all --inh-caps=-all "$@"'
    const through = ['unshare', '--user', '--map-root-user', 'sh', '-c', restrict, 'sh']
    const { report, exitCode, all } = await project.run(['--on', 'busybox'], {
      through,
      env: { TMPDIR: project.path('tmp') },
    })
    t.equal(exitCode, 0, all)
    t.has(report.platforms[0], { isolation: 'path' })
    t.strictSame([readdirSync(project.path('tmp')), project.read('mine/file')], [[], 'kept'])
    t.match((await project.start(['ls', '-ld', 'mine'])).stdout, /^dr-xr-xr-x/)
  },
)
