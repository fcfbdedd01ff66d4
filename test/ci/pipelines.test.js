import { join } from 'node:path'
import t from 'tap'
import { github } from '../../dist/harness/ci/github.js'
import { gitlab } from '../../dist/harness/ci/gitlab.js'
import { surveyProject, warnOfNeeds } from '../../dist/harness/ci/needs.js'
import { planPipeline } from '../../dist/harness/ci/pipeline.js'
import { installShport } from '../../dist/harness/ci/scripts.js'
import { needs } from '../support/needs.js'
import { checks, makeProject, packageRoot } from '../support/project.js'
import { lintWorkflow } from './actionlint.js'
import { createService, readJobs } from './rehearse.js'

const { root } = makeProject(t, { '.git/HEAD': '' })
const plan = (service, { paths = [], settings = {}, ...options } = {}) =>
  planPipeline(paths, { shards: 2, ...options }, service, { from: root, root, settings })

const oddPaths = ['t/a b.sh', '${{ secrets.TOKEN }}', '$(touch x)\'"`y`', '-x', 'a: #b\n- c']
const odd = {
  paths: oddPaths,
  on: ['macos@10.10+no-g++', 'busybox'],
  real: ['macos-latest'],
  baseline: '${{ x }}',
  install: "printf %s '${{ github.token }}: #'",
}

t.jobs = 2

t.test('actionlint accepts the workflow', async t => {
  for (const options of [{}, { real: false, shards: 1 }, odd])
    t.same(lintWorkflow(github.render(plan(github, options))), [])
  t.match(
    lintWorkflow(github.render(plan(github)).replace('matrix.shard', 'matrix.part')),
    [{ kind: 'expression' }],
    'and can refuse one',
  )
})

t.test("gitlab-ci-local accepts the pipeline, by GitLab's schema", needs('bash', 'git'), async t => {
  const real = [...odd.real, 'image:docker.io/library/alpine:3.23', 'ssh:me@far']
  const project = makeProject(t, { '.gitlab-ci.yml': gitlab.render(plan(gitlab, { ...odd, real })) })
  const validator = join(packageRoot, 'node_modules/gitlab-ci-local/dist/index.js')
  const command = [
    process.execPath,
    '--import',
    import.meta.resolve('./set-union.js'),
    validator,
    '--list',
    '--json-schema-validation',
  ]
  const { exitCode, all } = await project.start(command, { env: { HOME: project.root } })
  t.equal(exitCode, 0, all)
  t.equal(all.match(/^shport-/gm).length, 11)
  t.match(all, 'json schema validated')
})

t.test('the config gives the defaults, and the layers give the packages', async t => {
  t.match(plan(github), {
    platforms: ['host', 'no-perl', 'macos'],
    runners: ['ubuntu-latest', 'macos-latest'],
    baseline: undefined,
  })
  const settings = {
    on: ['tiny,dash', 'yash+no-perl'],
    baseline: 'skips.txt',
    platforms: { tiny: { extends: ['busybox+small'] }, small: { extends: ['mksh', 'tiny'] } },
  }
  t.match(plan(gitlab, { settings }), { platforms: ['tiny', 'dash', 'yash+no-perl'], baseline: 'skips.txt' })
  for (const service of [github, gitlab])
    t.match(service.render(plan(service, { settings })), /apt-get install .*recommends busybox mksh yash\n/)
})

t.test('each layer brings the programs that it runs', async t => {
  for (const [on, packages] of Object.entries({
    'alpine+with-bash+with-gsed': ['busybox'],
    'alpine+with-perl+with-xz+with-gmake': ['busybox', 'make', 'perl', 'xz-utils'],
    'openbsd': ['bmake', 'mksh'],
    'illumos': ['ksh'],
    'uutils': ['rust-coreutils'],
    'gnu': ['gawk', 'make', 'patch'],
    'macos+homebrew+no-jq': ['gawk', 'libarchive-tools', 'make'],
  }))
    t.same(plan(github, { settings: { on: [on] } }).packages, packages, on)

  const pipeline = plan(github, { settings: { on: ['with-our-tool'] } })
  t.same(pipeline.packages, [], 'a package is not guessed')
  t.match(warnOfNeeds(pipeline, [], github).at(-1), 'No job installs our-tool, which with-our-tool needs')
})

