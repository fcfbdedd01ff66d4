// The flags of shport why.
import type { Command } from 'commander'
import type { WhyFlags } from './why.js'

export function addWhyCommand(program: Command): Command {
  return program.command('why')
    .description('find out, by running it again with parts switched off, why a file fails or skips on a platform')
    .requiredOption('--on <platform>', 'the platform')
    .argument('<file>')
    .option('--cwd <dir>', 'working folder of the file, or "file" for its own (default: detected)')
    .option('--json', 'print JSON')
    .action(async (path: string, flags: WhyFlags) => (await import('./why.js')).whyCommand(path, flags))
}
