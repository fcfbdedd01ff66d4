// The flags and help of shport ci.
import { Argument, type Command } from 'commander'
import type { PipelineOptions } from '../../ci/pipeline.js'
import type { ServiceName } from '../commands/ci.js'
import { collect } from './flag-values.js'
import { addHelp, type HelpText } from './help.js'
import { configFlag, platformsFlag } from './shared-flags.js'

const services: ServiceName[] = ['github', 'gitlab']

const help: HelpText = {
  sections: {
    'What --real takes': [
      "RUNNER: a machine by GitHub's label or GitLab's tag, as the column real-RUNNER",
      'vm:freebsd, vm:openbsd, vm:netbsd, vm:omnios: on GitHub, a virtual machine, as the column real-freebsd; ' +
        'vm:freebsd@14.3 chooses the release',
      'image:NAME, ssh:HOST: the same column as with --on; for ssh, you give the job its keys',
    ],
    'Without --install, the first that applies': [
      'a package.json that names shport by a Git address, a URL or a path in the repository: ' +
        '"npm ci", or with no lock file "npm install"',
      'vendor/shport-VERSION.tgz, or that file without the folder: "npm install --global" on the newest',
      "with neither at the project's root or the repository's top, a step that says so and fails; " +
        'this command gives the same warning at once',
    ],
  },
  exitStatuses: { 0: 'printed, perhaps with warnings of what is left to you', 2: 'a wrong call or a bad config' },
  examples: [
    'shport ci github --on host,busybox,macos --shards 4 >.github/workflows/shport.yml',
    'shport ci github --real macos-latest,vm:freebsd,image:alpine:3.23 >.github/workflows/shport.yml',
    'shport ci gitlab >.gitlab-ci.yml',
  ],
  page: 'docs/ci.md',
}

export function addCiCommand(program: Command): void {
  const command = program
    .command('ci')
    .summary('print a pipeline for GitHub or GitLab')
    .description(
      "Print a pipeline that runs platforms × shards on the service's Linux machines, and the same on each real " +
        'machine or image, and then merges, gates and publishes the report.',
    )
    .addArgument(new Argument('<service>', 'the CI service').choices(services))
    .argument('[path...]', 'what to run (default: as for "shport run")')
    .addOption(platformsFlag('host,no-perl,macos'))
    .option(
      '--real <machines>',
      'runners, virtual machines and images, each as a real column ' +
        '(default: ubuntu-latest,macos-latest on GitHub, and none on GitLab)',
      collectRunners,
    )
    .option('--no-real', 'use no such machine')
    .option('--shards <n>', 'jobs for each platform and each machine', Number, 2)
    .option('--baseline <file>', 'fail on any skip that this file does not allow (default: as shport.toml says)')
    .option('--install <command>', 'a shell command that puts shport on PATH')
    .addOption(configFlag())
    .action(async (service: ServiceName, paths: string[], flags: PipelineOptions) =>
      (await import('../commands/ci.js')).ciCommand(service, paths, flags),
    )
  addHelp(command, help)
}

function collectRunners(value: string, earlier: string[] | false | undefined): string[] {
  return collect(value, earlier || [])
}
