// The flags and help of shport run.
import { Option, type Command } from 'commander'
import type { RunFlags } from '../commands/run.js'
import { collect, parseRetries } from './flag-values.js'
import { addHelp, type HelpText } from './help.js'
import {
  configFlag,
  cwdFlag,
  isolationFlag,
  jobsFlag,
  platformsFlag,
  timeoutFlag,
  withFlag,
  withoutFlag,
} from './shared-flags.js'

const help: HelpText = {
  sections: {
    'With --changed':
      'The working tree is compared with the merge base of HEAD and rev, which the first line of output names. ' +
      'Committed, staged, unstaged and untracked changes count, and ignored files do not, so HEAD means what is ' +
      "not yet committed. rev defaults to the first that exists of the branch's upstream, origin/HEAD, main, master, " +
      'origin/main and origin/master: on a branch that tracks its own remote copy, give main for the whole branch. ' +
      'A value that is no commit and names files is a path; if it is both, add a "/" for the folder.',
    'With --failed':
      'It repeats each file and platform that failed, had an error or timed out in the report in --out, and the ' +
      'flaky ones if --flaky fail was in force. A platform keeps its layers, its --as label, its forced ' +
      'prerequisites and isolation by PATH; no other flag is remembered. With --on, each file that broke anywhere ' +
      'runs on those platforms, and nothing is carried over.',
  },
  exitStatuses: {
    0: 'nothing failed; a skip is no failure unless --require or a baseline forbids it',
    1: 'a file failed, had an error or timed out, a real platform could not be used, or a gate tripped',
    2:
      'a wrong call, a bad config or an unavailable platform; for --changed, no repository, an unknown rev or ' +
      'too shallow a clone; for --failed, no report',
    130: 'interrupted; what had finished is in the report, which is marked partial',
  },
  examples: [
    'shport run --on host,no-perl,macos,busybox+no-zipinfo t/',
    'shport run --on host,image:debian:13,ssh:me@mini.local',
    "shport run --on host,macos --command 'make check'",
    'shport run --changed main --retries 2',
  ],
  page: 'docs/running.md',
}

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .summary('run test files on platforms')
    .description(
      'Run each test file on each platform, print a summary and write a report. ' +
        'A flag wins over the same key in shport.toml.',
    )
    .argument(
      '[path...]',
      'files, folders or globs (default: as shport.toml says, else t/, test/, tests/ and the like)',
    )
    .action(async (paths: string[], flags: RunFlags) => (await import('../commands/run.js')).runCommand(paths, flags))

  command
    .optionsGroup('What to run:')
    .option('--command <command>', 'run a shell command as one test, beside any paths; repeat it for more', collect)
    .option('--changed [rev]', 'only the files that your changes affect')
    .option('--failed', 'only what broke last time, on the same platforms; not with --changed')
    .option('--shard <i/n>', 'only this share of the files, as in 2/4')
    .option('--times <report>', "balance the shards, and order the files, by an earlier report's times")
    .option('--list', 'show the files with their kinds and working folders, and the scripts passed over; run nothing')

  command
    .optionsGroup('Platforms:')
    .addOption(platformsFlag('host'))
    .option(
      '--skip-unavailable',
      "leave out, with a warning, those of the config's platforms that this machine can't provide; " +
        'one in --on, an unknown name, or none left is still an error',
    )
    .addOption(withFlag())
    .addOption(withoutFlag())
    .addOption(isolationFlag())

  command
    .optionsGroup('How to run:')
    .addOption(jobsFlag())
    .option('--serial', 'run one file at a time, for a suite whose files share a folder')
    .addOption(timeoutFlag())
    .option(
      '--retries <n>',
      'run a file that breaks up to n more times; if it then passes, it is flaky (default: 0)',
      parseRetries,
    )
    .addOption(cwdFlag())
    .addOption(configFlag())

  command
    .optionsGroup('Gates:')
    .option('--require <name>', 'fail if this prerequisite is missing; repeat it, or use commas', collect)
    .option('--baseline <file>', 'fail on any skip that this file does not allow')
    .option('--update-baseline', "rewrite the baseline to allow this run's skips")
    .addOption(
      new Option('--flaky <result>', 'what a flaky file does to the run, by default warn').choices(['warn', 'fail']),
    )

  command
    .optionsGroup('Output:')
    .option(
      '--out <dir>',
      'folder for report.json, times.json and logs/ (default: .shport, which Git is told to ignore)',
    )
    .option('--as <label>', "name this machine's column in the report, in place of host")
    .option('--json', 'print the report as JSON, and progress on standard error')

  addHelp(command, help)
}
