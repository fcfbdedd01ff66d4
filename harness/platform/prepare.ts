// Turns a plan into a platform that commands can run on.
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { errorCode } from '../../base/error-code.js'
import { isExecutable } from '../../base/find-program.js'
import { UsageError } from '../../base/usage-error.js'
import { isOwn, isPackage } from '../../shims/tool-change.js'
import type { Project, ProjectOptions } from '../config/load.js'
import type { IsolationChoice } from '../config/schema.js'
import { temporaryName, type Workspace } from '../host/workspace.js'
import { enforceByPath } from './by-path.js'
import type { Enforcement } from './enforcement.js'
import { inheritEnvironment } from './environment.js'
import type { Overrides } from './forced-prereqs.js'
import { locateByShims, locateInLayout } from './locate.js'
import { makeOpenFolder } from './mirror.js'
import type { PlatformPlan } from './plan.js'
import type { FarContext, Platform } from './platform.js'
import { proveInForce } from './proof.js'
import { openTranslator } from './translator.js'
import { UnavailableError } from './unavailable.js'

export interface PlatformOptions extends ProjectOptions, Overrides {
  /** `auto` uses a mount namespace where the system allows one, and PATH alone elsewhere. */
  isolation?: IsolationChoice
}

export function chooseIsolation(options: PlatformOptions, { settings }: Project): IsolationChoice {
  return options.isolation ?? settings.isolation ?? 'auto'
}

/** A real platform needs `far`, and one that can't be used throws an UnreachedError. */
export async function preparePlatform(
  plan: PlatformPlan,
  choice: IsolationChoice,
  workspace: Workspace,
  far?: FarContext,
): Promise<Platform> {
  if (plan.remote) {
    if (!far) throw new UsageError(`This command works only on this machine, and "${plan.name}" is another.`)
    if (choice === 'namespace' && plan.tools.size > 0)
      throw new UsageError(`The layers of "${plan.name}" can be stacked only by PATH. Use --isolation auto.`)
    return (await import('./by-remote.js')).prepareRemote(plan, plan.remote, workspace, far)
  }
  requireRunnableWorkspace(plan, workspace)
  // Its thread starts while the namespace is made.
  const translator = plan.target && openTranslator(workspace)
  const { enforcement, ...how } = await enforce(plan, choice, workspace)
  const { path, locate } = enforcement.programs
    ? { path: enforcement.path, locate: locateInLayout(plan, enforcement) }
    : leadWithShims(plan, enforcement, how.isolation === 'namespace', workspace)
  const sh = locate('/bin/sh') ?? locate('sh') ?? '/bin/sh'
  const temporary = plan.layout.has('/private') ? enforcement.nameTemporary(makeTemporary(workspace)) : undefined
  const platform = { ...enforcement, ...how, plan, path, locate, sh, temporary }
  await translator?.ready
  proveInForce(platform, { env: inheritEnvironment(platform) })
  return platform
}

/** Writes the folder of shims, as the bin of a prefix that also holds the packages' other files. */
function leadWithShims(
  plan: PlatformPlan,
  enforcement: Enforcement,
  coversPaths: boolean,
  workspace: Workspace,
): Pick<Platform, 'path' | 'locate'> {
  const prefix = workspace.makeFolder()
  const shims = { leading: join(prefix, 'bin'), shadowed: workspace.makeFolder() }
  mkdirSync(shims.leading)
  chmodSync(shims.leading, 0o700)
  // PATH finds a user's program in its own folder, where it may look for its other files.
  const changes = [...plan.tools].filter(([, change]) => !isOwn(change))
  for (const [tool, change] of changes) {
    enforcement.writeShim(join(shims.leading, tool), change)
    if (isPackage(change) && change.shadows) enforcement.writeShim(join(shims.shadowed, tool), change.shadows)
  }
  for (const [path, program] of plan.packageFiles) {
    mkdirSync(dirname(join(prefix, path)), { recursive: true })
    enforcement.writeShim(join(prefix, path), { type: 'link', program })
  }
  const hasShims = changes.some(([, { type }]) => type !== 'absent')
  const path = hasShims ? [shims.leading, ...enforcement.path] : enforcement.path
  return { path, locate: locateByShims(plan, shims, path, coversPaths) }
}

/** A script may take it for its user's own, and empty it, so the host's will not do. */
function makeTemporary(workspace: Workspace): string {
  const folder = join(workspace.makeFolder(), temporaryName)
  makeOpenFolder(folder)
  return folder
}

/** Shims stand there, unless a layout has them, and so do the scripts that tests write. */
function requireRunnableWorkspace(plan: PlatformPlan, workspace: Workspace): void {
  if (![...plan.tools.values()].some(({ type }) => type === 'script')) return
  const trial = join(workspace.makeFolder(), 'trial')
  writeFileSync(trial, '')
  chmodSync(trial, 0o755)
  if (isExecutable(trial)) return
  throw new UnavailableError(
    plan.name,
    `its shims can't start from ${dirname(workspace.root)}, ` +
      'which is mounted noexec or keeps no run bits (EACCES). Set TMPDIR to another folder.',
  )
}

type Enforced = Pick<Platform, 'isolation' | 'isolationReason'> & { enforcement: Enforcement }

async function enforce(plan: PlatformPlan, choice: IsolationChoice, workspace: Workspace): Promise<Enforced> {
  if (plan.tools.size + plan.layout.size === 0)
    return { isolation: 'none', enforcement: enforceByPath(plan, workspace) }
  let isolationReason = 'as asked'
  if (choice !== 'path') {
    const [{ enforceByNamespace }, { NamespaceError }] = await Promise.all([
      import('./by-namespace.js'),
      import('./namespace.js'),
    ])
    try {
      return { isolation: 'namespace', enforcement: await enforceByNamespace(plan, workspace) }
    } catch (error) {
      // A system error here means that /proc does not let us into the namespace.
      if (!(error instanceof NamespaceError) && !errorCode(error)) throw error
      isolationReason = `no mount namespace: ${(error as Error).message}`
    }
  }
  if (choice === 'namespace') {
    throw new UsageError(
      `The platform "${plan.name}" has ${isolationReason}. ` +
        `Allow user namespaces and install util-linux, or use --isolation path.`,
    )
  }
  return { isolation: 'path', isolationReason, enforcement: enforceByPath(plan, workspace) }
}
