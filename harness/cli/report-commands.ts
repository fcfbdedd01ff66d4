// The commands that work on reports, and their flags.
import { Option, type Command } from 'commander'
import { formats } from '../../reports/formats/formats.js'
import { questionNames } from '../../reports/questions.js'
import type { ReportFlags } from './report.js'

export function addReportCommands(program: Command): void {
  program.command('report')
    .description('print a report in any format, ask it a question, or gate on it')
    .argument('<report>')
    .addOption(new Option('--format <name>', 'the format').choices(Object.keys(formats)).default('terminal'))
    .addOption(new Option('--only <question>', 'keep only such cases and files').choices(questionNames))
    .action(async (path: string, flags: ReportFlags) => (await import('./report.js')).reportCommand(path, flags))
}
