// shunit2. A file sources it last, or else is given to it. shunit2.sh learns what it does not print.
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { shunit2HookPath } from '../host/package-files.js'
import type { Command } from '../host/programs.js'
import type { Workspace } from '../host/workspace.js'
import { listSourcedWords, readSource } from '../shell/sources.js'
import type { Launch, LaunchContext } from './adapter.js'
import { explainMissing, findFramework } from './frameworks.js'
import { loadHookFirst } from './hook.js'
import { LaunchError } from './launch-error.js'
import { Shunit2Reader } from './shunit2-reader.js'

export function launchShunit2({ file, interpreter, script, platform, env, workspace, scratch }: LaunchContext): Launch {
  const source = readSource(file.absolutePath)
  const program = findFramework('shunit2', {
    platform,
    path: env.PATH?.split(':') ?? [],
    cwd: file.cwd,
    ownCopy: file.ownCopy,
  })
  const isFoundOnPath = [source, ...file.libraries].some(({ text }) => listSourcedWords(text).some(isLookedUp))
  const isStandalone = file.isPassive === true && interpreter.name !== 'shunit2'
  if (!program && (isStandalone || isFoundOnPath)) throw new LaunchError(explainMissing('shunit2', platform))

  const scripts: Command = program && isStandalone ? [program, script] : [script]
  const countsPath = join(scratch, 'counts')
  const withHook = loadHookFirst(interpreter, scripts)
  const putsOwnCopyOnPath = isFoundOnPath && program !== undefined && program === file.ownCopy
  const ownFolder = putsOwnCopyOnPath && linkAsShunit2(program, workspace)
  return {
    command: withHook ?? [...interpreter.words, ...scripts],
    env: {
      ...(withHook && { SHPORT_HOOK: shunit2HookPath, SHPORT_CAPTURE: countsPath }),
      ...(ownFolder && { PATH: `${ownFolder}:${env.PATH}` }),
    },
    reader: new Shunit2Reader([source, ...file.libraries], countsPath),
  }
}

/** Answers with a folder that holds only the link. */
function linkAsShunit2(program: string, workspace: Workspace): string {
  return workspace.once(`link ${program}`, () => {
    const folder = workspace.makeFolder()
    symlinkSync(program, join(folder, 'shunit2'))
    return folder
  })
}

function isLookedUp(word: string): boolean {
  return /^shunit2$|\b(?:which|command -v) shunit2\b/.test(word)
}
