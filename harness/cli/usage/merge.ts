// The flags and help of shport merge.
import type { Command } from 'commander'
import { collectList } from './flag-values.js'
import { addHelp, type HelpText } from './help.js'

const refusals = [
  'a shard is missing or doubled, on any one platform',
  'shards split the files differently, having had other files or other --times',
  'two results for one file and platform differ; equal ones count once',
  'one name is real here and simulated there, or has other layers or forced prerequisites; use "shport run --as"',
  'a platform named by --expect is in no report',
  'a report was filtered',
]

const help: HelpText = {
  sections: { 'It refuses when': refusals },
  exitStatuses: { 0: 'merged, whatever the results', 2: 'a wrong call, a bad report, or a refusal' },
  examples: ['shport merge --expect host,no-perl,mac-mini one two mac >merged.json'],
  page: 'docs/ci.md',
}

export function addMergeCommand(program: Command): void {
  const command = program
    .command('merge')
    .summary('join the reports of shards and machines')
    .description(
      'Join the reports of shards and machines, and print the whole, which can be merged again. ' +
        "The host's column comes first, then real machines, then simulations; parts that all have the same " +
        'columns keep their order.',
    )
    .argument('<report...>', 'reports, or the folders of runs, in any order')
    .option(
      '--expect <platforms>',
      'refuse unless these platforms are there: nothing else can tell that all jobs of one were lost',
      collectList,
    )
    .action(async (paths: string[], flags: { expect?: string[] }) =>
      (await import('../commands/merge.js')).mergeCommand(paths, flags),
    )
  addHelp(command, help)
}
