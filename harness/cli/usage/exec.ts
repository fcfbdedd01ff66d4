// The flags and help of shport exec.
import type { Command } from 'commander'
import type { ExecFlags } from '../commands/exec.js'
import { addHelp, type HelpText } from './help.js'
import { configFlag, isolationFlag, onePlatformFlag, withFlag, withoutFlag } from './shared-flags.js'

const help: HelpText = {
  exitStatuses: {
    '2': 'a wrong call, a bad config or an unavailable platform',
    '126': "the command can't start",
    '127': 'the platform lacks it',
    '128 + N': 'signal N ended it',
    'any': "the command's own, which may also be one of these",
  },
  examples: ['shport exec --on busybox -- sh', 'cd t && shport exec --on no-perl -- sh t1007-hash-object.sh -v -i'],
  page: 'docs/platforms.md',
}

export function addExecCommand(program: Command): void {
  const command = program
    .command('exec')
    .summary('run one command on a platform')
    .description(
      "Run one command on a platform, in Git's tree too, with the config's top-level env. Its streams and signals pass through. If it fails and " +
        'standard error is a terminal, the last differences that fired follow, with their portable forms. ' +
        'Nothing is added to a pipe or a file.',
    )
    .argument('<command>', 'the program')
    .argument('[arg...]', 'its arguments')
    .addOption(onePlatformFlag())
    .addOption(withFlag())
    .addOption(withoutFlag())
    .addOption(isolationFlag())
    .addOption(configFlag())
    .passThroughOptions()
    .action(async (name: string, args: string[], flags: ExecFlags) =>
      (await import('../commands/exec.js')).execCommand([name, ...args], flags),
    )
  addHelp(command, help)
}
