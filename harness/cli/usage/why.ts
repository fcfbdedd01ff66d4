// The flags and help of shport why.
import type { Command } from 'commander'
import type { WhyFlags } from '../commands/why.js'
import { addHelp, type HelpText } from './help.js'
import {
  configFlag,
  cwdFlag,
  isolationFlag,
  onePlatformFlag,
  timeoutFlag,
  withFlag,
  withoutFlag,
} from './shared-flags.js'

const help: HelpText = {
  sections: {
    'Kinds of finding': {
      'difference': 'a part of the platform that causes the failure; there is one for each',
      'fails-on-host': "the platform is not the cause; the first failure that is the platform's own is still explained",
      'flaky': 'one experiment gave two results, so nothing is blamed',
      'unexplained': 'it fails with every part off, and not on the host',
      'skip': 'in a file that does not fail, a cause of a skip: the probe, and the part that makes it fail',
    },
  },
  exitStatuses: {
    0: 'the file passes there, and skips nothing',
    1: 'a finding',
    2: 'a wrong call, a bad config or an unavailable platform',
  },
  examples: ['shport why --on macos t/t0003-stamp.sh', "shport why --on macos --command 'make check'"],
  page: 'docs/diagnosing.md',
}

export function addWhyCommand(program: Command): void {
  const command = program
    .command('why')
    .summary('find why a file fails or skips')
    .description(
      'Find why a file fails or skips on a platform, by running it again with parts of the platform switched off. ' +
        'It lists its runs on standard error, and leaves the last report alone.',
    )
    .argument('[file]', 'one test file')
    .addOption(onePlatformFlag())
    .option('--command <command>', 'a shell command, in place of the file')
    .option('--json', 'print JSON')
    .addOption(cwdFlag())
    .addOption(timeoutFlag())
    .addOption(withFlag())
    .addOption(withoutFlag())
    .addOption(isolationFlag())
    .addOption(configFlag())
    .action(async (path: string | undefined, flags: WhyFlags) =>
      (await import('../commands/why.js')).whyCommand(path, flags),
    )
  addHelp(command, help)
}
