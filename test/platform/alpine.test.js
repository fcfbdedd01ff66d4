// Alpine's base image: its programs and files, and where its BusyBox differs from the host's.
import t from 'tap'
import { needsGnuTools, needsNamespaces } from '../support/needs.js'
import { checks, executable, makeProject } from '../support/project.js'
import { runScripts } from '../support/scripts.js'
import { answers } from './alpine-cases.js'

const withBusyBox = (...programs) => needsGnuTools('busybox', ...programs)
const withLayout = (...programs) => ({ skip: withBusyBox().skip || needsNamespaces(...programs).skip })

for (const isolation of ['namespace', 'path']) {
  const given = isolation === 'path' ? withBusyBox('ps') : withLayout('ps')
  t.test(`${isolation}: the tools answer as Alpine's do`, given, async t => {
    const scripts = answers.map(([script]) => script)
    const results = await runScripts(t, 'alpine', scripts, { flags: ['--isolation', isolation] })
    answers.forEach(([script, stdout, quirk], index) => {
      const result = results[index]
      t.strictSame([result.stdout, result.quirks], [stdout, quirk ? [quirk] : []], script, { stderr: result.stderr })
    })
  })

  t.test(`${isolation}: SHELL is the system's sh where the caller's shell is absent`, given, async t => {
    const script = '"$SHELL" -c \'echo "${BASH_VERSION:+ba}sh"\''
    const ask = async platform => {
      const args = ['exec', '--on', platform, '--isolation', isolation, '--', 'sh', '-c', script]
      return (await makeProject(t).shport(args, { env: { SHELL: '/bin/bash' } })).stdout
    }
    t.strictSame([await ask('alpine'), await ask('alpine+with-bash')], ['sh', 'bash'])
  })
}

t.test("the folders and files are Alpine's, and packages stand where apk puts them", withLayout('perl'), async t => {
  const script =
    'for tool in sh ls find apk bash perl; do command -v $tool; done; . /etc/os-release; echo "$ID ${OSTYPE-}"; ' +
    'ls -d /etc/alpine-release /etc/apk /etc/apt /etc/debian_version /usr/bin/bash /usr/bin/ls'
  const programs = '/bin/sh\n/bin/ls\n/usr/bin/find\n/sbin/apk\n'
  const files = '/etc/alpine-release\n/etc/apk\n'
  const [plain] = await runScripts(t, 'alpine', [script])
  t.equal(plain.stdout, `${programs}alpine \n${files}`)
  const [installed] = await runScripts(t, 'alpine+with-bash+with-perl', [script])
  t.equal(installed.stdout, `${programs}/bin/bash\n/usr/bin/perl\nalpine linux-musl\n${files}`)
})

t.test("the host's own scripts keep their bash", withLayout(), async t => {
  const body = '\na=(works); echo "${a[0]}"\n'
  const host = makeProject(t, {
    'bin/by-path': executable(`#!/bin/bash${body}`),
    'shims/managed': executable('#!/usr/bin/env bash\nexec "${0%/*}/../libexec/manager"\n'),
    'libexec/manager': executable(`#!/usr/bin/env bash${body}`),
    'bin/by-env': executable(`#!/usr/bin/env bash${body}`),
  })
  const env = { PATH: `${host.root}/bin:${host.root}/shims:${process.env.PATH}` }
  const [{ stdout }] = await runScripts(t, 'alpine', ['by-path; by-env; managed; command -v bash'], { env })
  t.equal(stdout, 'works\nworks\nworks\n')
})

t.test('what needs bash is told to add with-bash, and then passes', withBusyBox('bats'), async t => {
  const project = makeProject(t, {
    't/a.bats': '@test "passes" {\ntrue\n}\n',
    't/b.t': '#!/bin/bash\necho 1..1; a=(ok); echo "${a[0]} 1"\n',
  })
  const plain = await project.shport(['run', '--on', 'alpine', 't'])
  t.not(plain.exitCode, 0)
  t.match(plain.all, /a\.bats[^]*alpine\+with-bash/)
  t.match(plain.all, /b\.t[^]*alpine\+with-bash/)
  const installed = await project.shport(['run', '--on', 'alpine+with-bash', 't'])
  t.equal(installed.exitCode, 0, installed.all)
})

t.test("with-coreutils brings GNU's coreutils, and no other tool", withBusyBox(), async t => {
  const script = 'date -d "2020-01-02 yesterday" +%F; readlink -m /a/../b; echo a | grep -P a'
  const [{ stdout, quirks }] = await runScripts(t, 'alpine+with-coreutils', [script])
  t.strictSame([stdout, quirks], ['2020-01-01\n/b\n', ['grep/no-P']])
})

t.test('why names the difference and its portable form', withBusyBox(), async t => {
  const project = makeProject(t, { 't/a.t': checks("echo 'f {' | grep -Eq ' *{'") })
  const { all } = await project.shport(['why', '--on', 'alpine', 't/a.t'])
  t.match(all, 'regex/musl-needs-whole-repetition')
  t.match(all, 'Write [{]')
})

t.test('lint knows its tools, its shell and its packages', async t => {
  const lines = ['grep -P a f', 'find . -delete', 'bash x', 'a=(1)', 'shasum f', 'ls /etc/apt/sources.list.d']
  const project = makeProject(t, { 'a.sh': `#!/bin/sh\n${lines.join('\n')}\n` })
  const listIds = async platform => {
    const { all } = await project.shport(['lint', '--on', platform, 'a.sh'])
    return [...new Set(all.match(/[\w/]+\/(?:no-[\w-]+|absent)/g))].sort()
  }
  const always = ['/etc/apt/absent', 'grep/no-P', 'sh/no-arrays']
  t.strictSame(await listIds('alpine'), [...always, 'bash/absent', 'perl/absent'].sort())
  t.strictSame(await listIds('alpine+with-bash+with-perl'), always)
})
