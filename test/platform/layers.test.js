import t from 'tap'
import { needs, needsNamespaces } from '../support/needs.js'
import { checks, cliPath, executable, makeProject, runStatuses } from '../support/project.js'

const whichShell =
  'echo "${BASH_VERSION:+bash}${ZSH_VERSION:+zsh}${YASH_VERSION:+yash}${POSH_VERSION:+posh}${KSH_VERSION-}"'
const shellSigns = {
  dash: /^$/,
  bash: /^bash$/,
  ksh: /Version.* 93/,
  mksh: /MIRBSD/,
  zsh: /^zsh$/,
  yash: /^yash$/,
  posh: /^posh$/,
}

for (const isolation of ['path', 'namespace']) {
  const given = isolation === 'namespace' ? needsNamespaces : needs
  const exec = (project, platform, command, options) =>
    project.shport(['exec', '--on', platform, '--isolation', isolation, '--', ...command], options)
  const findable = async (project, platform, tools, options) =>
    (
      await exec(
        project,
        platform,
        ['sh', '-c', 'for t do command -v "$t" >/dev/null && echo "$t"; done', 'sh', ...tools],
        options,
      )
    ).stdout
      .split('\n')
      .filter(Boolean)

  t.test(
    `${isolation}: no-perl takes Perl, its versioned names and its programs, and nothing else`,
    given('perl'),
    async t => {
      const project = makeProject(t, {
        'bin/perl5.99.0': executable('#!/bin/sh\n'),
        'bin/by-path': executable('#!/usr/bin/perl -w\n'),
        'bin/by-env': executable('#!/usr/bin/env perl\n'),
        'bin/by-idiom': executable('#!/bin/sh\nexec perl -x "$0" "$@"\n#!perl\n'),
        'bin/perlite': executable('#!/bin/sh\n# not perl\necho "$(cat "$(dirname "$0")/../share/data")"\n'),
        'share/data': 'found',
      })
      const options = { env: { PATH: `${project.path('bin')}:${process.env.PATH}` } }
      const tools = ['perl', 'perl5.99.0', 'by-path', 'by-env', 'by-idiom', 'perlite', 'sed']
      t.strictSame(await findable(project, 'host', tools, options), tools)
      t.strictSame(await findable(project, 'no-perl', tools, options), ['perlite', 'sed'])
      t.equal(
        (await exec(project, 'no-perl', ['perlite'], options)).stdout,
        'found',
        'a neighbour still finds ../share',
      )
    },
  )

  for (const [shell, sign] of Object.entries(shellSigns)) {
    t.test(`${isolation}: ${shell} is sh, and runs #!/bin/sh files`, given(shell), async t => {
      const project = makeProject(t, { script: executable(`#!/bin/sh\n${whichShell}\nsh -c '${whichShell}'\n`) })
      const { stdout } = await exec(project, shell, ['./script'], { stripFinalNewline: false })
      t.match(stdout.split('\n'), [sign, sign, ''])
    })
  }

  t.test(`${isolation}: busybox, and a later layer wins`, given('busybox', 'bash'), async t => {
    const project = makeProject(t)
    t.match((await exec(project, 'busybox', ['sh', '-c', 'sed --help; sh --help'])).all, /BusyBox[^]*BusyBox/)
    t.strictSame(await findable(project, 'busybox+no-awk', ['awk', 'sed']), ['sed'])
    t.strictSame(await findable(project, 'no-awk+busybox', ['awk', 'sed']), ['awk', 'sed'])
    t.equal(
      (await exec(project, 'busybox+bash+no-bash', ['sh', '-c', `${whichShell}; command -v bash`])).stdout,
      'bash',
    )
  })

  t.test(`${isolation}: a link to an absent tool goes on working`, given(), async t => {
    const project = makeProject(t, { 'bin/gnu-tool': executable('#!/bin/sh\necho works\n') })
    await project.start(['ln', '-s', 'gnu-tool', 'bin/tool'])
    const { stdout } = await exec(project, 'no-gnu-tool', ['sh', '-c', 'tool; command -v gnu-tool'], {
      env: { PATH: `${project.path('bin')}:${process.env.PATH}` },
    })
    t.equal(stdout, 'works')
  })

  t.test(`${isolation}: the user's own platform`, given(), async t => {
    const project = makeProject(t, {
      'shport.toml': `[platforms.base]\nabsent = ["awk", "sed"]\nenv = { FLAVOUR = "base" }
[platforms.mine]\nextends = "base"\npath = ["old tools"]\nenv = { FLAVOUR = "\${FLAVOUR} and mine" }\n`,
      'old tools/sed': executable('#!/bin/sh\necho old sed\n'),
      't/a.t': checks('! command -v awk && test "$(sed)" = "old sed" && test "$FLAVOUR" = "base and mine"'),
    })
    const { report } = await project.run(['--on', 'mine,base', '--isolation', isolation])
    t.strictSame([runStatuses(report, 'mine'), runStatuses(report, 'base')], [{ 't/a.t': 'pass' }, { 't/a.t': 'fail' }])
    t.has(report.platforms[0], { name: 'mine', simulated: true, isolation })
  })
}

t.test('a tool whose name ends in +', async t => {
  const { stdout } = await makeProject(t).shport(['platforms', 'no-g+++no-cc', '--json'])
  t.strictSame(JSON.parse(stdout).absent, ['cc', 'g++'])
})

t.test('a shell that is not installed is unavailable, with what to install', needsNamespaces(), async t => {
  const project = makeProject(t, { 't/a.t': checks('true') })
  const through = [process.execPath, cliPath, 'exec', '--on', 'no-yash', '--']
  t.match(await project.shport(['run', '--on', 'host,yash'], { through }), {
    exitCode: 2,
    stdout: /^$/,
    stderr: /"yash" is not available.*apt install yash/,
  })
  const { platforms } = JSON.parse((await project.shport(['platforms', '--json'], { through })).stdout)
  t.has(
    platforms.find(({ name }) => name === 'yash'),
    { available: false },
  )
})
