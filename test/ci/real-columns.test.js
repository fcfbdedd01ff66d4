// Images, virtual machines and ssh hosts as columns of a pipeline.
import t from 'tap'
import { parse } from 'yaml'
import { quoteCommand } from '../../dist/base/shell-quote.js'
import { github } from '../../dist/harness/ci/github.js'
import { gitlab } from '../../dist/harness/ci/gitlab.js'
import { warnOfNeeds } from '../../dist/harness/ci/needs.js'
import { planPipeline } from '../../dist/harness/ci/pipeline.js'
import { findSystemProgram } from '../../dist/harness/host/programs.js'
import { needs } from '../support/needs.js'
import { startPodman } from '../support/podman.js'
import { checks, makeProject } from '../support/project.js'
import { startSshd } from '../support/sshd.js'
import { lintWorkflow } from './actionlint.js'
import { createService, readJobs } from './rehearse.js'

const [podman, sshd] = await Promise.all([startPodman(t), startSshd(t)])
const { root } = makeProject(t, { '.git/HEAD': '' })
const platforms = {
  'old-bash': { image: 'bash:3.2', setup: ['apk add git'] },
  'older': { extends: ['old-bash'] },
  'mini': { ssh: ['me@mini.local'] },
}
const plan = (service, options) =>
  planPipeline([], { shards: 1, install: 'true', ...options }, service, { from: root, root, settings: { platforms } })
const planJobs = (service, options) => parse(service.render(plan(service, options)))

t.test('each gets a job, with a name that the service takes', async t => {
  const pinned = `image:ghcr.io/a/${'b'.repeat(40)}@sha256:${'0'.repeat(64)}`
  const options = {
    on: ['image:a/b:1,image:a:b-1', 'older', 'mini', pinned],
    real: ['image:a/b:1,vm:freebsd@15.0,vm:omnios'],
  }
  const workflow = github.render(plan(github, options))
  const { jobs } = parse(workflow)
  const { report, ...others } = jobs
  t.strictSame(lintWorkflow(workflow), [])
  t.strictSame(report.needs, Object.keys(others))
  t.match(report.needs, [
    /^on-image-a-b-1$/,
    /^on-image-a-b-1-2$/,
    /^on-older$/,
    /^on-mini$/,
    /^on-image-ghcr[\w-]{1,80}$/,
    /^on-real-freebsd-15-0$/,
    /^on-real-omnios$/,
  ])
  t.match(workflow, `image:a/b:1,image:a:b-1,older,mini,${pinned},real-freebsd@15.0,real-omnios`)
  const findAction = id => jobs[id].steps.find(({ uses }) => uses?.startsWith('vmactions/'))
  t.has(findAction('on-real-freebsd-15-0'), { uses: 'vmactions/freebsd-vm@v1', with: { release: '15.0', sync: 'no' } })
  t.strictSame(Object.keys(findAction('on-real-omnios').with), ['sync', 'prepare'])
})

t.test('on GitLab, only an image gets Docker', async t => {
  const jobs = planJobs(gitlab, { on: ['host', 'older', 'mini'] })
  t.strictSame(
    Object.keys(jobs).filter(name => jobs[name].services),
    ['shport-on-older'],
  )
})

t.test("a system's plain name stays a runner's label", async t => {
  const options = { on: ['host'], real: ['freebsd'] }
  t.strictSame(planJobs(github, options).jobs.real.strategy.matrix.runner, ['freebsd'])
  t.match(warnOfNeeds(plan(github, options), [], github), [/say vm:freebsd/])
  t.strictSame(warnOfNeeds(plan(gitlab, options), [], gitlab), [])
})

t.test('keys and programs are asked for', async t => {
  const pipeline = plan(github, { on: ['older', 'image:alpine', 'mini'], real: ['vm:netbsd'] })
  const [program, ...others] = warnOfNeeds(pipeline, ['bats'], github)
  t.match(program, 'need bash, and no job installs it on image:alpine, mini, real-netbsd.')
  t.strictSame(
    others.map(warning => warning.split('. ')[0]),
    ['No job can log in to mini'],
  )
})

