// A workflow for GitHub Actions.
import { stringify } from 'yaml'
import { labelRunner, type Remote } from './columns.js'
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
import type { VirtualMachine } from './virtual-machines.js'

const debianRunners = /^ubuntu-/

export const github: Service = {
  defaultRunners: ['ubuntu-latest', 'macos-latest'],
  debianRunners,
  largestMatrix: 256,
  render,
}

const linuxRunner = 'ubuntu-latest'
const evenAfterFailure = '${{ !cancelled() }}'
const partPrefix = 'shport-part-'

const allowNamespaces = [
  "# Ubuntu's AppArmor refuses user namespaces, and without them a platform is simulated by PATH alone.",
  'sudo sysctl -e -w kernel.apparmor_restrict_unprivileged_userns=0',
]

function render(pipeline: Pipeline): string {
  const testJobs = {
    ...(pipeline.platforms.length > 0 && { platforms: describePlatformJob(pipeline) }),
    ...(pipeline.runners.length > 0 && { real: describeRunnerJob(pipeline) }),
    ...Object.fromEntries(pipeline.remotes.map(remote => [remote.id, describeRemoteJob(pipeline, remote)])),
  }
  const workflow = {
    name: 'shport',
    on: ['push', 'pull_request'],
    permissions: { contents: 'read' },
    jobs: { ...testJobs, report: describeReportJob(pipeline, Object.keys(testJobs)) },
  }
  const yaml = stringify(workflow, { lineWidth: 0, aliasDuplicateObjects: false })
  return `# Printed by "shport ci github". Save it as .github/workflows/shport.yml.\n${yaml}`
}

function describePlatformJob(pipeline: Pipeline): object {
  const packages = installPackages([...pipeline.packages, ...pipeline.frameworks], 'sudo ')
  return {
    'runs-on': linuxRunner,
    'strategy': { 'fail-fast': false, 'matrix': { platform: pipeline.platforms, shard: pipeline.shards } },
    'steps': [
      ...setUp(pipeline, installLibraries(pipeline)),
      { name: 'Prepare the platforms', run: [...packages, ...allowNamespaces].join('\n') },
      ...runAndUpload(runOnPlatform(pipeline), { MATRIX_PLATFORM: '${{ matrix.platform }}' }, '${{ matrix.platform }}'),
    ],
  }
}

function describeRunnerJob(pipeline: Pipeline): object {
  const runner = '${{ matrix.runner }}'
  const run = installPackages(pipeline.frameworks, 'sudo ').join('\n')
  return {
    'runs-on': runner,
    'strategy': { 'fail-fast': false, 'matrix': { runner: pipeline.runners, shard: pipeline.shards } },
    'steps': [
      ...setUp(pipeline, installLibraries(pipeline)),
      ...(run ? [{ name: 'Install the test frameworks', if: "startsWith(matrix.runner, 'ubuntu-')", run }] : []),
      ...runAndUpload(runOnRunner(pipeline), { MATRIX_RUNNER: runner }, labelRunner(runner)),
    ],
  }
}

function describeRemoteJob(pipeline: Pipeline, remote: Remote): object {
  // The runner has podman too, but a step that logs in to a registry or builds an image does so for Docker.
  const env: Record<string, string> = remote.by === 'image' ? { SHPORT_ENGINE: 'docker' } : {}
  const run = installPackages(pipeline.frameworks, 'sudo ').join('\n')
  return {
    'runs-on': linuxRunner,
    'strategy': { 'fail-fast': false, 'matrix': { shard: pipeline.shards } },
    'steps': [
      ...setUp(pipeline, installLibraries(pipeline)),
      ...(run ? [{ name: 'Install the test frameworks', run }] : []),
      ...(remote.machine ? [startMachine(remote.machine)] : []),
      ...runAndUpload(runOnRemote(pipeline, remote), env, remote.id),
    ],
  }
}

/** The machine outlives the step. shport copies the project there itself, so the action need not. */
function startMachine({ system, release, installer }: VirtualMachine): object {
  return {
    name: 'Start the virtual machine',
    uses: `vmactions/${system}-vm@v1`,
    with: { release, sync: 'no', prepare: `# Install what the suite needs here, as in: ${installer} bash\n` },
  }
}

function describeReportJob(pipeline: Pipeline, needs: string[]): object {
  return {
    needs,
    'if': evenAfterFailure,
    'runs-on': linuxRunner,
    'steps': [
      ...setUp(pipeline),
      {
        uses: 'actions/download-artifact@v7',
        with: { 'pattern': `${partPrefix}*`, 'path': partsFolder, 'merge-multiple': true },
      },
      {
        name: 'Merge, gate and publish',
        run: mergeGateAndPublish(pipeline, { markdown: '>>"$GITHUB_STEP_SUMMARY"', github: '' }),
      },
      upload('shport-report', reportFolder),
    ],
  }
}

/** The libraries come before shport, since "npm ci" removes whatever --install may put in node_modules. */
function setUp(pipeline: Pipeline, libraries: readonly string[] = []): object[] {
  return [
    {
      uses: 'actions/checkout@v6',
      with: { 'persist-credentials': false, ...(pipeline.submodules && { submodules: 'recursive' }) },
    },
    // Its cache would fail the step in a project that names npm and has no lock file.
    { uses: 'actions/setup-node@v6', with: { 'node-version': 22, 'package-manager-cache': false } },
    ...libraries.map(run => ({ name: "Install the tests' libraries", run })),
    { name: 'Install shport', run: installShport(pipeline) },
  ]
}

function runAndUpload(run: string, env: Record<string, string>, part: string): object[] {
  return [
    { name: 'Run the tests', env: { ...env, MATRIX_SHARD: '${{ matrix.shard }}' }, run },
    upload(`${partPrefix}${part}-\${{ matrix.shard }}`, partsFolder),
  ]
}

/** A log's path follows its test's, which may be in a hidden folder. A job that is run again replaces its artifact. */
function upload(name: string, path: string): object {
  return {
    if: evenAfterFailure,
    uses: 'actions/upload-artifact@v6',
    with: { name, path, 'include-hidden-files': true, 'overwrite': true },
  }
}
