// The command line as a whole. usage/ has each command's flags and help, and loads its code only when it runs.
import { Command } from 'commander'
import { readVersion } from '../host/package-files.js'
import { addAuditCommand } from './usage/audit.js'
import { addCalibrateCommand } from './usage/calibrate.js'
import { addCiCommand } from './usage/ci.js'
import { addDiffCommand } from './usage/diff.js'
import { addExecCommand } from './usage/exec.js'
import { addHelp } from './usage/help.js'
import { addImportCommand } from './usage/import.js'
import { addInitCommand } from './usage/init.js'
import { addLintCommand } from './usage/lint.js'
import { addMergeCommand } from './usage/merge.js'
import { addPlatformsCommand } from './usage/platforms.js'
import { addPrereqsCommand } from './usage/prereqs.js'
import { addReportCommand } from './usage/report.js'
import { addRunCommand } from './usage/run.js'
import { addWhyCommand } from './usage/why.js'

export function createProgram(): Command {
  const program = new Command('shport')
    .description(
      'Run a shell test suite as if on other platforms, and record which cases pass, fail or skip on each, and why.',
    )
    .version(readVersion())
    .exitOverride()
    .enablePositionalOptions()

  program.commandsGroup('Running tests:')
  addRunCommand(program)
  addExecCommand(program)
  addPlatformsCommand(program)
  addPrereqsCommand(program)
  addInitCommand(program)

  program.commandsGroup('Finding causes:')
  addLintCommand(program)
  addWhyCommand(program)
  addAuditCommand(program)
  addCalibrateCommand(program)

  program.commandsGroup('Working with reports:')
  addReportCommand(program)
  addDiffCommand(program)
  addMergeCommand(program)
  addImportCommand(program)
  addCiCommand(program)

  program.commandsGroup('Help:').helpCommand('help [command]', "show a command's flags and examples")

  addHelp(program, {
    sections: {
      Environment: {
        NO_COLOR: 'turns colour off',
        FORCE_COLOR: 'turns it on, in a pipe too',
        SHPORT_ENGINE: 'podman or docker, for images',
      },
    },
    exitStatuses: {
      0: 'fine',
      1: 'a failure, a finding or a tripped gate',
      2: 'a wrong call, bad input or an unavailable platform',
      130: 'interrupted',
    },
    examples: ['shport run --on host,no-perl,macos', 'shport help run'],
    page: 'README.md',
  })
  for (const command of [program, ...program.commands]) {
    const name = command === program ? 'shport' : `shport ${command.name()}`
    command.configureOutput({ outputError: (text, write) => write(rewordError(text, name)) })
  }
  return program
}

/** Makes commander's complaint one line, like shport's own. */
function rewordError(text: string, command: string): string {
  const bare = text.trimEnd().replace(/^error: |\.$/g, '')
  return `shport: ${bare.replaceAll('\n', ' ')}. See "${command} --help".\n`
}
