// The commands that work on reports, and their flags.
import { Option, type Command } from 'commander'
import { formats } from '../../reports/formats/formats.js'
import { questionNames } from '../../reports/questions.js'
import { collect, collectList } from './flag-values.js'
import type { ReportFlags } from './report.js'

export function addReportCommands(program: Command): void {
  program
    .command('report')
    .description('print a report in any format, ask it a question, or gate on it')
    .argument('[report]', 'a report, the folder of a run, or - for standard input (default: the last run)')
    .addOption(new Option('--format <name>', 'the format').choices(Object.keys(formats)).default('terminal'))
    .addOption(new Option('--json', 'the same as --format json').conflicts('format'))
    .addOption(new Option('--only <question>', 'keep only such cases and files').choices(questionNames))
    .option('--on <platforms>', 'keep only these platforms', collectList)
    .option('--file <pattern>', 'keep only this file, this folder, or the paths that match a pattern with *', collect)
    .option('--prereq <name>', 'keep only what is skipped for this prerequisite', collectList)
    .addOption(
      new Option('--prereqs', 'show what each prerequisite costs on each platform, and which are never true').conflicts(
        ['only', 'format'],
      ),
    )
    .option('--check', 'exit 1 if anything failed, a gate tripped or the report is partial, whatever the filters show')
    .option('--baseline <file>', 'the same, and fail on any skip that the file does not allow')
    .option('--require <prereq>', 'the same, and fail where this prerequisite is missing', collect)
    .addOption(new Option('--flaky <choice>', 'the same, and say whether a flaky run fails').choices(['warn', 'fail']))
    .option('--update-baseline', "rewrite the baseline to allow this report's skips")
    .option('--config <file>', 'the config (default: the nearest shport.toml)')
    .addHelpText(
      'after',
      '\nExamples:\n  shport report --only never-run\n  shport report merged.json --format html >report.html',
    )
    .action(async (path: string | undefined, flags: ReportFlags) =>
      (await import('./report.js')).reportCommand(path, flags),
    )

  program
    .command('merge')
    .description('join the reports of shards and machines, and print the whole')
    .argument('<report...>', 'reports, or the folders of runs, in any order')
    .option('--expect <platforms>', 'refuse unless these platforms are there', collectList)
    .action(async (paths: string[], flags: { expect?: string[] }) =>
      (await import('./merge.js')).mergeCommand(paths, flags),
    )

  program
    .command('diff')
    .description(
      'compare two reports case by case; exit 1 on a new failure, a new skip, a vanished case or a partial report',
    )
    .argument('<old>', 'a report, or the folder of a run')
    .argument('<new>', 'the same')
    .option('--json', 'print JSON')
    .action(async (old: string, current: string, flags: { json?: boolean }) =>
      (await import('./diff.js')).diffCommand(old, current, flags),
    )
}
