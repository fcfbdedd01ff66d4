// The import command and its flags.
import type { Command } from 'commander'
import type { ImportFlags } from './import.js'

const inputs = 'logs of TAP, prove, make or Automake, JUnit XML, folders or archives of them, or "-" for standard input'

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .description('print a report made from results that were saved on another machine')
    .argument('<file...>', inputs)
    .requiredOption('--as <name>', "the name of that machine's column")
    .option('--prefix <dir>', "the folder of the tests, from the project's root, where the logs leave it out")
    .option('--file <path>', 'the test file that a single log is of')
    .option('--on <platform>', "the platform to take, where shport's own JUnit has several")
    .option('--encoding <name>', 'the code page of the logs (default: detected)')
    .option('--config <file>', 'the config (default: the nearest shport.toml)')
    .addHelpText('after', '\nExample:\n  shport import --as solaris-11 t/test-results >solaris.json')
    .action(async (paths: string[], flags: ImportFlags) => (await import('./import.js')).importCommand(paths, flags))
}
