// The help of shport init.
import type { Command } from 'commander'
import { addHelp, type HelpText } from './help.js'

const help: HelpText = {
  exitStatuses: {
    0: 'fine',
    2: "a wrong call, a file can't be written, or the first test would hide others from your shport.toml",
  },
  examples: ['shport init && shport run'],
  page: 'docs/writing-tests.md',
}

export function addInitCommand(program: Command): void {
  const command = program
    .command('init')
    .summary('start a suite in this folder')
    .description(
      'Add shport.toml, a first test and a copy of the test library to this folder. It overwrites nothing: ' +
        'to update the copy, delete shport-lib.sh and run it again. The tests that are already here still run.',
    )
    .action(async () => (await import('../commands/init.js')).initCommand())
  addHelp(command, help)
}
