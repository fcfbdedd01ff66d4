// The flags and help of shport prereqs.
import type { Command } from 'commander'
import type { PrereqsFlags } from '../commands/prereqs.js'
import { collect } from './flag-values.js'
import { addHelp, type HelpText } from './help.js'
import { configFlag, isolationFlag, platformsFlag, withFlag, withoutFlag } from './shared-flags.js'

const help: HelpText = {
  sections: {
    'Without --program':
      'Of the programs that have different copies in the folders that the platforms add to PATH, shport takes the ' +
      'one whose version differs. git-shell counts as part of git, and programs with the same versions throughout ' +
      'count as the one with the shortest name. Among several, a range that you ask for decides. If that leaves a ' +
      'choice, or there are more than eight candidates, it warns and shows no ranges. You also need --program for a ' +
      'single platform, and where a variable selects the release.',
    'With --has, --commands or --options':
      'The catalogue is not probed. The program is asked in an empty folder, which is also HOME. Git is asked there, ' +
      'in a new repository, by --list-cmds=main or else "help -a", and for a command by -h and ' +
      '--git-completion-helper-all or else --git-completion-helper. Any other is asked by --help and ' +
      '"COMMAND --help": options come from synopses and lines that start with "-", and commands from synopses and ' +
      'lists under a heading with "commands".',
  },
  exitStatuses: { 0: 'whatever the answers', 2: 'a wrong call, a bad config or an unavailable platform' },
  examples: [
    "shport prereqs --on host,busybox DATE_D 'git>=2.48'",
    "shport prereqs --on git-2.30,git-2.31,host --has 'fetch --atomic'",
  ],
  page: 'docs/writing-tests.md',
}

export function addPrereqsCommand(program: Command): void {
  const command = program
    .command('prereqs')
    .summary('probe prerequisites on platforms')
    .description(
      'Probe prerequisites on platforms. Where those point at several releases of one program, also show ' +
        'which version each prerequisite needs.',
    )
    .argument('[name...]', "names, or ranges such as 'git>=2.48' (default: the catalogue, and the config's own)")
    .addOption(platformsFlag('host'))
    .option('--program <name>', 'the program whose releases to compare (default: detected)')
    .option(
      '--has <words>',
      "show which releases have a command or an option, as in 'stash push --staged' or '--no-advice'; " +
        'repeat it for more',
      collect,
    )
    .option('--commands [command]', "list the program's commands by release, or those of one command")
    .option('--options [command]', 'list its options likewise, without --no-x where there is --x')
    .option('--json', 'print JSON')
    .addOption(withFlag())
    .addOption(withoutFlag())
    .addOption(isolationFlag())
    .addOption(configFlag())
    .action(async (names: string[], flags: PrereqsFlags) =>
      (await import('../commands/prereqs.js')).prereqsCommand(names, flags),
    )
  addHelp(command, help)
}
