// The programs that whole systems have and lack, and the folders and files that they have in a namespace.
import { chmodSync, mkdirSync, symlinkSync } from 'node:fs'
import t from 'tap'
import { readInventory } from '../../dist/shims/systems/inventory.js'
import { systems } from '../../dist/shims/systems/systems.js'
import { listSimulatedTools } from '../../dist/shims/tools/catalogue.js'
import { needsGnuTools, needsNamespaces } from '../support/needs.js'
import { asOrdinaryUser } from '../support/ordinary-user.js'
import { checks, executable, findFile, makeProject } from '../support/project.js'

const withLayout = (...programs) => ({ skip: needsGnuTools().skip || needsNamespaces(...programs).skip })

/** Runs each script on the platform, and gives those that fail. */
async function listFailing(project, platform, scripts, { flags = [], ...options } = {}) {
  const loop = 'for script do sh -c "$script" >&2 || printf "%s\\0" "$script"; done'
  const args = ['exec', '--on', platform, ...flags, '--', 'sh', '-c', loop, 'sh', ...scripts]
  const { stdout, stderr, exitCode } = await project.shport(args, options)
  const failing = stdout.split('\0').filter(Boolean)
  return failing.length > 0 || exitCode !== 0 ? [...failing, stderr] : []
}

const standsIn = (tool, folder) => `test "$(command -v ${tool})" = ${folder}/${tool}`
const lacks = (...paths) => paths.map(path => `test ! -e ${path}`)
const declines = command => `said=$(${command} 2>&1); test "$? $said" = "125 shport: not simulated: ${command}"`

t.test('every simulated tool has a place in the inventory', async t => {
  for (const system of Object.values(systems).filter(({ layout }) => layout)) {
    for (const release of [system.release, system.oldestRelease ?? system.release]) {
      const inventory = readInventory({ system, release })
      const strays = listSimulatedTools({ system, release }).filter(
        ({ tool, model }) => !inventory.has(tool) && model.place !== 'package folder',
      )
      t.strictSame(
        strays.map(({ tool }) => tool),
        [],
        `${system.name} ${release}`,
      )
    }
  }
})

for (const isolation of ['namespace', 'path']) {
  const given = isolation === 'path' ? needsGnuTools('flock') : withLayout('flock')
  t.test(`${isolation}: a program is the system's, absent, declined or the user's own`, given, async t => {
    const project = makeProject(t, { 'bin/watch': executable('#!/bin/sh\necho mine\n') })
    const options = { flags: ['--isolation', isolation] }
    const macos = [
      '! command -v flock && ! command -v getent && ! command -v gsed',
      declines('launchctl'),
      declines('mount'),
      'test "$(watch)" = mine',
      'env command -v ls && ! env type no-such-tool',
      'case $TMPDIR in */) : >"${TMPDIR}a$$" && rm "${TMPDIR}a$$" ;; *) false ;; esac',
    ]
    const env = { PATH: `${project.path('bin')}:${process.env.PATH}` }
    t.strictSame(await listFailing(project, 'macos', macos, { ...options, env }), [])
    t.strictSame(await listFailing(project, 'macos@12', ['! command -v truncate', 'command -v md5'], options), [])
    const freebsd = ['! command -v flock', 'command -v getent', declines('watch'), declines('pkg')]
    t.strictSame(await listFailing(project, 'freebsd', freebsd, options), [])
  })

  t.test(`${isolation}: a test file's own #! line is held to the layout`, given, async t => {
    const passes = interpreter => `#!${interpreter}\necho 1..1; echo ok 1\n`
    const project = makeProject(t, {
      't/bin.t': passes('/bin/bash'),
      't/env.t': passes('/usr/bin/env bash'),
      't/local.t': passes('/usr/local/bin/bash'),
      't/usr.t': passes('/usr/bin/bash'),
    })
    const { report, stdout } = await project.run(['--on', 'macos,freebsd', '--isolation', isolation])
    const listPassing = name => report.files.filter(({ runs }) => runs[name].status === 'pass').map(({ path }) => path)
    t.strictSame(listPassing('freebsd'), ['t/env.t', 't/local.t'])
    t.strictSame(listPassing('macos'), ['t/bin.t', 't/env.t'])
    t.match(stdout, /bash is in another folder/)
  })
}

