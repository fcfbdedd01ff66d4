// Runs one command on a platform.
import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { isFile } from '../../base/file-system.js'
import { isExecutable } from '../../base/find-program.js'
import { hearPendingSignals } from '../../base/signals.js'
import { UsageError } from '../../base/usage-error.js'
import { findBuildFolder, prepareBuildFolder } from '../adapters/git-build.js'
import { locateInterpreter, readShebangOn } from '../adapters/interpreter.js'
import { LaunchError } from '../adapters/launch-error.js'
import { loadProject } from '../config/load.js'
import type { Variables } from '../config/variables.js'
import type { Command } from '../host/programs.js'
import { Workspace } from '../host/workspace.js'
import { buildEnvironment } from '../platform/environment.js'
import { applyOverrides } from '../platform/forced-prereqs.js'
import { planPlatforms } from '../platform/make-plan.js'
import type { Platform } from '../platform/platform.js'
import { chooseIsolation, preparePlatform, type PlatformOptions } from '../platform/prepare.js'
import { explainFailure, type Suspects } from './explain-failure.js'
import { listenForSignals, runInForeground, statusAfter, type CommandEnding } from './foreground.js'

export interface ExecResult extends CommandEnding {
  /** What may explain a failure, if that was asked for. */
  suspects?: Suspects
}

export interface ExecOptions extends PlatformOptions {
  /** Record the differences that fire. */
  diagnose?: boolean
  /** Gets a line for each step in preparing a real platform. */
  onNote?: ((message: string) => void) | undefined
}

export async function execOnPlatform(name: string, command: Command, options: ExecOptions): Promise<ExecResult> {
  const project = await loadProject(options)
  const [plan, ...others] = planPlatforms([name], project)
  if (!plan || others.length > 0)
    throw new UsageError(`exec takes one platform, not "${name}". To combine layers, join them with "+".`)
  applyOverrides([plan], options, project)

  // A signal that ended this process while the platform is prepared would leave the workspace behind.
  const interrupt = new AbortController()
  const { signal } = interrupt
  const stopListening = listenForSignals(name => interrupt.abort(name))
  return Workspace.use(async workspace => {
    const preparing = preparePlatform(plan, chooseIsolation(options, project), workspace, {
      project,
      onNote: options.onNote,
      signal,
    })
    await Promise.allSettled([preparing])
    await hearPendingSignals()
    if (signal.aborted) return { status: statusAfter(signal.reason as NodeJS.Signals) }
    const platform = await preparing
    const base = buildEnvironment(platform, project, project.settings.env, workspace)
    if (platform.remote) {
      const job = { command, cwd: project.from, env: base, scratch: workspace.makeFolder() }
      return (await import('./far-exec.js')).execThere(job, platform.remote, signal)
    }
    const log = options.diagnose ? (base.SHPORT_QUIRK_LOG ?? join(workspace.makeFolder(), 'quirks')) : undefined
    const env: Variables = { ...base, ...pointGitAtPlatform(project.from, platform, base, workspace) }
    if (log && plan.simulated) env.SHPORT_QUIRK_LOG = log
    const located = locateCommand(command, platform, (env.PATH ?? '').split(':'), project.from)
    const result =
      'status' in located ? located : await runInForeground(platform.enter(located, project.from), project.from, env)
    const hasFailed = result.status !== 0 && result.status !== statusAfter('SIGINT')
    return log && hasFailed ? { ...result, suspects: explainFailure(platform, log, result.message) } : result
  }).finally(stopListening)
}

/** In a built Git tree, this lets a script be run by hand, with its own options, as `shport run` would run it. */
function pointGitAtPlatform(
  cwd: string,
  platform: Platform,
  env: Readonly<Variables>,
  workspace: Workspace,
): Variables {
  const source = [cwd, dirname(cwd)].find(folder => isFile(join(folder, 't', 'test-lib.sh')))
  const build = source && platform.plan.tools.size > 0 ? findBuildFolder(source, env) : undefined
  return build ? { GIT_BUILD_DIR: prepareBuildFolder(build, platform, workspace).folder } : {}
}

function locateCommand(
  [wanted, ...args]: Command,
  platform: Platform,
  search: readonly string[],
  cwd: string,
): Command | CommandEnding {
  const path = wanted.includes('/') ? resolve(cwd, wanted) : wanted
  const folders = search.map(folder => resolve(cwd, folder))
  const program = platform.locate(path, folders)
  if (!program) {
    const cannotRun = wanted.includes('/') && existsSync(path) && !isExecutable(path)
    return cannotRun
      ? { status: 126, message: `${wanted} is not executable.` }
      : { status: 127, message: `${wanted}: command not found on ${platform.plan.name}.` }
  }
  const started = program === path ? wanted : program
  const shebang = readShebangOn(platform, program)
  if (!shebang) return [started, ...args]
  try {
    return [...locateInterpreter(shebang, platform, search, cwd).words, started, ...args]
  } catch (error) {
    if (!(error instanceof LaunchError)) throw error
    return { status: 127, message: `${wanted}: ${error.message}` }
  }
}