t.test('an image that only this machine has gets a warning', async t => {
  const on = ['image:localhost/a', 'image:localhost:5000/b', 'image:example.org/localhost/c', 'older']
  t.strictSame(
    warnOfNeeds(plan(github, { on }), [], github).map(warning => warning.split(',')[0]),
    ['No job can pull localhost/a', 'No job can pull localhost:5000/b'],
  )
})

t.test('the job installs the frameworks, for shport to lend', async t => {
  const options = { on: ['image:alpine'], real: false, shards: 1, install: 'true' }
  for (const service of [github, gitlab]) {
    const pipeline = planPipeline([], options, service, { from: root, root, settings: {} }, ['shunit2'])
    t.match(service.render(pipeline), /recommends .*shunit2\n/)
    t.strictSame(warnOfNeeds(pipeline, ['shunit2'], service), [])
  }
})

t.test('what could not work is refused', async t => {
  for (const [options, cause] of [
    [{ real: ['vm:frebsd'] }, /Did you mean "vm:freebsd"/],
    [{ real: ['vm:freebsd@${{x}}'] }, /no virtual machine/],
    [{ real: ['vm:freebsd,freebsd'] }, /Two columns would be called "real-freebsd"/],
    [{ real: ['freebsd@14'] }, /say vm:freebsd@14/],
    [{ real: ['alpine:3.22'] }, /say image:alpine:3.22/],
    [{ on: ['vm:freebsd'] }, /to --real/],
    [{ on: ['image:${{x}}'] }, /can't have the real platform/],
    [{ on: ['image:alpine+macos'] }, /macos/],
  ])
    t.throws(() => plan(github, options), cause)
  t.throws(() => plan(gitlab, { real: ['vm:freebsd'] }), /can't start a virtual machine/)
})

// podman stands in for the service's Docker, and a login on this machine for the virtual one.
const rehearsals = {
  github: { real: 'vm:freebsd', column: 'real-freebsd' },
  gitlab: { real: 'ssh:far', column: 'ssh:far' },
}

const skip = podman.skip || sshd.skip || needs('git').skip

t.jobs = 2

for (const [name, { real, column }] of Object.entries(rehearsals)) {
  t.test(`a rehearsal of the ${name} pipeline`, { skip }, async t => {
    const project = makeProject(t, {
      't/in-image.sh': checks('test "$(readlink /bin/sh)" = busybox'),
      't/logged-in.sh': checks(`test -d "${sshd.home}" && test -n "$SSH_CONNECTION"`),
    })
    await project.start(['git', 'init', '-q'])
    const image = `image:${podman.image}:latest`
    const printed = await project.shport(['ci', name, '--on', image, '--real', real, '--shards=1', '--install=true'])
    const jobs = readJobs[name](printed.stdout)
    const reportJob = jobs.pop()
    const ssh = quoteCommand([findSystemProgram('ssh'), '-F', sshd.config])
    const { artifacts, runJob } = createService(t, project, {
      programs: { ssh: `#!/bin/sh\nexec ${ssh} "$@"\n` },
      overrides: podman.env,
    })

    await Promise.all(jobs.map(runJob))
    if (name === 'github') t.notMatch([...artifacts.keys()].join(''), /[:/]/, "an artifact's name is plain")
    const merged = await runJob(reportJob)
    t.equal(merged.exitCode, 1, merged.stderr)
    const { platforms, files } = JSON.parse(merged.read('shport-report/report.json'))
    t.strictSame(
      platforms.map(({ name, simulated }) => [name, simulated]).sort(),
      [image, column].map(name => [name, false]),
    )
    t.strictSame(
      files.map(({ runs }) => [runs[image].status, runs[column].status]),
      [
        ['pass', 'fail'],
        ['fail', 'pass'],
      ],
      'each file passes only in its own place',
    )
    for (const { log } of files.flatMap(({ runs }) => Object.values(runs)))
      t.match(merged.read(`shport-report/${log}`), 'ok 1', log)

    artifacts.delete(jobs[0].upload.name)
    t.match(await runJob(reportJob), { exitCode: 2, stderr: image }, 'a lost column is red')
  })
}