t.test('paths are from the top of the repository', async t => {
  const project = makeProject(t, { '.git/HEAD': '', 'sub/shport.toml': '' })
  const sub = { from: project.path('sub/t'), root: project.path('sub'), settings: { baseline: 'skips' } }
  t.match(planPipeline(['a.sh'], { shards: 1 }, github, sub), {
    paths: ['sub/t/a.sh'],
    config: 'sub/shport.toml',
    baseline: 'sub/skips',
  })
})

t.test('what could not work is refused', async t => {
  t.throws(() => plan(github, { on: ['mcos'] }), /Did you mean "macos"/)
  t.throws(() => plan(github, { on: ['no-${{x}}'] }), /can't have the platform/)
  t.throws(() => plan(github, { real: ['a b'] }), /can't have the runner/)
  t.throws(() => plan(gitlab, { shards: 67 }), /201 jobs/)
  t.throws(() => plan(gitlab, { shards: 0 }), /whole number/)
  t.throws(() => plan(github, { paths: ['../t'] }), /is outside/)
  t.throws(() => plan(github, { on: ['real-a'], real: ['a'] }), /Rename it/)
})

t.test("users' text reaches the command unchanged, and is never an expression", async t => {
  const project = makeProject(t)
  t.notMatch(github.render(plan(github, odd)), /\$\{\{(?! (?:matrix\.\w+|!cancelled\(\)) \}\})/)
  for (const [name, service] of Object.entries({ github, gitlab })) {
    const [{ script }] = readJobs[name](service.render(plan(service, odd)))
    const { stdout } = await project.start(['sh', '-c', `shport() { printf '%s\\0' "$@"; }\n${script}`])
    t.same(stdout.split('\0').slice(7, -1), [
      '--baseline',
      odd.baseline,
      ...oddPaths.map(path => path.replace(/^-/, './-')),
    ])
  }
  t.equal((await project.start(['sh', '-c', installShport(odd)])).stdout, '${{ github.token }}: #')
})

t.test('a job gets shport from what the project has, and never from the registry', async t => {
  const depending = source => ({ 'package.json': JSON.stringify({ devDependencies: { shport: source } }) })
  const planIn = (files, folder = '.') => {
    const project = makeProject(t, { '.git/HEAD': '', ...files })
    const from = project.path(folder)
    return planPipeline([], { shards: 1 }, github, { from, root: from, settings: {} })
  }
  t.has(planIn({ ...depending('file:x/s.tgz'), 'package-lock.json': '{}' }), {
    install: 'npm ci',
    shport: 'npx --no-install shport',
  })
  for (const source of ['github:me/shport', 'me/shport#v1', 'https://example.com/s.tgz', './tools/shport']) {
    t.equal(planIn(depending(source)).install, 'npm install', source)
  }
  t.has(planIn({ 'sub/package.json': depending('file:../s.tgz')['package.json'] }, 'sub'), {
    install: '(cd ./sub && npm install)',
    shport: './sub/node_modules/.bin/shport',
  })
  t.has(planIn({ 'package.json': '{}', 'vendor/shport-0.9.0.tgz': '', 'vendor/shport-0.10.0.tgz': '' }), {
    install: 'npm install --global ./vendor/shport-0.10.0.tgz',
    shport: 'shport',
  })
  const useless = ['^0.1.0', 'latest', '', 'npm:shport@1', 'file:../shport', '../shport', '/opt/shport', '~/shport']
  for (const files of [{}, { 'package.json': '{}' }, { 'package.json': '{' }, ...useless.map(depending)]) {
    t.match(planIn(files), { obstacle: /no way to get shport/, install: /^echo .*\nexit 1$/ }, JSON.stringify(files))
  }
})

t.test('what the project lacks is said at once, and again by the job', async t => {
  const project = makeProject(t, { '.git/HEAD': '', 't/a.t': checks('true') })
  for (const name of ['github', 'gitlab']) {
    const result = await project.shport(['ci', name])
    t.match(result, { exitCode: 0, stderr: /warning: .*--install/, stdout: /no way to get shport/ })
  }
  t.match(await project.start(['sh', '-c', installShport(plan(github))]), { exitCode: 1, stderr: /--install/ })
  t.equal((await project.shport(['ci', 'github', '--install', 'true'])).stderr, '')
  const { stderr } = await project.shport(['ci', 'github', '--install', 'true', '--baseline', 'skips.txt', 'tset'])
  t.match(stderr, /would stop: .*tset.*\n.*would stop: There is no baseline "skips.txt"/)
})

t.test("the files' frameworks are installed, or asked for", async t => {
  const kinds = ['cram', 'shunit2', 'shellspec', 'tap']
  for (const service of [github, gitlab]) {
    const options = { shards: 1, install: 'true', real: ['mac'] }
    const pipeline = planPipeline([], options, service, { from: root, root, settings: {} }, kinds)
    t.match(service.render(pipeline), /recommends .*python3-cram shunit2\n/)
    t.match(service.render(pipeline), /recommends .*libarchive-tools/, 'and bsdtar, for macos')
    t.match(warnOfNeeds(pipeline, kinds, service), [/cram on mac/, /shunit2 on mac/, /No job installs shellspec, /])
  }
  const project = makeProject(t, { '.git/HEAD': '', 'test/a.bats': '@test a { true; }\n' })
  const { stdout, stderr } = await project.shport(['ci', 'github', '--install', 'true'])
  t.equal(stdout.match(/recommends .*bats$/gm).length, 2)
  t.match(stderr, 'No job installs bats on macos-latest.')
  t.same(lintWorkflow(stdout), [])
})

const batsFile = start => `${start}\n@test a {\n  true\n}\n`

async function printPipelines(t, files, flags = { install: 'true' }) {
  const { root } = makeProject(t, { '.git/HEAD': '', ...files })
  const [options, project] = [
    { shards: 1, ...flags },
    { from: root, root, settings: {} },
  ]
  const { kinds, libraries } = await surveyProject([], options, project)
  const planFor = service => planPipeline([], options, service, project, kinds, libraries)
  return {
    github: github.render(planFor(github)),
    gitlab: gitlab.render(planFor(gitlab)),
    warnings: warnOfNeeds(planFor(github), kinds, github).join(),
  }
}

t.test('submodules are checked out if the tests load from one', async t => {
  const submodule = path => `[submodule "a"]\n\tpath = ${path}\n`
  const pinned = await printPipelines(t, {
    '.gitmodules': submodule('test/libs'),
    'test/libs/bats/bin/bats': '#!/usr/bin/env bash\n',
    'test/a.bats': batsFile(''),
  })
  t.equal(pinned.github.match(/submodules: recursive/g).length, 3)
  t.same(lintWorkflow(pinned.github), [])
  t.equal(pinned.gitlab.match(/GIT_SUBMODULE_STRATEGY: recursive/g).length, 2)
  t.notMatch(pinned.github + pinned.gitlab + pinned.warnings, 'bats')

  const loading = { 'test/a.bats': batsFile('load ../deps/lib') }
  t.match((await printPipelines(t, { ...loading, '.gitmodules': submodule('deps') })).github, 'submodules:')
  t.notMatch((await printPipelines(t, { ...loading, '.gitmodules': submodule('site') })).github, 'submodules:')
})

t.test("npm's packages are installed once, if the tests use them", async t => {
  const manifest = devDependencies => JSON.stringify({ devDependencies })
  const pinned = { 'package-lock.json': '{}', 'test/a.bats': batsFile('') }
  const plain = await printPipelines(t, { ...pinned, 'package.json': manifest({ bats: '1' }) })
  t.equal(plain.github.match(/npm ci/g).length, 2)
  t.same(lintWorkflow(plain.github), [])
  t.match(plain.gitlab, /- npm ci\n +- "true"/)
  t.notMatch(plain.github + plain.gitlab + plain.warnings, 'bats')
  const withShport = await printPipelines(t, { ...pinned, 'package.json': manifest({ bats: '1', shport: 'a/b' }) }, {})
  t.equal(withShport.github.match(/npm ci/g).length, 3)
  const stranger = await printPipelines(t, { ...pinned, 'package.json': manifest({ bats: '1', shport: '1' }) })
  t.notMatch(stranger.github, 'npm ci', 'the registry is never asked for shport')

  const { github: mixed } = await printPipelines(t, {
    'package.json': manifest({ unrelated: '1' }),
    'test/package.json': manifest({ 'bats-support': '1' }),
    'test/node_modules/bats-support/load.bash': '',
    'test/a.bats': batsFile('load node_modules/bats-support/load\nbats_load_library bats-file'),
  })
  t.same([...new Set(mixed.match(/run: .*npm .*/g))], ['run: (cd ./test && npm install)'])
  t.match(mixed, /recommends bats bats-file\n/)
})

const summaries = { github: 'step-summary.md', gitlab: 'shport-report/summary.md' }

for (const [name, summary] of Object.entries(summaries)) {
  t.test(`a rehearsal of the ${name} pipeline`, async t => {
    const project = makeProject(t, {
      '.git/HEAD': '',
      'shport.toml': 'on = "no-cat"\nbaseline = "skips.txt"\nisolation = "path"\n',
      'skips.txt': '',
      't/a.sh': checks('true'),
      't/b.sh':
        '#!/bin/sh\necho 1..1\nif command -v cat >/dev/null; then echo "ok 1 - reads"; else echo "ok 1 - reads # SKIP no cat"; fi\n',
    })
    const jobs = readJobs[name]((await project.shport(['ci', name, '--real', 'macos', '--install', 'true'])).stdout)
    const reportJob = jobs.pop()
    const { artifacts, runJob } = createService(t, project)

    const results = await Promise.all(jobs.map(runJob))
    t.same(results.map(({ exitCode }) => exitCode).sort(), [0, 0, 0, 1])
    t.ok(reportJob.runsAfterFailure)
    const red = await runJob(reportJob)
    t.equal(red.exitCode, 1, 'a new skip is red')
    t.match(red.read(summary), 'A skip that the baseline does not allow: `no-cat` (simulated): `t/b.sh`')
    t.match(red.read('shport-report/junit.xml'), '<failure type="gate"')
    if (name === 'github') t.match(red.stdout, /^::error file=t\/b\.sh,/m)

    project.write('t/b.sh', checks('true').replaceAll('check', 'reads'))
    t.equal((await runJob(jobs[results.findIndex(({ failed }) => failed)])).exitCode, 0)
    const green = await runJob(reportJob)
    t.equal(green.exitCode, 0, 'the mended suite is green')
    const { platforms, files } = JSON.parse(green.read('shport-report/report.json'))
    t.match(platforms, [
      { name: 'real-macos', simulated: false },
      { name: 'no-cat', simulated: true },
    ])
    t.same(
      files
        .flatMap(({ runs }) => Object.values(runs))
        .map(({ log }) => /^ok 1/m.test(green.read(`shport-report/${log}`))),
      [true, true, true, true],
    )
    t.match(green.read('shport-report/report.html'), /^<!doctype html>/i)

    artifacts.delete(jobs[0].upload.name)
    t.match(await runJob(reportJob), { exitCode: 2, stderr: /shard/i }, 'a lost shard is red')
  })
}
