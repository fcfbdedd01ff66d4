// The flags and help of shport platforms.
import type { Command } from 'commander'
import type { PlatformsFlags } from '../commands/platforms.js'
import { addHelp, type HelpText } from './help.js'
import { configFlag, isolationFlag } from './shared-flags.js'

const help: HelpText = {
  sections: {
    'Layers, which stack with "+"': {
      'host': 'this machine, unchanged',
      'real': 'image:NAME, by podman or docker, and ssh:HOST; these come first',
      'systems': 'macos, macos@VERSION, freebsd, openbsd, netbsd, illumos, solaris, alpine, posix',
      'tools': 'gnu, uutils, busybox, homebrew, polyfills',
      'one tool': 'no-TOOL, such as no-perl, and with-TOOL',
      'shells': 'dash, bash, ksh, mksh, zsh, yash, posh',
    },
  },
  exitStatuses: { 0: 'fine', 2: 'a wrong call, a bad config, or the named platform is unavailable' },
  examples: ['shport platforms', 'shport platforms macos+polyfills', 'shport platforms image:debian:13'],
  page: 'docs/platforms.md',
}

export function addPlatformsCommand(program: Command): void {
  const command = program
    .command('platforms')
    .summary('list the platforms, or describe one')
    .description('List the platforms, and what to install for those that are not available.')
    .argument('[platform]', 'show what this one changes, and how it would be enforced here')
    .option('--json', 'print JSON')
    .addOption(isolationFlag())
    .addOption(configFlag())
    .action(async (name: string | undefined, flags: PlatformsFlags) =>
      (await import('../commands/platforms.js')).platformsCommand(name, flags),
    )
  addHelp(command, help)
}
