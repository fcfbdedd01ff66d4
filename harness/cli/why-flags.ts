// The flags of shport why.
import type { Command } from 'commander'
import type { WhyFlags } from './why.js'

export function addWhyCommand(program: Command): Command {
  return program
    .command('why')
    .description(
      'find out, by running it again with parts switched off, why a file fails or skips on a platform; exit 1 on a finding',
    )
    .requiredOption('--on <platform>', 'the platform')
    .argument('[file]', 'one test file')
    .option('--command <command>', 'a shell command, in place of the file')
    .option('--cwd <dir>', 'working folder of the file, or "file" for its own (default: detected)')
    .option('--json', 'print JSON')
    .addHelpText('after', '\nExample:\n  shport why --on macos t/t0003-stamp.sh')
    .action(async (path: string | undefined, flags: WhyFlags) => (await import('./why.js')).whyCommand(path, flags))
}
