// Finds what to start for a program's name or path, as the platform has it.
import { basename, dirname, isAbsolute, join } from 'node:path'
import { findProgram, isExecutable } from '../../base/find-program.js'
import { isMisplaced } from '../../shims/systems/inventory.js'
import { findPackageFolder, listSystemFolders, programFolders } from '../../shims/systems/layout.js'
import { isOwn, isPackage } from '../../shims/tool-change.js'
import { listProgramFolders, resolveFolderOf } from '../host/programs.js'
import type { Enforcement } from './enforcement.js'
import { findChangeAt, isAbsent, type PlatformPlan } from './plan.js'
import type { Platform } from './platform.js'

type Locate = Platform['locate']

export interface ShimFolders {
  /** It is first on PATH. */
  leading: string
  /** It has the system's own tools that packages stand before, for a #! line that names one by its path. */
  shadowed: string
}

/** Where the system's folders are its own, a name is looked up as a shell there would. */
export function locateInLayout(plan: PlatformPlan, enforcement: Enforcement): Locate {
  const governedFolders = listProgramFolders(plan.path)
  const systemFolders = listSystemFolders(plan.target?.system.layout)
  const isThere = (path: string): boolean => {
    if (systemFolders.includes(dirname(path))) return enforcement.programs?.has(path) ?? false
    const isHidden = isAbsent(plan, basename(path)) && governedFolders.includes(dirname(resolveFolderOf(path)))
    return !isHidden && isExecutable(path)
  }
  return (program, path = enforcement.path) => {
    // Whoever drives shport from Node knows it by this path.
    if (program === process.execPath) return enforcement.relocate(program)
    const folders = path.filter(folder => isAbsolute(folder))
    return (isAbsolute(program) ? [program] : folders.map(folder => join(folder, program))).find(isThere)
  }
}

/** Elsewhere a changed tool is among the `shims`, unless it is the user's own. */
export function locateByShims(
  plan: PlatformPlan,
  shims: ShimFolders,
  platformPath: string[],
  coversPaths: boolean,
): Locate {
  const governedFolders = listProgramFolders(plan.path)
  const layout = plan.target?.system.layout
  const systemFolders = listSystemFolders(layout)
  const locate: Locate = (program, path = platformPath) => {
    const tool = basename(program)
    if (plan.target && plan.layout.has('/bin') && systemFolders.includes(dirname(program))) {
      const isInstalled = dirname(program) === findPackageFolder(layout) && isPackage(plan.tools.get(tool))
      if (isMisplaced(plan.target, program) && !isInstalled && program !== process.execPath) return undefined
      if (!programFolders.includes(dirname(program)))
        return plan.removedByName.has(tool) ? undefined : (plan.gnuPrograms.get(program) ?? locate(tool, path))
      if (!plan.tools.has(tool) && !isExecutable(program)) return findProgram(tool, programFolders)
    }
    const isGoverned = !isAbsolute(program) || governedFolders.includes(dirname(resolveFolderOf(program)))
    const change = findChangeAt(plan, program)
    if (change && isGoverned) {
      if (change.type === 'absent') return undefined
      if (coversPaths && isAbsolute(program) && isExecutable(program)) return program
      if (isOwn(change))
        return isAbsolute(program) && !programFolders.includes(dirname(program)) ? program : change.program
      return join(change === plan.tools.get(tool) ? shims.leading : shims.shadowed, tool)
    }
    if (!isAbsolute(program)) return findProgram(program, path)
    return isExecutable(program) ? program : undefined
  }
  return locate
}
