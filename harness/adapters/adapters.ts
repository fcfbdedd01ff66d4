// The adapter for each kind of suite.
import type { SuiteKind } from '../../reports/model.js'
import type { Adapter, Launch, LaunchContext } from './adapter.js'
import { launchGit } from './git.js'
import { launchSharness } from './sharness.js'

export const adapters: Record<SuiteKind, Adapter> = {
  'shport': launchPlain,
  'git': launchGit,
  'sharness': launchSharness,
  'git-fork': launchSharness,
  'bats': launchBats,
  'tap': launchPlain,
}

function launchPlain({ interpreter, script }: LaunchContext): Launch {
  return { command: [...interpreter.words, script] }
}

/** bats takes the last formatter that it is given. */
function launchBats({ file, interpreter, script }: LaunchContext): Launch {
  return { command: [...interpreter.words, '--tap', script], lastArgs: file.settings.args?.length ? ['--tap'] : [] }
}
