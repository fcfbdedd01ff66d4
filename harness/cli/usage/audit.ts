// The flags and help of shport audit.
import type { Command } from 'commander'
import type { AuditFlags } from '../commands/audit.js'
import { collect } from './flag-values.js'
import { addHelp, type HelpText } from './help.js'
import { configFlag, isolationFlag, jobsFlag, timeoutFlag } from './shared-flags.js'

const help: HelpText = {
  sections: {
    'Kinds of finding': {
      'unguarded':
        "a case, a file's top level or a sourced library calls the tool with no guard, " +
        'even if the file passes without the tool',
      'needless': 'a guarded case never calls the tool, and needs nothing from the guarded cases that do',
      'narrow-skip': 'at least half of the cases behind a whole-file skip would pass; the message names the others',
      'depends-on-skipped': 'a case calls nothing, but fails when a guarded case skips; the message names that case',
      'wrong-prereq': "PERL_TEST_HELPERS guards the product's Perl code, or PERL guards only the test's own",
    },
  },
  exitStatuses: {
    0: 'no finding; cases that skip or fail with the tool are listed as not judged',
    1: 'a finding',
    2: 'a wrong call, the tool is not installed, or no file can be audited, as in a bats suite',
  },
  examples: ['shport audit --tool perl t/t1007-hash-object.sh', 'shport audit --tool jq --prereq JSON_TOOLS'],
  page: 'docs/diagnosing.md',
}

export function addAuditCommand(program: Command): void {
  const command = program
    .command('audit')
    .summary("check the guards around a tool's calls")
    .description(
      "Trace a tool's calls, and check the prerequisites that guard them. It works with shport's library, " +
        "Git's and sharness, and leaves the last report alone.",
    )
    .argument('[path...]', 'files, folders or globs (default: as for "shport run")')
    .requiredOption('--tool <name>', 'the program, such as perl (required)')
    .option('--prereq <name>', 'one more prerequisite that stands for the tool; repeat it, or use commas', collect)
    .option('--json', 'print the findings as JSON, and the rest on standard error')
    .addOption(jobsFlag())
    .addOption(timeoutFlag())
    .addOption(isolationFlag())
    .addOption(configFlag())
    .action(async (paths: string[], flags: AuditFlags) =>
      (await import('../commands/audit.js')).auditCommand(paths, flags),
    )
  addHelp(command, help)
}
