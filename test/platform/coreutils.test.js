// The layers uutils and gnu, with the real programs.
import { mkdirSync, symlinkSync } from 'node:fs'
import t from 'tap'
import { findSystemProgram } from '../../dist/harness/host/programs.js'
import { findHostTools } from '../../dist/harness/platform/gnu-tools.js'
import { findOldestUutils } from '../../dist/reports/uutils.js'
import { needsGnuTools } from '../support/needs.js'
import { checks, executable, makeProject, usingLibrary } from '../support/project.js'

const needsUutils = (...more) => needsGnuTools('/usr/lib/cargo/bin/coreutils/date', ...more)
const probe = 'uutils/version-is-not-gnu'
const renamed = 'uutils/refuses-unknown-name'
const whose = tools => `for tool in ${tools}; do env "$tool" --version 2>&1 | grep -c 'GNU.*[0-9]\\.[0-9]'; done; :`

async function countGnu(project, on, tools, options) {
  const { stdout } = await project.shport(['exec', '--on', on, 'sh', '-c', whose(tools)], options)
  return stdout.split('\n').join('')
}

t.test('uutils gives the coreutils, and the report says which', needsUutils(), async t => {
  const project = makeProject(t, { 'a.t': checks('! stat --version | grep GNU && sed --version | grep -q GNU') })
  for (const isolation of ['path', 'auto'])
    t.match(await project.run(['--on', 'uutils', '--isolation', isolation, 'a.t']), { exitCode: 0 })
  const { report, stdout } = await project.run(['--on', 'uutils', 'a.t'])
  const { version, path } = report.platforms[0].uutils
  t.match((await project.start([path, '--help'])).stdout, ` ${version} `)
  const said = `the coreutils are uutils ${version}`
  t.match(stdout, said)
  for (const format of ['markdown', 'tap', 'junit', 'github'])
    t.match((await project.shport(['report', '--format', format])).stdout, said, format)
  for (const args of [[], ['uutils']]) t.match((await project.shport(['platforms', ...args])).stdout, said)
  t.equal(/older than the 0\.8\.0 of Ubuntu/.test(report.warnings?.join()), /^0\.[0-7]\./.test(version))
})

t.test('prereqs probes the real tools', needsUutils('dash'), async t => {
  const { stdout } = await makeProject(t).shport(['prereqs', '--on', 'gnu,uutils', 'STAT_C'])
  t.match(stdout, /STAT_C +yes +yes/)
})

t.test('a merge keeps the oldest', async t => {
  const platforms = ['0.10.0', '0.9.0'].map(version => ({ uutils: { version } }))
  t.same(findOldestUutils([{}, ...platforms]), { version: '0.9.0' })
})

t.test('a program that only has the name is passed over', needsUutils(), async t => {
  const project = makeProject(t, { 'bin/coreutils': executable('#!/bin/sh\necho Usage: coreutils --coreutils-prog\n') })
  const env = { PATH: `${project.path('bin')}:${process.env.PATH}` }
  t.equal(await countGnu(project, 'uutils', 'ls sed', { env }), '01')
})

t.test('a failure names its suspect, and why finds the tool', needsUutils(), async t => {
  const project = makeProject(t, {
    't/a.sh': usingLibrary(`
test_expect_success probes 'stat --version | grep -q GNU'
test_expect_success renames 'ln -s "$(command -v sleep)" fake && ./fake 0'
test_expect_success passes 'sleep 0'`),
  })
  const { report, stdout } = await project.run(['--on', 'uutils', 't/a.sh'])
  t.same(
    report.files[0].runs.uutils.quirks.map(quirk => [quirk.case, quirk.id]),
    [
      ['probes', probe],
      ['renames', renamed],
    ],
  )
  t.match(stdout, 'one program that acts on its name')
  const { findings } = JSON.parse((await project.shport(['why', '--json', '--on', 'uutils', 't/a.sh'])).stdout)
  t.match(findings, [{ kind: 'difference', tool: 'stat', message: probe }])
})

