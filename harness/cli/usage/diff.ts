// The flags and help of shport diff.
import type { Command } from 'commander'
import type { ChangeKind } from '../../../reports/diff.js'
import { addHelp, type HelpText } from './help.js'

const kinds: Record<ChangeKind, string> = {
  'new-failure': 'a case now fails, or passed and is now a known breakage; a file now has an error or times out',
  'new-skip': 'a case ran and is now skipped, alone or with its file',
  'vanished': 'a case, a file or a platform is no longer there; a renamed case counts',
  'won-back': 'a case did not pass, and now does',
}

const help: HelpText = {
  sections: { 'Kinds of finding': kinds },
  exitStatuses: {
    0: 'nothing got worse',
    1: 'a finding other than won-back, or a partial report',
    2: 'a wrong call, or a bad or filtered report',
  },
  examples: ['shport diff before.json .shport'],
  page: 'docs/ci.md',
}

export function addDiffCommand(program: Command): void {
  const command = program
    .command('diff')
    .summary('compare two reports case by case')
    .description(
      'Compare two reports case by case, never by totals. A new case counts only if it fails. ' +
        'Platforms are matched by name, but two reports of one column each are always compared.',
    )
    .argument('<old>', 'a report, or the folder of a run')
    .argument('<new>', 'the same')
    .option('--json', 'print JSON')
    .action(async (old: string, current: string, flags: { json?: boolean }) =>
      (await import('../commands/diff.js')).diffCommand(old, current, flags),
    )
  addHelp(command, help)
}
