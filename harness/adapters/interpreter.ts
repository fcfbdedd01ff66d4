// Decides what starts a file.
// Reading the #! line ourselves spares a run bit, and lets a platform swap /bin/sh without a namespace.
import { accessSync, constants } from 'node:fs'
import { basename, dirname, extname, resolve } from 'node:path'
import { detectEncoding } from '../../base/decode.js'
import { errorCode } from '../../base/error-code.js'
import { isFile, readStart, tryRealPath } from '../../base/file-system.js'
import { findProgram, isExecutable } from '../../base/find-program.js'
import { encodePath } from '../../base/raw-names.js'
import { findAbsent } from '../../shims/systems/inventory.js'
import { isOwn } from '../../shims/tool-change.js'
import { listProgramFolders, resolveFolderOf } from '../host/programs.js'
import { keepsHostsBash } from '../platform/host-scripts.js'
import { isInLayout, isInProject } from '../platform/plan.js'
import type { Platform } from '../platform/platform.js'
import { chooseInterpreter, isShell, readShebangOf } from './language.js'
import { LaunchError } from './launch-error.js'

export interface Interpreter {
  /** As the file names it, such as "bash". */
  name: string
  /** The program and its options. */
  words: [string, ...string[]]
}

const bytesExamined = 4096
const shellWord = /(?:"[^"]*"|'[^']*'|\\.|\S)+/g
const quotedPart = /"([^"]*)"|'([^']*)'|\\(.)/g
const carriageReturnInFirstLines = /^[^\n]*\r|^[^\n]*\n[^\n]*\r\n/

/**
 * One string is split into words as a shell would, unless it is a file's whole path. A relative path is looked for in
 * `folders`.
 */
export function readConfiguredInterpreter(
  setting: readonly string[] | undefined,
  folders: readonly string[],
): string[] | undefined {
  if (!setting) return undefined
  const find = (word: string): string | undefined => folders.map(folder => resolve(folder, word)).find(isFile)
  const [first = ''] = setting
  const words = setting.length > 1 || find(first) ? setting : splitWords(first)
  return words.map((word, index) => {
    const isPath = index === 0 ? word.includes('/') : /^\.\.?\//.test(word)
    return isPath ? (find(word) ?? word) : word
  })
}

/** The words of the interpreter that a file asks for, or undefined for a compiled program. */
export function readInterpreter(path: string, configured?: readonly string[]): string[] | undefined {
  try {
    accessSync(encodePath(path), constants.R_OK)
  } catch (error) {
    throw new LaunchError(`the file can't be read (${errorCode(error)}). Check that it exists, and its permissions.`)
  }
  const bytes = readStart(path, bytesExamined)
  if (detectEncoding(bytes) !== 'utf-8')
    throw new LaunchError('the file is saved as UTF-16, which no shell reads. Save it as UTF-8.')
  const start = bytes.toString().replace(/^\ufeff/, '')
  if (!configured && !start.startsWith('#!') && start.includes('\0')) {
    if (isExecutable(path)) return undefined
    throw new LaunchError('the file is not a script and has no run bit. Add one with "chmod +x".')
  }
  const words = configured ?? chooseInterpreter(extname(path), start)
  const name = basename(words[0] ?? '')
  if ((isShell(name) || name === 'bats') && carriageReturnInFirstLines.test(start)) {
    throw new LaunchError(
      'the file has CRLF (Windows) or CR line ends, which a shell takes as part of each command. ' +
        'Convert it to LF with dos2unix, and keep it so with "* text=auto eol=lf" in .gitattributes.',
    )
  }
  return [...words]
}

/** A program's #! line, if it is for us to follow, since the platform has a say in what it starts. */
export function readShebangOn({ plan, isolation, remote }: Platform, program: string): string[] | undefined {
  if (remote) return undefined
  const isOnPath = listProgramFolders(plan.path).includes(dirname(resolveFolderOf(program)))
  // The file that this process sees at such a path is not the one on the platform.
  if (isolation === 'namespace' && isInLayout(plan, program)) return undefined
  if (isolation === 'namespace' && isOwn(plan.tools.get(basename(program))) && isOnPath) return undefined
  if (isOnPath && keepsHostsBash(plan, tryRealPath(program) ?? program)) return undefined
  const shebang = readShebangOf(program)
  const [interpreter = ''] = shebang ?? []
  // A layout holds only the project's scripts to its folders.
  const isHeld = isInProject(plan, program) && isInLayout(plan, interpreter)
  return isHeld || plan.tools.has(basename(interpreter)) ? shebang : undefined
}

export function locateInterpreter(
  [wanted = 'sh', ...options]: readonly string[],
  platform: Platform,
  path: readonly string[],
  cwd: string,
): Interpreter {
  const name = basename(wanted)
  const program = platform.locate(wanted.includes('/') ? resolve(cwd, wanted) : wanted, path)
  if (program) return { name, words: [program, ...options] }
  if ((platform.remote || isInLayout(platform.plan, wanted)) && platform.locate(name, path)) {
    throw new LaunchError(
      `its interpreter, ${wanted}, is absent on ${platform.plan.name}, where ${name} is in another folder. ` +
        `Start the file with "#!/usr/bin/env ${name}".`,
    )
  }
  if (platform.remote && !platform.plan.tools.has(name))
    throw new LaunchError(`its interpreter, ${wanted}, is not installed there. Install it with the platform's "setup".`)
  if (platform.plan.target && findAbsent(platform.plan.target, name) && !platform.plan.removedByName.has(name)) {
    throw new LaunchError(
      `its interpreter, ${wanted}, is absent on ${platform.plan.name}. ` +
        `If your users install it, add the layer with-${name}: --on ${platform.plan.stack}+with-${name}.`,
    )
  }
  if (platform.plan.tools.has(name) && (platform.remote || findProgram(name))) {
    throw new LaunchError(
      `its interpreter, ${wanted}, is absent on ${platform.plan.name}. ` +
        `Make it a sh script that skips without ${name}, or leave it out of this platform's run.`,
    )
  }
  throw new LaunchError(`its interpreter, ${wanted}, is not installed. Install ${name}, or correct the file's #! line.`)
}

function splitWords(text: string): string[] {
  const words = text.match(shellWord) ?? [text]
  return words.map(word => word.replace(quotedPart, '$1$2$3'))
}
