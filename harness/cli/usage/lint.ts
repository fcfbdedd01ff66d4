// The flags and help of shport lint.
import { Option, type Command } from 'commander'
import type { LintFlags } from '../commands/lint.js'
import { addHelp, type HelpText } from './help.js'
import { configFlag, platformsFlag } from './shared-flags.js'

const help: HelpText = {
  sections: {
    'Comments that silence a finding': {
      '# shport-lint: ignore': 'on its line, or above it',
      '# shport-lint: ignore RULE,RULE': 'the same, for these rules only; a reason may follow',
      '# shport-lint: ignore-file RULE': 'in the whole file',
    },
  },
  exitStatuses: { 0: 'no finding', 1: 'a finding', 2: 'a wrong call or a bad config' },
  examples: ['shport lint --on macos,dash t/ scripts/', 'shport lint --format sarif . >lint.sarif'],
  page: 'docs/diagnosing.md',
}

export function addLintCommand(program: Command): void {
  const format = new Option('--format <name>', 'sarif is for code scanning, and github for annotations')
    .choices(['terminal', 'json', 'sarif', 'github'])
    .default('terminal')
  const command = program
    .command('lint')
    .summary('read scripts for what is not portable')
    .description(
      'Find what is not portable by reading shell scripts. It runs nothing, so a platform need not be available here.',
    )
    .argument('<path...>', 'files, or folders to search for *.sh, *.bash, *.bats and files whose #! line names a shell')
    .addOption(platformsFlag('macos,freebsd,solaris,posix'))
    .addOption(format)
    .addOption(new Option('--json', 'the same as --format json').conflicts('format'))
    .addOption(configFlag())
    .action(async (paths: string[], flags: LintFlags) =>
      (await import('../commands/lint.js')).lintCommand(paths, flags),
    )
  addHelp(command, help)
}
