// The flags and help of shport report.
import { Option, type Command } from 'commander'
import { formats } from '../../../reports/formats/formats.js'
import { questionNames, type QuestionName } from '../../../reports/model.js'
import type { ReportFlags } from '../commands/report.js'
import { collect, collectList } from './flag-values.js'
import { addHelp, type HelpText } from './help.js'
import { configFlag } from './shared-flags.js'

const questions: Record<QuestionName, string> = {
  'failed': 'failed cases, and files that failed, had an error or timed out',
  'skipped': 'cases and files that are skipped somewhere',
  'differs': 'those whose status is not the same everywhere',
  'never-run': 'cases that ran on no platform, files that showed no case on any, and files that skip their rest on all',
}

const help: HelpText = {
  sections: {
    'What --only keeps': questions,
    'With a gate':
      'It exits as "shport run" would have. It applies these flags, the config\'s baseline, require and flaky, and ' +
      'the gates that the report was made under; only --flaky warn and another baseline replace what the report ' +
      'records. The verdict is of the whole report: filters narrow only what is printed.',
  },
  exitStatuses: {
    0: 'with no gate, whatever the results',
    1: 'with a gate: something failed, a gate tripped, or the report is partial',
    2: 'a wrong call, a bad report or config, or a filter that names what the report does not have',
  },
  examples: [
    'shport report --only never-run --format markdown',
    'shport report merged.json --format html >report.html',
    'shport report merged.json --baseline t/skips.txt',
  ],
  page: 'docs/reports.md',
}

export function addReportCommand(program: Command): void {
  const command = program
    .command('report')
    .summary('print a report, filter it, or gate on it')
    .description('Print a report in any format, ask it a question, or gate on it.')
    .argument('[report]', 'a report, the folder of a run, or - for standard input (default: the last run)')
    .action(async (path: string | undefined, flags: ReportFlags) =>
      (await import('../commands/report.js')).reportCommand(path, flags),
    )

  const prereqs = new Option(
    '--prereqs',
    'show what each prerequisite costs on each platform, and which are never true',
  )
  command
    .addOption(new Option('--format <name>', 'the format').choices(Object.keys(formats)).default('terminal'))
    .addOption(
      new Option('--json', 'the same as --format json; with --prereqs, that table as JSON').conflicts('format'),
    )
    .addOption(prereqs.conflicts(['only', 'format']))
    .addOption(configFlag())

  command
    .optionsGroup('Filters, which combine and work with every format:')
    .addOption(new Option('--only <question>', 'keep only such cases and files').choices(questionNames))
    .option('--on <platforms>', 'keep only these platforms; --only then asks about them alone', collectList)
    .option(
      '--file <pattern>',
      'keep only this file, this folder, or the paths that match a pattern with *; repeat it for more',
      collect,
    )
    .option('--prereq <name>', 'keep only what is skipped for this prerequisite, or for its negation', collectList)

  command
    .optionsGroup('Gates:')
    .option('--check', 'exit 1 unless the report is a success')
    .option('--baseline <file>', 'the same, and fail on any skip that the file does not allow')
    .option('--require <prereq>', 'the same, and fail where this prerequisite is missing', collect)
    .addOption(new Option('--flaky <choice>', 'the same, and say whether a flaky run fails').choices(['warn', 'fail']))
    .option('--update-baseline', "the same, after rewriting the baseline to allow this report's skips")

  addHelp(command, help)
}
