// The adapter for each kind of suite.
import type { SuiteKind } from '../../reports/model.js'
import type { Adapter, Launch, LaunchContext } from './adapter.js'
import { launchBashUnit } from './bash-unit.js'
import { launchBashunit } from './bashunit.js'
import { launchCram } from './cram.js'
import { launchCommand, launchExit } from './exit.js'
import { launchGit } from './git.js'
import { launchSharness } from './sharness.js'
import { launchShellSpec } from './shellspec.js'
import { launchShunit2 } from './shunit2.js'

export const adapters: Record<SuiteKind, Adapter> = {
  'shport': launchPlain,
  'git': launchGit,
  'sharness': launchSharness,
  'git-fork': launchSharness,
  'bats': launchBats,
  'tap': launchPlain,
  'exit': launchExit,
  'shunit2': launchShunit2,
  'shellspec': launchShellSpec,
  'bashunit': launchBashunit,
  'bash_unit': launchBashUnit,
  'cram': launchCram,
  'command': launchCommand,
}

function launchPlain({ interpreter, script }: LaunchContext): Launch {
  return { command: [...interpreter.words, script] }
}

/** bats takes the last formatter that it is given. */
function launchBats({ file, interpreter, script }: LaunchContext): Launch {
  return { command: [...interpreter.words, '--tap', script], lastArgs: file.settings.args?.length ? ['--tap'] : [] }
}
