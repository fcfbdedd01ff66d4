// The flags and help of shport import.
import type { Command } from 'commander'
import type { ImportFlags } from '../commands/import.js'
import { addHelp, type HelpText } from './help.js'
import { configFlag } from './shared-flags.js'

const inputs = 'logs of TAP, prove, make or Automake, JUnit XML, folders or archives of them, or - for standard input'

const help: HelpText = {
  exitStatuses: { 0: 'imported, even if tests failed', 2: 'a wrong call or bad input' },
  examples: [
    'shport import --as solaris-11 t/test-results >solaris.json',
    'shport import --as aix --file t/dates.t - <dates.log >aix.json',
  ],
  page: 'docs/import.md',
}

export function addImportCommand(program: Command): void {
  const command = program
    .command('import')
    .summary('make a report from saved logs')
    .description(
      'Print a report made from results that were saved on another machine. Run it in the project, so that it finds ' +
        "the test files; the config's require and flaky hold as for a run. " +
        'Warnings go to standard error and into the report.',
    )
    .argument('<file...>', inputs)
    .requiredOption('--as <name>', "the name of that machine's column, which is real and marked as imported (required)")
    .option('--prefix <dir>', "the folder of the tests, from the project's root, where the logs leave it out")
    .option('--file <path>', 'the test file that a single log is of; plain TAP on standard input needs it')
    .option('--on <platform>', "the platform to take, where shport's own JUnit has several; not a simulated one")
    .option('--encoding <name>', 'the code page of the logs, such as windows-1251 or shift_jis (default: detected)')
    .addOption(configFlag())
    .action(async (paths: string[], flags: ImportFlags) =>
      (await import('../commands/import.js')).importCommand(paths, flags),
    )
  addHelp(command, help)
}
