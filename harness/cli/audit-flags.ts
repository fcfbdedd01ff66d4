// The audit command and its flags.
import type { Command } from 'commander'
import type { AuditFlags } from './audit.js'
import { collect, parseJobs } from './flag-values.js'

export function addAuditCommand(program: Command): Command {
  return program
    .command('audit')
    .description("trace a tool's calls, and check the prerequisites that guard them; exit 1 on a finding")
    .argument('[path...]', 'files, folders or globs (default: as for run)')
    .requiredOption('--tool <name>', 'the program, such as perl')
    .option('--prereq <name>', 'a prerequisite that stands for the tool, besides those that shport finds', collect)
    .option('-j, --jobs <n>', 'files to audit at once (default: one for each processor)', parseJobs)
    .option('--json', 'print the findings as JSON, and the rest on standard error')
    .addHelpText('after', '\nExample:\n  shport audit --tool perl t/t1007-hash-object.sh')
    .action(async (paths: string[], flags: AuditFlags) => (await import('./audit.js')).auditCommand(paths, flags))
}
