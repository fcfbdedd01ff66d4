// The command that prints a pipeline, and its flags.
import { Argument, type Command } from 'commander'
import type { PipelineOptions } from '../ci/pipeline.js'
import type { ServiceName } from './ci.js'
import { collect } from './flag-values.js'

export function addCiCommand(program: Command): void {
  program
    .command('ci')
    .description('print a pipeline that runs platforms × shards, and then merges, gates and publishes the report')
    .addArgument(new Argument('<service>').choices(['github', 'gitlab'] satisfies ServiceName[]))
    .argument('[path...]', 'what to run (default: as for "shport run")')
    .option(
      '--on <platforms>',
      'platforms to run on Linux (default: as shport.toml says, else host,no-perl,macos)',
      collect,
    )
    .option(
      '--real <runners>',
      "real machines, by GitHub's label or GitLab's tag (default: ubuntu-latest,macos-latest on GitHub)",
      collectRunners,
    )
    .option('--no-real', 'use no such machine')
    .option('--shards <n>', 'jobs for each platform and each machine', Number, 2)
    .option('--baseline <file>', 'fail on any skip that this file does not allow (default: as shport.toml says)')
    .option('--install <command>', 'a shell command that puts shport on PATH (default: by package.json or a tarball)')
    .option('--config <file>', 'the config (default: the nearest shport.toml)')
    .addHelpText(
      'after',
      '\nExample:\n  shport ci github --on host,busybox,macos --shards 4 >.github/workflows/shport.yml',
    )
    .action(async (service: ServiceName, paths: string[], flags: PipelineOptions) =>
      (await import('./ci.js')).ciCommand(service, paths, flags),
    )
}

function collectRunners(value: string, earlier: string[] | false | undefined): string[] {
  return collect(value, earlier || [])
}
