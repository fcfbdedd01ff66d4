// Which bash plays macOS's, and what the report says of it.
import { copyFileSync, mkdirSync } from 'node:fs'
import t from 'tap'
import { chooseBash } from '../../dist/harness/platform/choose-bash.js'
import { readTarget } from '../../dist/harness/platform/system-layer.js'
import { renderRealEchoShell } from '../../dist/shims/shells/echo-shell.js'
import { needs, needsBash32, needsGnuTools, needsImitation, needsNamespaces, realBash32 } from '../support/needs.js'
import { checks, executable, makeProject, runStatuses } from '../support/project.js'

const inNamespace = { skip: needsGnuTools().skip || needsNamespaces().skip }
const withReal = { skip: needsBash32().skip || inNamespace.skip }
const hasNoneOnPath = { skip: needsGnuTools().skip || needsImitation().skip }

/** It only answers what shport asks when it chooses. */
const standIn = version =>
  executable(`#!/bin/sh\ncase $2 in *VERSION*) printf '%s\\n' '${version}(1)-release' ab ;; *) echo "$0" ;; esac\n`)

const withPath = (project, folder, env) => ({
  env: { SHPORT_BASH32: '', PATH: `${project.path(folder)}:${process.env.PATH}`, ...env },
})

async function findListed(project, options) {
  const { platforms } = JSON.parse((await project.shport(['platforms', '--json'], options)).stdout)
  return platforms.find(({ name }) => name === 'macos')
}

t.test('SHPORT_BASH32 comes before bash-3.2 on PATH', needsGnuTools(), async t => {
  const project = makeProject(t, { 'bin/bash-3.2': standIn('3.2.48'), 'named': standIn('3.2.57') })
  const plays = ['bash', 'sh']
  t.strictSame((await findListed(project, withPath(project, 'bin'))).bash, {
    kind: 'real',
    path: project.path('bin/bash-3.2'),
    version: '3.2.48',
    plays,
  })
  t.strictSame((await findListed(project, withPath(project, 'bin', { SHPORT_BASH32: './named' }))).bash, {
    kind: 'real',
    path: project.path('named'),
    version: '3.2.57',
    plays,
  })
})

t.test('SHPORT_BASH32 must name a bash 3.2', needsGnuTools(), async t => {
  const project = makeProject(t, { 'later': standIn('4.0.1'), 't/a.t': checks('true') })
  const faults = {
    './later': 'is bash 4.0.1 and not 3.2',
    './missing': 'does not start',
    '/bin/false': 'does not start',
  }
  for (const [name, fault] of Object.entries(faults)) {
    const result = await project.shport(['run', '--on', 'host,macos'], { env: { SHPORT_BASH32: name } })
    t.match(result, { exitCode: 2, stderr: `SHPORT_BASH32 names ${name}, which ${fault}` })
  }
  t.has(await project.shport(['run'], { env: { SHPORT_BASH32: './missing' } }), { exitCode: 0 })
})

t.test('a bash-3.2 of another version is passed over, and each format tells what was used', hasNoneOnPath, async t => {
  const project = makeProject(t, { 'bin/bash-3.2': standIn('5.0.1'), 't/a.t': checks('true') })
  const { report, stdout } = await project.run(['--on', 'host,macos,macos+dash'], withPath(project, 'bin'))
  t.match(report.warnings, [/bash-3\.2 is passed over, since it is bash 5\.0\.1 and not 3\.2/])
  const [host, macos, withDash] = report.platforms.map(({ bash }) => bash)
  t.equal(host, undefined)
  t.match(macos, { kind: 'imitated', version: /^\d+\.\d+\.\d+$/ })
  t.strictSame([macos.plays, withDash.plays], [['bash', 'sh'], ['bash']])
  const told = `bash 3.2, imitated on the host`
  t.match(stdout, `On macos, /bin/bash and /bin/sh are ${told}`)
  for (const format of ['markdown', 'junit', 'tap', 'github']) {
    t.match((await project.shport(['report', '--format', format])).stdout, told, format)
  }
})

t.test("the host's own bash is real at 3.2, and too old for the imitation before 4.4", hasNoneOnPath, async t => {
  const project = makeProject(t, { old: standIn('4.3.48'), enough: standIn('4.4.0'), new: standIn('10.0.0') })
  const choose = bash => {
    const [warnings, named] = [[], process.env.SHPORT_BASH32]
    delete process.env.SHPORT_BASH32
    const { used } = chooseBash(readTarget('macos'), { bash }, warnings)
    if (named) process.env.SHPORT_BASH32 = named
    return [used.kind, ...warnings]
  }
  t.match(choose(project.path('old')), ['host', /imitated on bash 4\.4 or later, and .* is 4\.3\.48/])
  t.strictSame([choose(project.path('enough')), choose(project.path('new'))], [['imitated'], ['imitated']])
  if (realBash32) t.strictSame(choose(realBash32), ['real'])
})

