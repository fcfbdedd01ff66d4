// Turns a plan into a platform that commands can run on.
import { basename, dirname, isAbsolute, join } from 'node:path'
import { errorCode } from '../../base/error-code.js'
import { findProgram, isExecutable } from '../../base/find-program.js'
import { UsageError } from '../../base/usage-error.js'
import { governsName, isInstalledIn } from '../../shims/tool-change.js'
import type { Project, ProjectOptions } from '../config/load.js'
import type { IsolationChoice } from '../config/schema.js'
import { listProgramFolders, resolveFolderOf } from '../host/programs.js'
import type { Workspace } from '../host/workspace.js'
import { enforceByPath } from './by-path.js'
import type { Enforcement } from './enforcement.js'
import { inheritEnvironment } from './environment.js'
import type { Overrides } from './forced-prereqs.js'
import { isAbsent, type PlatformPlan } from './plan.js'
import type { Platform } from './platform.js'
import { proveInForce } from './proof.js'
import { openTranslator } from './translator.js'
import { Availability, UnavailableError } from './unavailable.js'

export interface PlatformOptions extends ProjectOptions, Overrides {
  /** `auto` uses a mount namespace where the system allows one, and PATH alone elsewhere. */
  isolation?: IsolationChoice
}

const inSystemFolder = /^(?:\/usr)?\/bin\//

export function chooseIsolation(options: PlatformOptions, { settings }: Project): IsolationChoice {
  return options.isolation ?? settings.isolation ?? 'auto'
}

export async function preparePlatforms(
  plans: readonly PlatformPlan[],
  choice: IsolationChoice,
  workspace: Workspace,
  availability = new Availability(),
): Promise<Platform[]> {
  return availability.keepAvailable(
    plans,
    ({ name }) => name,
    plan => preparePlatform(plan, choice, workspace),
  )
}

export async function preparePlatform(
  plan: PlatformPlan,
  choice: IsolationChoice,
  workspace: Workspace,
): Promise<Platform> {
  // Its thread starts while the namespace is made.
  const translator = plan.target && openTranslator(workspace)
  const { enforcement, ...how } = await enforce(plan, choice, workspace)
  const shims = workspace.makeFolder()
  const onPath = new Map([...plan.tools].filter(([, change]) => governsName(change)))
  for (const [tool, change] of onPath) enforcement.writeShim(join(shims, tool), change)
  if ([...onPath].some(([tool, { type }]) => type === 'script' && !isExecutable(join(shims, tool)))) {
    throw new UnavailableError(
      plan.name,
      `its shims can't start from ${dirname(workspace.root)}, ` +
        'which is mounted noexec or keeps no run bits (EACCES). Set TMPDIR to another folder.',
    )
  }
  const hasShims = [...plan.tools.values()].some(({ type }) => type !== 'absent')
  const platformPath = hasShims ? [shims, ...enforcement.path] : enforcement.path
  const governedFolders = new Set(listProgramFolders(plan.path))

  function locate(program: string, path: readonly string[] = platformPath): string | undefined {
    const tool = basename(program)
    if (onPath.has(tool) && (!isAbsolute(program) || governedFolders.has(dirname(resolveFolderOf(program))))) {
      const hasMovedAway = isInstalledIn('package folder', onPath.get(tool)) && inSystemFolder.test(program)
      if (isAbsent(plan, tool) || hasMovedAway) return undefined
      return how.isolation === 'namespace' && isAbsolute(program) && isExecutable(program) ? program : join(shims, tool)
    }
    if (!isAbsolute(program)) return findProgram(program, path)
    return isExecutable(program) ? program : undefined
  }

  const platform = {
    plan,
    ...how,
    path: platformPath,
    sh: locate('/bin/sh') ?? locate('sh') ?? '/bin/sh',
    locate,
    locateOriginal: enforcement.locateOriginal,
    enter: enforcement.enter,
  }
  await translator?.ready
  proveInForce(platform, { env: inheritEnvironment(platform) })
  return platform
}

type Enforced = Pick<Platform, 'isolation' | 'isolationReason'> & { enforcement: Enforcement }

async function enforce(plan: PlatformPlan, choice: IsolationChoice, workspace: Workspace): Promise<Enforced> {
  if (plan.tools.size === 0) return { isolation: 'none', enforcement: enforceByPath(plan, workspace) }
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
