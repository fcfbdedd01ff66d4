// The lint command's flags.
import { Option, type Command } from 'commander'
import { collect } from './flag-values.js'
import type { LintFlags } from './lint.js'

export function addLintCommand(program: Command): void {
  program
    .command('lint')
    .description('find what is not portable by reading shell scripts; exit 1 on a finding')
    .argument('<path...>', 'files, or folders to search for shell scripts')
    .option(
      '--on <platforms>',
      'platforms, with "," between them and "+" between layers (default: as shport.toml says, else macos,freebsd,solaris,posix)',
      collect,
    )
    .addOption(
      new Option('--format <name>', 'the format').choices(['terminal', 'json', 'sarif', 'github']).default('terminal'),
    )
    .addOption(new Option('--json', 'the same as --format json').conflicts('format'))
    .option('--config <file>', 'the config (default: the nearest shport.toml)')
    .addHelpText(
      'after',
      '\nTo silence a finding, put "# shport-lint: ignore RULE" on its line or above it.\n\nExample:\n  shport lint --on macos,dash t/ scripts/',
    )
    .action(async (paths: string[], flags: LintFlags) => (await import('./lint.js')).lintCommand(paths, flags))
}