t.test('a merged column claims the least faithful of its bashes', async t => {
  const part = (kind, path) =>
    JSON.stringify({
      format: 1,
      platforms: [{ name: 'macos', simulated: true, bash: { kind, path: '/bin/bash', version: '1', plays: ['sh'] } }],
      files: [{ path, runs: { macos: { status: 'pass', ms: 1 } }, cases: [] }],
    })
  for (const kinds of [
    ['real', 'imitated'],
    ['imitated', 'real'],
  ]) {
    const project = makeProject(t, { 'a.json': part(kinds[0], 'a.t'), 'b.json': part(kinds[1], 'b.t') })
    const { platforms } = JSON.parse((await project.shport(['merge', 'a.json', 'b.json'])).stdout)
    t.equal(platforms[0].bash.kind, 'imitated')
  }
})

const showsShells = executable(`#!/bin/bash
echo "$0 $BASH \${BASH_VERSION%.*}"
/usr/bin/env bash -c 'echo "$0 $BASH \${BASH_VERSION%.*}"'
f () { echo function; }
export -f f
sh -c 'echo -n "$0 $BASH \${BASH_VERSION%.*}"; f'
`)
const shellsShown = ['./shells /bin/bash 3.2', 'bash /bin/bash 3.2', '-n sh /bin/sh 3.2', 'function'].join('\n')

t.test('a real one is bash and sh', withReal, async t => {
  const project = makeProject(t, { shells: showsShells })
  t.equal((await project.shport(['exec', '--on', 'macos', '--', './shells'])).all, shellsShown)
})

t.test("GNU's build gets Apple's echo as sh, and keeps exported functions", needs('/bin/bash'), async t => {
  const project = makeProject(t, { sh: executable(renderRealEchoShell('/bin/bash', '/bin/bash')) })
  const script = `f () { echo function; }; export -f f; ./sh -c 'echo -n "$0\\tb"; f'`
  t.equal((await project.start(['/bin/bash', '-c', script])).all, '-n sh\tb\nfunction')
})

t.test('a real one may live in a folder that the layout replaces', withReal, async t => {
  const project = makeProject(t, { shells: showsShells })
  mkdirSync(project.path('sbin'))
  copyFileSync(realBash32, project.path('sbin/bash-3.2'))
  const mount = 'mount --bind sbin /usr/local/sbin && exec "$@"'
  const options = {
    through: ['unshare', '--user', '--map-root-user', '--mount', 'sh', '-c', mount, 'sh'],
    env: { SHPORT_BASH32: '/usr/local/sbin/bash-3.2' },
  }
  t.equal((await project.shport(['exec', '--on', 'macos', '--', './shells'], options)).all, shellsShown)
})

for (const isolation of ['namespace', 'path']) {
  // These hold for a real one and for the imitation alike.
  const given = isolation === 'path' ? needsGnuTools() : inNamespace
  const hasOld = (shebang, isOld) => checks(`test "$BASH_VERSINFO" ${isOld ? '=' : '!='} 3`).replace('/bin/sh', shebang)

  t.test(`${isolation}: a package's bash is only first on PATH`, given, async t => {
    const project = makeProject(t, {
      't/bash.t': hasOld('/bin/bash', true),
      't/env.t': hasOld('/usr/bin/env bash', false),
      't/sh.t': hasOld('/bin/sh', true),
    })
    const platforms = ['macos+homebrew', 'macos+with-bash']
    const { report } = await project.run(['--on', platforms.join(), '--isolation', isolation])
    for (const platform of platforms)
      t.strictSame(Object.values(runStatuses(report, platform)), ['pass', 'pass', 'pass'])
  })

  t.test(`${isolation}: only an installed script that names bash's path keeps the host's`, given, async t => {
    const script = shebang => executable(`#!${shebang}\ntest "$BASH_VERSINFO" = 3 && echo old || echo new\n`)
    const installed = makeProject(t, {
      'bin/by-path': script('/bin/bash -e'),
      'bin/by-env': script('/usr/bin/env bash'),
      'bin/bash_unit': script('/bin/bash'),
    })
    const project = makeProject(t, { 'bin/own': script('/bin/bash') })
    const env = { PATH: `${project.path('bin')}:${installed.path('bin')}:${process.env.PATH}` }
    const wanted = { 'by-path': 'new', 'by-env': 'old', 'bash_unit': 'old', 'own': 'old' }
    for (const [name, bash] of Object.entries(wanted)) {
      const { all } = await project.shport(['exec', '--on', 'macos', '--isolation', isolation, '--', name], { env })
      t.equal(all, bash, name)
    }
  })
}

t.test("an installed script keeps the host's bash beside a user's", inNamespace, async t => {
  const installed = makeProject(t, { 'bin/installed': executable('#!/bin/bash\necho "${MINE-host}"\n') })
  const project = makeProject(t, {
    'shport.toml': '[platforms.mine]\npath = ["tools"]\n',
    'tools/bash': executable('#!/bin/sh\nMINE=mine exec /bin/bash "$@"\n'),
    'own': executable(installed.read('bin/installed')),
  })
  for (const platform of ['mine', 'macos+mine']) {
    const args = ['exec', '--on', platform, '--', 'sh', '-c', 'installed; ./own']
    t.equal((await project.shport(args, withPath(installed, 'bin'))).all, 'host\nmine')
  }
})
