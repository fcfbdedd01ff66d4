// Hosts whose tools are not all GNU's, made of real programs in a folder that is the whole of PATH.
import { execaSync } from 'execa'
import { mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { findHostTools } from '../../dist/harness/platform/gnu-tools.js'
import { findSystemProgram } from '../../dist/harness/host/programs.js'
import { needsGnuTools } from '../support/needs.js'
import { checks, executable, makeProject, packageRoot } from '../support/project.js'

// Debian's link to the one program that holds all of uutils.
const uutils = '/usr/lib/cargo/bin/coreutils/date'
const foreign = ['date', 'ln', 'cat', 'tsort']

function link(project, folder, programs) {
  mkdirSync(project.path(folder), { recursive: true })
  for (const [name, program] of programs) {
    rmSync(project.path(folder, name), { force: true })
    symlinkSync(program, project.path(folder, name))
  }
}

function makeBusyBoxHost(t, files) {
  const project = makeProject(t, files)
  const busybox = findSystemProgram('busybox')
  link(
    project,
    'bin',
    execaSync(busybox, ['--list'])
      .stdout.split('\n')
      .map(name => [name, busybox]),
  )
  return { project, options: { env: { PATH: project.path('bin') } } }
}

for (const [maker, name] of [
  ['uutils', uutils],
  ['BusyBox', 'busybox'],
]) {
  t.test(`where cp is GNU's and date is from ${maker}`, needsGnuTools(name), async t => {
    const project = makeProject(t, { 't/a.t': checks('true') })
    const { programs, displaced } = findHostTools('macos')
    const gnu = { ...programs, tsort: displaced.tsort ?? findSystemProgram('tsort') }
    const other = name === uutils ? uutils : findSystemProgram(name)
    const env = { PATH: `${project.path('bin')}:${project.path('later')}` }
    const script = 'date -u -r 86400 +%F; tsort --version | sed 1q'
    const exec = () => project.shport(['exec', '--on', 'freebsd', 'sh', '-c', script], { env })
    const right = { exitCode: 0, stdout: /^1970-01-02\ntsort \(GNU coreutils\)/ }
    link(project, 'bin', [...Object.entries(gnu), ...foreign.map(tool => [tool, other])])
    t.match(await exec(), { exitCode: 2, stderr: /GNU's coreutils, and .*: cat, date, ln\. Install them with "\w+ / })

    for (const prefix of ['gnu', 'g', '']) {
      link(
        project,
        'later',
        foreign.map(tool => [prefix + tool, gnu[tool]]),
      )
      t.match(await exec(), right, `GNU's is ${prefix}date, later on PATH`)
      rmSync(project.path('later'), { recursive: true })
    }

    link(
      project,
      'bin',
      ['date', 'ln', 'cat'].map(tool => [tool, gnu[tool]]),
    )
    const { report } = await project.run(['--on', 'freebsd,posix'], { env })
    t.match(report.warnings, [/from the host unchanged.*: tsort\. Install/], 'a tool with no model is named')
  })
}

t.test('"npm start" runs what a BusyBox host can, and names the rest', needsGnuTools('busybox'), async t => {
  const { project, options } = makeBusyBoxHost(t, { 'bin/brew': executable('#!/bin/sh\n') })
  const { scripts } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'))
  const args = [...scripts.start.split(' ').slice(2), '--out', project.path('out')]
  const start = (...more) => project.shport([...args, ...more], { ...options, cwd: packageRoot })
  const { exitCode, all } = await start()
  t.equal(exitCode, 0, all)
  const report = JSON.parse(project.read('out/report.json'))
  t.strictSame(
    report.platforms.map(({ name }) => name),
    ['host', 'no-perl', 'no-zipinfo'],
  )
  const warning =
    /Nothing ran on macos, macos@10.10, freebsd, solaris, posix, openbsd, .*alpine\..*"brew install coreutils gnu-sed grep/
  t.match([all, report.warnings[0]], [warning, warning])
  t.match(await start('--on', 'host,macos'), { exitCode: 2, stderr: /"macos" is not available/ })
})

t.test('a platform is left out only on request, and never the last or a typo', needsGnuTools('busybox'), async t => {
  const { project, options } = makeBusyBoxHost(t, { 't/a.t': checks('true') })
  const run = (on, ...flags) => {
    project.write('shport.toml', `on = ${JSON.stringify(on)}\n`)
    return project.shport(['run', ...flags], options)
  }
  t.match(await run(['host', 'macos']), { exitCode: 2, stderr: /"macos" is not available/ })
  t.match(await run(['macos'], '--skip-unavailable'), { exitCode: 2, stderr: /"macos" is not available/ })
  t.match(await run(['host', 'macso'], '--skip-unavailable'), { exitCode: 2, stderr: /Unknown platform/ })
  t.match(await run(['host', 'no-echo'], '--skip-unavailable'), { exitCode: 0, stdout: /Nothing ran on no-echo/ })
})