t.test("macos has macOS's folders, links and groups", withLayout(), async t => {
  const scripts = [
    standsIn('rm', '/bin'),
    standsIn('sed', '/usr/bin'),
    standsIn('md5', '/sbin'),
    standsIn('chown', '/usr/sbin'),
    ...lacks('/bin/true', '/usr/bin/rm', '/usr/bin/bash', '/etc/os-release', '/etc/debian_version'),
    '! test -f /usr/lib/os-release',
    'PATH=/usr/bin:/bin; ! command -v md5',
    'test "$(readlink /tmp) $(readlink /var) $(readlink /etc)" = "private/tmp private/var private/etc"',
    'test "$(realpath /etc/passwd)" = /private/etc/passwd',
    'cd "$TMPDIR" && case $TMPDIR$(pwd -P) in /var/folders/*/T//private/var/folders/*/T) ;; *) false ;; esac',
    'test "$(dirname "$(mktemp -u)")/" = "$TMPDIR"',
    'grep ^wheel: /etc/group && grep ^admin: /etc/group && ! grep ^root: /etc/group',
    '/usr/bin/env -P /bin sh -c :',
    'mkdir d && echo abc >d/f && ln -s "$(pwd -P)/d" link && test "$(stat -f %z link/f)" = 4',
  ]
  const project = makeProject(t)
  t.strictSame(await listFailing(project, 'macos', scripts), [])
  t.equal(project.read('d/f'), 'abc\n', 'what is written reaches the host')
})

t.test("freebsd has FreeBSD's folders and files", withLayout('/usr/bin/perl'), async t => {
  const scripts = [
    standsIn('bash', '/usr/local/bin'),
    standsIn('perl', '/usr/local/bin'),
    standsIn('sysctl', '/sbin'),
    'case :$PATH: in *:/sbin:/bin:/usr/sbin:/usr/bin:/usr/local/sbin:/usr/local/bin:*) ;; *) false ;; esac',
    ...lacks('/bin/bash', '/usr/bin/perl', '/bin/sed', '/private', '/etc/debian_version'),
    '. /etc/os-release && test "$ID" = freebsd',
    'test "$(cd /tmp && pwd -P)" = /tmp',
    'test "$SHELL $LANG" = "/usr/local/bin/bash C.UTF-8"',
    'env -i perl -e 1',
  ]
  const env = { SHELL: '/bin/bash', LANG: undefined }
  t.strictSame(await listFailing(makeProject(t), 'freebsd', scripts, { env }), [])
})

const otherLayouts = {
  openbsd: [
    standsIn('bash', '/usr/local/bin'),
    standsIn('perl', '/usr/bin'),
    standsIn('tar', '/bin'),
    '! command -v tac && ! command -v base64',
    ...lacks('/bin/bash', '/etc/os-release'),
  ],
  netbsd: [
    standsIn('bash', '/usr/pkg/bin'),
    standsIn('perl', '/usr/pkg/bin'),
    'env -i /usr/pkg/bin/perl -e 1',
    ...lacks('/bin/bash', '/usr/local/bin/bash', '/usr/bin/perl', '/etc/os-release'),
  ],
  illumos: [
    standsIn('sed', '/usr/bin'),
    standsIn('numfmt', '/usr/gnu/bin'),
    '/bin/bash -c : && /bin/sed -n p /dev/null && /usr/xpg4/bin/sh -c :',
    '/usr/gnu/bin/sed --version | grep GNU && gsed --version | grep GNU',
    '. /etc/os-release && test "$ID" = omnios',
    ...lacks('/usr/bin/flock', '/etc/debian_version'),
  ],
}

for (const [system, scripts] of Object.entries(otherLayouts)) {
  t.test(`${system} has its own folders and files`, withLayout('/usr/bin/perl'), async t => {
    t.strictSame(await listFailing(makeProject(t), system, scripts), [])
  })
}

for (const isolation of ['namespace', 'path']) {
  t.test(`${isolation}: a #! line may name NetBSD's folder of packages`, withLayout(), async t => {
    const project = makeProject(t, { 't/a.t': executable('#!/usr/pkg/bin/bash\necho 1..1; echo ok\n') })
    const { exitCode, all } = await project.shport(['run', '--on', 'netbsd', '--isolation', isolation])
    t.equal(exitCode, 0, all)
  })
}

t.test('en_US.UTF-8 is there, though the host may lack it', withLayout(), async t => {
  const scripts = [
    'locale -a | grep -x en_US.UTF-8',
    `test "$(LC_ALL=en_US.UTF-8 bash -c 'word=é; echo \${#word}' 2>&1)" = 1`,
  ]
  for (const platform of ['macos', 'freebsd']) t.strictSame(await listFailing(makeProject(t), platform, scripts), [])
})

t.test("zsh's OSTYPE agrees with uname", withLayout('zsh'), async t => {
  t.strictSame(await listFailing(makeProject(t), 'macos', [`zsh -fc '[[ $OSTYPE = darwin* ]]'`]), [])
})

