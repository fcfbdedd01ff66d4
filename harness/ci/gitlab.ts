// A pipeline for GitLab CI. It sets nothing outside its own jobs, so that a project can include it.
import { stringify } from 'yaml'
import type { Remote } from './columns.js'
import type { Pipeline, Service } from './pipeline.js'
import {
  installLibraries,
  installPackages,
  installShport,
  mergeGateAndPublish,
  partsFolder,
  reportFolder,
  runOnPlatform,
  runOnRemote,
  runOnRunner,
} from './scripts.js'

export const gitlab: Service = {
  defaultRunners: [],
  lacksMachines:
    "A pipeline for GitLab can't start a virtual machine: vm:SYSTEM is an action of GitHub's. " +
    'Give --real the tag of a runner on that system, or ssh:HOST for a machine that a job can reach.',
  largestMatrix: 200,
  render,
}

const image = 'node:22'

/** The two are pinned together: Debian 12's client speaks an API that Docker 29 no longer takes. */
const withDocker = {
  image: `${image}-bookworm`,
  services: ['docker:28-dind'],
  variables: {
    SHPORT_ENGINE: 'docker',
    DOCKER_HOST: 'tcp://docker:2376',
    DOCKER_TLS_CERTDIR: '/certs',
    DOCKER_TLS_VERIFY: '1',
    DOCKER_CERT_PATH: '/certs/client',
  },
}

function render(pipeline: Pipeline): string {
  const testJobs = {
    ...(pipeline.platforms.length > 0 && { 'shport-platforms': describePlatformJob(pipeline) }),
    ...(pipeline.runners.length > 0 && { 'shport-real': describeRunnerJob(pipeline) }),
    ...Object.fromEntries(pipeline.remotes.map(remote => [`shport-${remote.id}`, describeRemoteJob(pipeline, remote)])),
  }
  const jobs = { ...testJobs, 'shport-report': describeReportJob(pipeline, Object.keys(testJobs)) }
  if (pipeline.submodules) for (const job of Object.values(jobs)) checkOutSubmodules(job)
  // GitLab reads YAML 1.1, where more words are not text.
  const yaml = stringify(jobs, { lineWidth: 0, aliasDuplicateObjects: false, compat: 'yaml-1.1' })
  return `# Printed by "shport ci gitlab". Save it as .gitlab-ci.yml, or include it from there.\n${yaml}`
}

function checkOutSubmodules(job: { variables?: object }): void {
  job.variables = { ...job.variables, GIT_SUBMODULE_STRATEGY: 'recursive' }
}

function describePlatformJob(pipeline: Pipeline): object {
  const preparation = installPackages([...pipeline.packages, ...pipeline.frameworks], '')
  const axis = { MATRIX_PLATFORM: pipeline.platforms }
  return { image, ...describeShards(pipeline, axis, preparation, runOnPlatform(pipeline)) }
}

function describeRunnerJob(pipeline: Pipeline): object {
  return {
    tags: ['$MATRIX_RUNNER'],
    ...describeShards(pipeline, { MATRIX_RUNNER: pipeline.runners }, [], runOnRunner(pipeline)),
  }
}

function describeRemoteJob(pipeline: Pipeline, remote: Remote): object {
  const [machine, client] = remote.by === 'image' ? [withDocker, 'docker.io'] : [{ image }, 'openssh-client']
  const preparation = installPackages([client, ...pipeline.frameworks], '')
  return { ...machine, ...describeShards(pipeline, {}, preparation, runOnRemote(pipeline, remote)) }
}

function describeShards(
  pipeline: Pipeline,
  axis: Record<string, string[]>,
  preparation: string[],
  run: string,
): object {
  return {
    stage: 'test',
    parallel: { matrix: [{ ...axis, MATRIX_SHARD: pipeline.shards.map(String) }] },
    before_script: [...preparation, ...installLibraries(pipeline), installShport(pipeline)],
    script: [run],
    artifacts: { when: 'always', paths: [`${partsFolder}/`], expire_in: '1 week' },
  }
}

/** It waits by its stage, since "needs" takes only 50 jobs. */
function describeReportJob(pipeline: Pipeline, dependencies: string[]): object {
  return {
    image,
    stage: '.post',
    when: 'always',
    dependencies,
    before_script: [installShport(pipeline)],
    script: [mergeGateAndPublish(pipeline, { markdown: `>${reportFolder}/summary.md` })],
    artifacts: {
      when: 'always',
      expose_as: 'shport report',
      paths: [`${reportFolder}/`],
      reports: { junit: `${reportFolder}/junit.xml` },
    },
  }
}
