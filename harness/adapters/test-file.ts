// A test file, with all that was learnt about it by reading.
import { basename, dirname, extname, join, relative, resolve } from 'node:path'
import { isFolder } from '../../base/file-system.js'
import { hasRawBytes, showRawBytes } from '../../base/raw-names.js'
import { UsageError } from '../../base/usage-error.js'
import type { SuiteKind } from '../../reports/model.js'
import type { FileSettings } from '../config/schema.js'
import { findSkipGuards, type SkipGuard } from '../prereqs/skip-guards.js'
import { readSource, type Source } from '../shell/sources.js'
import { detectKind, type Detection } from './detect.js'
import { findFrameworkIn, frameworks } from './frameworks.js'
import { readConfiguredInterpreter } from './interpreter.js'
import { isShell, readShebang } from './language.js'
import type { Surroundings } from './surroundings.js'
import { detectWorkingFolder } from './working-folder.js'

export interface TestFile extends Detection {
  /** From the project's root, as the report has it. For the kind "command", the command. */
  path: string
  absolutePath: string
  cwd: string
  settings: FileSettings
  /** Files with the same key never run at the same time. */
  serialKey: string | undefined
  libraries: Source[]
  skipGuards: SkipGuard[]
  /** Git's scripts take a server's port from their own number. */
  usesFixedPort?: boolean
  /** The config's, as words. */
  interpreter?: string[]
  /** The project's own copy of its framework. */
  ownCopy?: string
  /** Where a Makefile.am lists it. */
  automake?: { folder: string; expectsFailure: boolean }
  /** The folders whose hooks it needs, if it is one of urchin's. */
  urchinFolders?: string[]
}

const serverFunction = /\b(?:test_set_port|start_httpd|start_git_daemon|start_p4d|maybe_start_httpd)\b/
const serverLibrary = /\/lib-(?:httpd|git-daemon|git-p4|git-svn)\.sh/

export async function inspectFile(
  absolutePath: string,
  settings: FileSettings,
  serialKey: string | undefined,
  surroundings: Surroundings,
): Promise<TestFile> {
  const { root, reader } = surroundings
  const script = readSource(absolutePath)
  const own = dirname(absolutePath)
  const givenFolder = readGivenFolder(settings, own, root)
  const libraries = reader.listLoaded(script, listStartFolders(absolutePath, givenFolder ?? own, root))
  const interpreter = readConfiguredInterpreter(settings.interpreter, [givenFolder ?? root, own, root])
  const detected = await detectKind(script, libraries, surroundings)
  const kind = settings.kind ?? reconsiderKind(detected.kind, script, interpreter)

  const makefile = surroundings.findAutomake(absolutePath)
  const automake = makefile?.tests.includes(absolutePath)
    ? { folder: makefile.folder, expectsFailure: makefile.expectedFailures.includes(absolutePath) }
    : undefined
  const urchinFolders = kind === 'exit' && !automake ? surroundings.findUrchinFolders(absolutePath) : undefined
  const framework = frameworks[kind]
  const findFolder = (): string | undefined => {
    if (urchinFolders) return own
    if (kind === 'exit') return automake?.folder
    return framework?.marker && (surroundings.findFolderWith(framework.marker, absolutePath) ?? root)
  }
  return {
    path: showRawBytes(relative(root, absolutePath)),
    absolutePath,
    kind,
    isPassive: detected.isPassive,
    cwd: givenFolder ?? findFolder() ?? detectWorkingFolder(script, kind, root),
    settings,
    // urchin's hooks set up state in the tree, which its tests share.
    serialKey: serialKey ?? (urchinFolders && `${root} urchin`),
    libraries,
    skipGuards: [script, ...libraries].flatMap(findSkipGuards),
    usesFixedPort: kind === 'git' && (serverFunction.test(script.text) || serverLibrary.test(script.text)),
    interpreter,
    ownCopy: framework?.programs.map(program => surroundings.findOwnCopy(program, absolutePath)).find(Boolean),
    automake,
    urchinFolders,
  }
}

/** A command stands where a file would. It may use any part of the tree, so commands never run at the same time. */
export function describeCommand(command: string, settings: FileSettings, folder: string, root: string): TestFile {
  if (command.trim() === '') throw new UsageError("The command is empty. Give one, as in --command 'make check'.")
  return {
    path: command,
    absolutePath: join(root, `.shport command ${encodeURIComponent(command)}`),
    kind: 'command',
    cwd: readGivenFolder(settings, folder, root) ?? folder,
    settings,
    serialKey: `${root} all`,
    libraries: [],
    skipGuards: [],
  }
}

/** Whether lint can open it, and will find a shell script. */
export function isLintable({ kind, absolutePath }: TestFile): boolean {
  return kind !== 'command' && kind !== 'cram' && !hasRawBytes(absolutePath)
}

/** The folders that a path in a test file may be relative to. */
export function listStartFolders(absolutePath: string, cwd: string, root: string): string[] {
  const own = dirname(absolutePath)
  return [cwd, own, root, dirname(own)]
}

function readGivenFolder({ cwd }: FileSettings, own: string, root: string): string | undefined {
  if (cwd === undefined) return undefined
  const folder = cwd === 'file' ? own : resolve(root, cwd)
  if (!isFolder(folder))
    throw new UsageError(`The working folder "${cwd}" does not exist. Give a folder, or "file" for each file's own.`)
  return folder
}

/**
 * An interpreter that is a framework settles the kind. One that is the project's own runner takes none of a framework's
 * flags.
 */
function reconsiderKind(kind: SuiteKind, script: Source, configured: readonly string[] | undefined): SuiteKind {
  if (kind === 'bats') return kind
  const framework = findFrameworkIn(configured ?? readShebang(script.text) ?? [])
  if (framework) return framework
  const isOwnRunner = configured !== undefined && !configured.some(word => isShell(basename(word)))
  if (!isOwnRunner || !frameworks[kind]) return kind
  return extname(script.path) === '.t' && kind !== 'cram' ? 'tap' : 'exit'
}
