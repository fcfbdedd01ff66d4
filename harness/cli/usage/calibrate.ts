// The flags and help of shport calibrate.
import { Option, type Command } from 'commander'
import type { CalibrateFlags } from '../commands/calibrate.js'
import { collectList } from './flag-values.js'
import { addHelp, type HelpText } from './help.js'
import { configFlag, isolationFlag } from './shared-flags.js'

const help: HelpText = {
  sections: {
    'On the real system':
      'The scripts work only in a scratch folder, use no network and leave the clock alone, even for root. ' +
      'Nothing of your project goes there.',
  },
  exitStatuses: {
    0: 'the two agree',
    1: 'a disagreement',
    2: 'a wrong call, an unavailable platform, or answers that are cut off, missing or late',
  },
  examples: [
    'shport calibrate --on host --against macos',
    'shport calibrate --on image:alpine:3.22 --against alpine --json',
    'shport calibrate --script >calibrate.sh',
    'shport calibrate --from answers.txt --against openbsd',
  ],
  page: 'docs/calibrating.md',
}

export function addCalibrateCommand(program: Command): void {
  const script = new Option('--script', 'print one sh file, to run on a machine that shport has no way to reach')
  const command = program
    .command('calibrate')
    .summary('check a simulation against a real system')
    .description(
      "Run shport's recorded scripts on a real system and on its simulation, and list each disagreement with its " +
        "quirk's id.",
    )
    .option('--on <platform>', "the real platform: host, image:NAME, ssh:HOST or such a one of the config's")
    .option('--against <platform>', 'the simulated platform; with --script, keep to the scripts for it')
    .addOption(script.conflicts(['on', 'from', 'json']))
    .option('--from <file>', 'in place of --on, read what that file printed; "-" is standard input')
    .option('--tools <names>', 'keep to the scripts about these tools, with "," between them', collectList)
    .option('--json', 'print JSON')
    .addOption(isolationFlag())
    .addOption(configFlag())
    .action(async (flags: CalibrateFlags) => (await import('../commands/calibrate.js')).calibrateCommand(flags))
  addHelp(command, help)
}
