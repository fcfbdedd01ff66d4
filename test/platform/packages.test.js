// The layers that install packages: with-TOOL and homebrew.
import t from 'tap'
import { needs, needsGnuTools, needsNamespaces } from '../support/needs.js'
import { makeProject } from '../support/project.js'

const withLayout = { skip: needsGnuTools().skip || needsNamespaces().skip }
const exec = (t, platform, script, ...flags) =>
  makeProject(t).shport(['exec', '--on', platform, ...flags, '--', 'sh', '-c', script])

for (const isolation of ['namespace', 'path']) {
  const given = { skip: needsGnuTools('flock', 'getopt').skip || (isolation === 'namespace' && needsNamespaces().skip) }
  const flags = ['--isolation', isolation]

  t.test(`${isolation}: with-TOOL installs the host's tool, and a later layer wins`, given, async t => {
    const script = 'flock lock echo locked; date -ud @0 +%F; echo a | gsed "s/a/\\U&/"'
    const platform = 'freebsd+with-flock+with-date+with-gsed'
    t.has(await exec(t, platform, script, ...flags), { stdout: 'locked\n1970-01-01\nA', stderr: '' })
    t.has(await exec(t, 'macos+with-flock+no-flock', '! command -v flock', ...flags), { exitCode: 0 })
    t.has(await exec(t, 'no-flock+with-flock', 'flock lock true', ...flags), { exitCode: 0 })
  })

  t.test(`${isolation}: homebrew has GNU's tools under its own names and folders`, given, async t => {
    const script = `gdate -ud @0 +%F
      date -d @0 2>/dev/null || echo refused
      "$(brew --prefix gnu-getopt)/bin/getopt" -o '' -l long -- --long
      test "$(command -v bash)" = "$(brew --prefix)/bin/bash" && echo first
      (PATH=$(brew --prefix coreutils)/libexec/gnubin:$PATH; date -ud @86400 +%F)
      brew install tree; echo $?`
    t.match(await exec(t, 'macos+homebrew', script, ...flags), {
      stdout: /^1970-01-01\nrefused\n --long --\nfirst\n1970-01-02\n125$/,
      stderr: /^shport: not simulated: brew/,
    })
  })
}

t.test("a package leaves the system's own tool in its folder", withLayout, async t => {
  const script = 'command -v date; /bin/date -ur 0 +%F; ! /bin/date -d @0'
  t.has(await exec(t, 'macos+with-date', script), { exitCode: 0, stdout: '/usr/local/bin/date\n1970-01-01' })
})

t.test('with-perl brings back the programs that are written in it', needs('perl', 'shasum'), async t => {
  t.has(await exec(t, 'no-perl+with-perl', 'shasum /dev/null'), { exitCode: 0 })
})

t.test('a package that can not be had is refused', async t => {
  t.match(await exec(t, 'with-no-such-tool', ':'), { exitCode: 2, stderr: /has no no-such-tool either/ })
  t.match(await exec(t, 'homebrew', ':'), { exitCode: 2, stderr: /Write "macos\+homebrew"/ })
  t.match(await exec(t, 'with-sh', ':'), { exitCode: 2, stderr: /Every platform has sh/ })
})

t.test('lint and platforms know the packages', needsGnuTools('flock'), async t => {
  const project = makeProject(t, { 'a.sh': '#!/bin/sh\nflock lock true\ntac f\n/usr/bin/rm f\napt-get update\n' })
  const lint = async platform => {
    const { stdout } = await project.shport(['lint', '--on', platform, '--json', 'a.sh'])
    return JSON.parse(stdout).findings.map(({ kind }) => kind)
  }
  t.strictSame(await lint('macos'), ['flock/absent', 'tac/absent', '/usr/bin/rm/absent'])
  t.strictSame(await lint('macos+homebrew+with-flock'), ['/usr/bin/rm/absent'])
  t.match(await project.shport(['platforms', 'macos+with-flock']), {
    stdout: /Declined [^]*launchctl[^]*Installed +flock/,
  })
})
