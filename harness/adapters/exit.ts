// Scripts and commands that answer by their exit status, Automake's and urchin's among them.
import { urchinScriptPath } from '../host/package-files.js'
import type { Launch, LaunchContext } from './adapter.js'
import { createExitReader } from './exit-reader.js'
import { LaunchError } from './launch-error.js'

export function launchExit({ file, interpreter, script, platform }: LaunchContext): Launch {
  if (file.isPassive && !file.interpreter) {
    throw new LaunchError(
      'it only defines test functions, so it would pass with none of them run. ' +
        'Name its framework with "kind" in shport.toml, or run the project\'s own runner with --command.',
    )
  }
  const command = [...interpreter.words, script] as const
  const { urchinFolders = [] } = file
  const fromOwnFolder = urchinFolders.map((_, index) => `.${'/..'.repeat(urchinFolders.length - index - 1)}`)
  return {
    command: urchinFolders.length > 0 ? [platform.sh, urchinScriptPath, fromOwnFolder.join(' '), ...command] : command,
    reader: createExitReader(file),
  }
}

export function launchCommand({ file, interpreter }: LaunchContext): Launch {
  return { command: [...interpreter.words, '-c', file.path, interpreter.name], reader: createExitReader(file) }
}
