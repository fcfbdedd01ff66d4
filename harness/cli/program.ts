// The commands and their flags. Each command's code is loaded only when it runs.
import { Command, Option } from 'commander'
import { readVersion } from '../host/package-files.js'
import type { PlatformOptions } from '../platform/prepare.js'
import { addAuditCommand } from './audit-flags.js'
import { addCiCommand } from './ci-flags.js'
import { collect, parseJobs, parseRetries, parseSeconds } from './flag-values.js'
import { addLintCommand } from './lint-flags.js'
import { addImportCommand } from './import-flags.js'
import type { PrereqsFlags } from './prereqs.js'
import { addReportCommands } from './report-flags.js'
import type { RunFlags } from './run.js'
import { addWhyCommand } from './why-flags.js'

export function createProgram(): Command {
  const program = new Command('shport')
    .description(
      'Run a shell test suite as if on other platforms, and record which cases pass, fail or skip on each, and why.',
    )
    .version(readVersion())
    .exitOverride()
    .enablePositionalOptions()
    .configureOutput({
      outputError: (text, write) =>
        write(
          `shport: ${text
            .trimEnd()
            .replace(/^error: |\.$/g, '')
            .replaceAll('\n', ' ')}. See "shport --help".\n`,
        ),
    })
    .addHelpText(
      'after',
      '\nExit status: 0 fine; 1 a failure or a tripped gate; 2 a wrong call, bad input\nor an unavailable platform; 130 interrupted.',
    )

  const run = program
    .command('run')
    .description('run test files on platforms, and write a report')
    .argument('[path...]', 'files, folders or globs (default: as shport.toml says, else t/, test/, tests/ and suites/)')
    .option('--command <command>', "run a shell command as one test, as in --command 'make check'", collect)
    .addOption(platformsOption())
    .option('--skip-unavailable', "leave out, with a warning, those of the config's platforms that are not available")
    .option('-j, --jobs <n>', 'files to run at once (default: one for each processor)', parseJobs)
    .option('--out <dir>', 'folder for report.json and the logs (default: .shport)')
    .addOption(timeoutOption())
    .option('--require <name>', 'fail if this prerequisite is missing', collect)
    .option('--baseline <file>', 'fail on any skip that this file does not allow')
    .option('--update-baseline', "rewrite the baseline to allow this run's skips")
    .option(
      '--changed [rev]',
      'run only the files that changes since the merge base affect (default: the upstream, else origin/HEAD, main or master)',
    )
    .option('--failed', 'run only what failed last time, on the same platforms')
    .option(
      '--retries <n>',
      'run a file that fails up to n more times, and call it flaky if it then passes',
      parseRetries,
    )
    .addOption(
      new Option('--flaky <result>', 'what a flaky file does to the run (default: warn)').choices(['warn', 'fail']),
    )
    .option('--shard <i/n>', 'run only this share of the files, as in 2/4')
    .option('--times <report>', "balance the shards, and order the files, by an earlier report's times")
    .option('--as <label>', "name this machine's column in the report")
    .option('--cwd <dir>', 'working folder of the files, or "file" for each one\'s own (default: detected)')
    .option('--serial', 'run one file at a time, for a suite whose files share a folder')
    .option('--list', 'show the files with their kinds and working folders, and those passed over; run nothing')
    .option('--json', 'print the report as JSON, and progress on standard error')
    .addHelpText('after', '\nExample:\n  shport run --on host,no-perl,macos,busybox+no-zipinfo t/')
    .action(async (paths: string[], flags: RunFlags) => (await import('./run.js')).runCommand(paths, flags))

  const exec = program
    .command('exec')
    .description('run one command on a platform; its streams and exit status pass through')
    .requiredOption('--on <platform>', 'the platform')
    .argument('<command>')
    .argument('[arg...]')
    .passThroughOptions()
    .addHelpText('after', "\nExample:\n  shport exec --on no-perl -- sh -c 'command -v perl'")
    .action(async (command: string, args: string[], flags: PlatformOptions & { on: string }) =>
      (await import('./exec.js')).execCommand([command, ...args], flags),
    )

  const platforms = program
    .command('platforms')
    .description('list the platforms that are available here, or show what one changes')
    .argument('[platform]')
    .option('--json', 'print JSON')
    .action(async (name: string | undefined, flags: PlatformOptions & { json?: boolean }) =>
      (await import('./platforms.js')).platformsCommand(name, flags),
    )

  const prereqs = program
    .command('prereqs')
    .description('probe prerequisites on platforms')
    .argument('[name...]', "names, or ranges such as 'git>=2.48' (default: the whole catalogue)")
    .addOption(platformsOption())
    .option(
      '--program <name>',
      'the program whose releases the platforms point at (default: the one whose version differs)',
    )
    .option('--has <words>', "show which releases have a command or an option, as in 'fetch --atomic'", collect)
    .option('--commands [command]', "list the program's commands by release, or those of one command")
    .option('--options [command]', "list the program's options by release, or those of one command")
    .option('--json', 'print JSON')
    .addHelpText('after', "\nExample:\n  shport prereqs --on git-2.30,git-2.31,host --has 'fetch --atomic'")
    .action(async (names: string[], flags: PrereqsFlags) => (await import('./prereqs.js')).prereqsCommand(names, flags))

  addReportCommands(program)
  addLintCommand(program)
  addImportCommand(program)
  addCiCommand(program)

  const why = addWhyCommand(program).addOption(timeoutOption())
  const audit = addAuditCommand(program).addOption(timeoutOption())

  program
    .command('init')
    .description('add a config, a first test and a copy of the test library to this folder')
    .action(async () => (await import('./init.js')).initCommand())

  for (const command of [run, exec, prereqs, why]) {
    command
      .option('--with <name>', 'force a prerequisite on', collect)
      .option('--without <name>', 'force a prerequisite off', collect)
  }
  for (const command of [run, exec, platforms, prereqs, why, audit]) {
    command
      .addOption(
        new Option('--isolation <how>', 'enforce platforms by a mount namespace, or by PATH alone (default: auto)')
          .choices(['auto', 'namespace', 'path'])
          .env('SHPORT_ISOLATION'),
      )
      .option('--config <file>', 'the config (default: the nearest shport.toml)')
  }
  return program
}

function platformsOption(): Option {
  return new Option(
    '--on <platforms>',
    'platforms, with "," between them and "+" between layers (default: host)',
  ).argParser(collect)
}

function timeoutOption(): Option {
  return new Option('--timeout <seconds>', 'time limit for each file, or 0 for none (default: 900)').argParser(
    parseSeconds,
  )
}
