// Works out the command and the environment for one run of one file.
import { basename, join, relative } from 'node:path'
import { isInside } from '../../base/file-system.js'
import type { Launch } from '../adapters/adapter.js'
import { adapters } from '../adapters/adapters.js'
import { createExitReader } from '../adapters/exit-reader.js'
import { findFramework, findFrameworkIn, frameworks, locateFramework } from '../adapters/frameworks.js'
import { locateInterpreter, readInterpreter, type Interpreter } from '../adapters/interpreter.js'
import { isShell } from '../adapters/language.js'
import { LaunchError } from '../adapters/launch-error.js'
import { lendFramework } from '../adapters/lend.js'
import type { TestFile } from '../adapters/test-file.js'
import type { Project } from '../config/load.js'
import type { Variables } from '../config/variables.js'
import type { Command } from '../host/programs.js'
import { buildTestEnvironment } from '../platform/environment.js'
import type { Platform } from '../platform/platform.js'
import { temporaryName, type Workspace } from '../host/workspace.js'

export interface PreparedLaunch extends Pick<Launch, 'command' | 'reader' | 'cleanUp'> {
  cwd: string
  env: Variables
  tracePath: string
  quirkLogPath: string
}

// Has a folder in it, and can't be taken for an option.
const plainPath = /^[^-+].*\//s

export function prepareLaunch(
  chosen: TestFile,
  platform: Platform,
  project: Project,
  workspace: Workspace,
  scratch: string,
): PreparedLaunch {
  const env = buildTestEnvironment(platform, project, chosen.settings.env, workspace)
  const path = [...(env.PATH?.split(':') ?? []), join(project.root, 'node_modules', '.bin')]
  const file = platform.remote ? sendAbroad(chosen, platform, path, workspace) : chosen
  const fromCwd = relative(file.cwd, file.absolutePath)
  const script = plainPath.test(fromCwd) ? fromCwd : `./${fromCwd}`
  const interpreter = chooseInterpreter(file, platform, path)
  const launch: Launch = interpreter
    ? adapters[file.kind]({ file, script, interpreter, platform, env, workspace, scratch })
    : { command: [script], reader: file.kind === 'exit' ? createExitReader(file) : undefined }
  const command: Command = [...launch.command, ...(file.settings.args ?? []), ...(launch.lastArgs ?? [])]

  const suitesTemporary = file.settings.env?.TMPDIR === undefined ? undefined : env.TMPDIR
  const temporary = join(scratch, temporaryName)
  const usersTemporary = platform.nameTemporary(temporary)
  const tracePath = join(scratch, 'prereqs')
  const quirkLogPath = platform.plan.env.SHPORT_QUIRK_LOG ?? join(scratch, 'quirks')
  return {
    command,
    reader: launch.reader,
    cleanUp: launch.cleanUp,
    cwd: file.cwd,
    env: {
      ...(file.automake && { srcdir: relative(file.cwd, file.automake.folder) || '.' }),
      ...env,
      TMPDIR: platform.plan.env.TMPDIR ?? suitesTemporary ?? usersTemporary ?? temporary,
      ...(usersTemporary && { SHPORT_TMPDIR: usersTemporary }),
      PWD: platform.resolve(file.cwd),
      // As under prove, libraries then print plain TAP and keep no counts in the tree.
      HARNESS_ACTIVE: '1',
      SHPORT_PREREQ_LOG: tracePath,
      ...(platform.plan.simulated && !platform.remote && { SHPORT_QUIRK_LOG: quirkLogPath }),
      ...launch.env,
    },
    tracePath,
    quirkLogPath,
  }
}

/** Undefined for a compiled program. */
function chooseInterpreter(file: TestFile, platform: Platform, path: readonly string[]): Interpreter | undefined {
  const { kind, cwd, ownCopy } = file
  if (kind === 'command') return { name: 'sh', words: [platform.sh] }
  const wanted = readInterpreter(file.absolutePath, file.interpreter)
  if (!wanted) return undefined
  const [program = '', ...options] = wanted
  const search = { platform, path, cwd, ownCopy }
  const isBareFramework = findFrameworkIn([program]) === kind && !program.includes('/')
  if (isBareFramework) return locateFramework(kind, options, search)
  // Only its framework can run such a file, whatever shell its #! line or the config names.
  // shunit2's files source theirs.
  const namesRunner =
    findFrameworkIn(wanted) === kind || (file.interpreter !== undefined && !isShell(basename(program)))
  const needsFramework = frameworks[kind] !== undefined && kind !== 'shunit2' && !namesRunner
  return needsFramework ? locateFramework(kind, [], search) : locateInterpreter(wanted, platform, path, cwd)
}

/** The file as a real platform can run it. */
function sendAbroad(file: TestFile, platform: Platform, path: readonly string[], workspace: Workspace): TestFile {
  const { absolutePath, cwd, kind, ownCopy } = file
  const top = platform.remote?.carrier.top ?? '/'
  const outside = [absolutePath, cwd].find(place => !isInside(join(place, '/'), top))
  if (outside) {
    throw new LaunchError(
      `${outside} is outside ${top}, which is what was copied there. Start shport in a folder that holds both.`,
    )
  }
  const isInstalled = ownCopy !== undefined || findFramework(kind, { platform, path, cwd }) !== undefined
  return isInstalled || platform.plan.tools.has(kind) ? file : { ...file, ownCopy: lendFramework(kind, workspace) }
}
