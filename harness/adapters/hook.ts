// Sets up hook.sh, which wraps functions of a library of Git's family while it runs.
import { writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { listFolder } from '../../base/file-system.js'
import type { Variables } from '../config/variables.js'
import { hookPath } from '../host/package-files.js'
import type { Command } from '../host/programs.js'
import { readSource, type Source } from '../shell/sources.js'
import type { LaunchContext } from './adapter.js'
import { capturePrefix } from './captured-output.js'
import type { Interpreter } from './interpreter.js'
import { isShell } from './language.js'
import { isSharness } from './signs.js'

/** The variables that switch the hook on, or undefined when the library has no prerequisites to wrap. */
export function prepareHook({ file, env, workspace, scratch }: LaunchContext): Variables | undefined {
  const folder = dirname(file.absolutePath)
  const originals = workspace.once(`hook ${folder} ${file.libraries.map(({ path }) => path).join('\0')}`, () => {
    const sources = [...dropOtherSharnesses(file.libraries), ...listExtensions(folder)]
    const havePrereq = copyFunction('test_have_prereq', sources)
    if (!havePrereq) return undefined
    const path = join(workspace.makeFolder(), 'originals.sh')
    const runCase = copyFunction('test_run_', sources)
    const finish = env.SHPORT_AUDIT ? copyFunction('test_done', sources) : undefined
    writeFileSync(path, `${havePrereq}\n${runCase ?? ''}\n${finish ?? ''}\nshport_can_capture_=${runCase ? 't' : ''}\n`)
    return path
  })
  return originals === undefined
    ? undefined
    : { SHPORT_HOOK: hookPath, SHPORT_ORIGINALS: originals, SHPORT_CAPTURE: join(scratch, capturePrefix) }
}

/**
 * The command that loads $SHPORT_HOOK and then a script, or undefined if this interpreter can't. No other way reaches
 * every shell.
 */
export function loadHookFirst({ name, words }: Interpreter, script: Command): Command | undefined {
  // After "-" or "--", a shell would take -c for a file's name.
  const takesCommand = isShell(name) && !words.includes('-') && !words.includes('--')
  return takesCommand ? [...words, '-c', '. "$SHPORT_HOOK" && . "$0"', ...script] : undefined
}

/**
 * A script that a case writes may name another sharness.sh, and reading then finds the system's, which may be of
 * another release.
 */
function dropOtherSharnesses(libraries: readonly Source[]): Source[] {
  const [, ...others] = libraries.filter(isSharness)
  return libraries.filter(library => !others.includes(library))
}

function listExtensions(folder: string): Source[] {
  const extensions = join(folder, 'sharness.d')
  return listFolder(extensions)
    .filter(name => name.endsWith('.sh'))
    .sort()
    .map(name => readSource(join(extensions, name)))
}

/** POSIX sh can't rename a function, so the last definition is copied from its file under another name. */
function copyFunction(name: string, sources: readonly Source[]): string | undefined {
  const header = new RegExp(`^[ \\t]*(?:function +)?${name}\\s*(?:\\(\\)|\\{)`, 'm')
  const last = sources.findLast(({ text }) => header.test(text))
  // Only this usual layout shows where a definition ends.
  const definition = new RegExp(`^${name} ?\\(\\)\\s*\\{[ \\t]*\\n[^]*?^\\}$`, 'm').exec(last?.text ?? '')
  return definition ? `shport_original_${definition[0]}` : undefined
}