t.test('each run has a TMPDIR of its own, and stands in a folder with no link above it', withLayout(), async t => {
  const isOwn = checks(
    'test -z "$(ls "$TMPDIR")" && test "$(dirname "$(mktemp)")/" = "$TMPDIR" && test "$PWD" = "$(pwd -P)" && ' +
      'case $TMPDIR in /var/folders/*/T/) ;; *) false ;; esac',
  )
  const { exitCode, all } = await makeProject(t, { 't/a.t': isOwn, 't/b.t': isOwn }).run(['--on', 'macos', '-j1'])
  t.equal(exitCode, 0, all)
})

const hostPrograms = ['git', 'make', 'cc', '/usr/bin/python3', '/usr/bin/perl', 'shasum', 'setpriv', 'getopt']
for (const platform of ['macos', 'freebsd']) {
  t.test(`${platform}: the host's programs work, for an ordinary user`, withLayout(...hostPrograms), async t => {
    const outside = makeProject(t, {
      'in-bash': executable('#!/usr/bin/bash\n/bin/true && /usr/bin/tac /dev/null && echo bash\n'),
      'parses': executable('#!/bin/sh\ngetopt -o v -l verbose -- --verbose\n'),
      'in-perl': executable('#!/usr/bin/perl -l\nprint "perl"\n'),
    })
    const project = makeProject(t, {
      'a.c': 'int main(void) { return 0; }\n',
      'Makefile': 'a: a.c\n\tcc -o a a.c\n',
      'bin/own': executable('#!/usr/bin/bash\n'),
    })
    mkdirSync(project.path('.venv/bin'), { recursive: true })
    symlinkSync('/usr/bin/python3', project.path('.venv/bin/python'))
    chmodSync(outside.root, 0o755)
    const scripts = [
      'git init -q r && cd r && git -c user.name=a -c user.email=a@b commit --allow-empty -m a && git submodule',
      `${platform === 'freebsd' ? 'cc -o a a.c' : 'make'} && ./a`,
      `node -e "child_process.execFileSync(process.execPath, ['-v'])"`,
      'python3 -c "import json, subprocess, sys; subprocess.check_call([sys.executable, \'-V\'])"',
      '.venv/bin/python -c "import json"',
      'PATH=/usr/bin:/bin cc -o b a.c',
      'shasum a.c',
      'test "$(in-bash) $(in-perl)" = "bash perl"',
      'test "$(parses)" = " --verbose --" && test "$(getopt -T)" = " --"',
      'command -v own && ! own',
      'test "$(id -u)" != 0 && ! touch /a && ! touch /etc/a && ! touch /usr/local/bin/a',
      ...(platform === 'macos' ? ['test "$(id -gn)" = staff && : >f && chgrp staff f'] : []),
    ]
    const env = { PATH: `${project.path('bin')}:${outside.root}:${process.env.PATH}`, HOME: project.root }
    const options = { ...asOrdinaryUser(project), env, flags: ['--isolation', 'namespace'] }
    t.strictSame(await listFailing(project, platform, scripts, options), [])
    t.match(outside.read('in-bash'), /^#!\/usr\/bin\/bash\n/, "the host's file is unchanged")
  })
}

t.test('a failure on the layout is diagnosed, and why finds the part', withLayout('flock'), async t => {
  const project = makeProject(t, {
    't/bin.t': checks('/bin/true'),
    't/file.t': checks('cat /etc/machine-id /etc/os-release'),
    't/link.t': checks('(cd "$TMPDIR" && pwd && pwd -P) >&2; test "$(cd /tmp && pwd -P)" = /tmp'),
    't/tool.t': checks('flock lock true'),
    't/usr.t': checks('/usr/bin/rm -f a'),
  })
  const { report } = await project.run(['--on', 'macos'])
  const expected = {
    't/bin.t': 'path/not-in-bin',
    't/file.t': '/etc/os-release/absent',
    't/link.t': 'path/tmp-is-a-link',
    't/tool.t': 'flock/absent',
    't/usr.t': '/usr/bin/rm/absent',
  }
  for (const [path, id] of Object.entries(expected)) {
    t.ok(
      findFile(report, path).runs.macos.quirks?.some(quirk => quirk.id === id),
      id,
    )
  }
  t.match(report.platforms[0].quirks['flock/absent'].portable, /macos\+with-flock/)
  t.match(await project.shport(['why', '--on', 'macos', 't/usr.t']), { stdout: /It keeps rm in \/bin/ })
  t.match(await project.shport(['why', '--on', 'macos', 't/link.t']), { stdout: /links into \/private/ })
  t.match(await project.shport(['why', '--on', 'macos', 't/tool.t']), { stdout: /macOS has no flock/ })
})