t.test('lint finds what holds for every release', async t => {
  const scripts = [
    ['if stat --version 2>/dev/null | grep -q GNU; then stat -c %s f; else stat -f %z f; fi', probe],
    ['date --version 2>&1 | head -n 1 | grep "GNU coreutils" >/dev/null || exit', probe],
    ['case "$(ls --version 2>&1)" in\n*GNU*) a ;;\n*) b ;;\nesac', probe],
    ['[[ $(sort --version) == *GNU* ]] && a', probe],
    ['ln -s "$(command -v sleep)" fake && ./fake 0', renamed],
    ['cp /bin/sleep "$dir/server"\n"$dir/server" 9 &', renamed],
    ['sed --version | grep -q GNU'],
    ['stat --version | grep -q coreutils'],
    ['stat --version | grep -Eq "GNU|coreutils"'],
    ['stat --version | grep -q -e GNU -e uutils'],
    ['stat --version >/dev/null || echo "needs GNU stat"'],
    ['case $(ls --version) in\n*BusyBox*) echo not GNU ;;\nesac'],
    ['cp /bin/ls binary && file binary'],
    ['ln -s /bin/sleep bin/sleep && bin/sleep 0'],
    ['cp /bin/sed edit && ./edit p'],
  ]
  const project = makeProject(
    t,
    Object.fromEntries(scripts.map(([code], at) => [`${at}.sh`, `#!/bin/bash\n${code}\n`])),
  )
  const lint = async on => JSON.parse((await project.shport(['lint', '--json', '--on', on, '.'])).stdout).findings
  const findings = await lint('uutils')
  for (const [at, [code, ...ids]] of scripts.entries()) {
    const found = findings.filter(({ file }) => file === `${at}.sh`).map(({ kind }) => kind)
    t.same(found, ids, code)
  }
  t.same(await lint('host,gnu,uutils+gnu,busybox+gnu'), [])
  project.write('0.sh', '#!/bin/sh\n[[ -n a ]]\n')
  t.match(await lint('gnu'), [{ file: '0.sh', message: /dash/ }])
})

t.test('a later layer wins, and what was removed stays away', needsUutils('busybox', 'dash'), async t => {
  const project = makeProject(t, { 'a.t': checks('true') })
  t.equal(await countGnu(project, 'busybox+gnu', 'ls sed true'), '111')
  t.equal(await countGnu(project, 'gnu+uutils', 'ls sed true'), '010')
  for (const layer of ['gnu', 'uutils'])
    t.match(await project.shport(['exec', '--on', `no-tac+${layer}`, 'sh', '-c', 'command -v tac']), { failed: true })
  const { report } = await project.run(['--on', 'uutils+gnu', 'a.t'])
  t.equal(report.platforms[0].uutils, undefined)
})

t.test("gnu finds GNU's tools on a host whose own are uutils", needsUutils('dash', 'gawk'), async t => {
  const project = makeProject(t)
  const { genuine } = findHostTools('gnu')
  const gnu = { ...genuine, gawk: findSystemProgram('gawk') }
  for (const tool of ['true', 'test', '[']) gnu[tool] = findSystemProgram(`gnu${tool}`) ?? findSystemProgram(tool)
  mkdirSync(project.path('bin'))
  for (const [tool, program] of Object.entries(gnu)) {
    const other = findSystemProgram(tool) && ['date', 'ls', 'true', 'test', '['].includes(tool)
    symlinkSync(program, project.path('bin', other ? `gnu${tool}` : tool))
    if (other) symlinkSync(`/usr/lib/cargo/bin/coreutils/${tool}`, project.path('bin', tool))
  }
  symlinkSync(genuine.bash, project.path('bin/sh'))
  const options = { env: { PATH: project.path('bin') } }
  t.equal(await countGnu(project, 'host', 'date ls true [', options), '0000')
  t.equal(await countGnu(project, 'gnu', 'date ls true [ awk', options), '11111')
  const script = 'echo "${BASH_VERSION-dash}"; env test a -foo b'
  const result = await project.shport(['exec', '--on', 'gnu', 'sh', '-c', script], options)
  t.match(result, { stdout: /^dash$/, stderr: /binary operator expected/ })
})
