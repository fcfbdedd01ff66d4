// Finds what to start for a program's name or path, as the platform has it.
import { basename, dirname, isAbsolute, join } from 'node:path'
import { findProgram, isExecutable } from '../../base/find-program.js'
import { isMisplaced } from '../../shims/systems/inventory.js'
import { packageFolder, programFolders } from '../../shims/systems/layout.js'
import { isPackage } from '../../shims/tool-change.js'
import { listProgramFolders, resolveFolderOf } from '../host/programs.js'
import type { Enforcement } from './enforcement.js'
import { isAbsent, type PlatformPlan } from './plan.js'
import type { Platform } from './platform.js'

type Locate = Platform['locate']

/** Where the system's folders are its own, a name is looked up as a shell there would. */
export function locateInLayout(plan: PlatformPlan, enforcement: Enforcement): Locate {
  const governedFolders = listProgramFolders(plan.path)
  const isThere = (path: string): boolean => {
    if (programFolders.includes(dirname(path))) return enforcement.programs?.has(path) ?? false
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

/** Elsewhere a changed tool is in the folder `shims`, which leads `platformPath`. */
export function locateByShims(plan: PlatformPlan, shims: string, platformPath: string[], coversPaths: boolean): Locate {
  const governedFolders = listProgramFolders(plan.path)
  return (program, path = platformPath) => {
    const tool = basename(program)
    if (plan.target && plan.layout.has('/bin') && programFolders.includes(dirname(program))) {
      const isInstalled = dirname(program) === packageFolder && isPackage(plan.tools.get(tool))
      if (isMisplaced(plan.target, program) && !isInstalled && program !== process.execPath) return undefined
      if (!plan.tools.has(tool) && !isExecutable(program)) return findProgram(tool, programFolders)
    }
    const isGoverned = !isAbsolute(program) || governedFolders.includes(dirname(resolveFolderOf(program)))
    if (plan.tools.has(tool) && isGoverned) {
      if (isAbsent(plan, tool)) return undefined
      return coversPaths && isAbsolute(program) && isExecutable(program) ? program : join(shims, tool)
    }
    if (!isAbsolute(program)) return findProgram(program, path)
    return isExecutable(program) ? program : undefined
  }
}
