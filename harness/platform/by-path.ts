// Enforces a plan through PATH alone: a folder that holds an absent tool is swapped for a mirror without it.
import { isAbsolute } from 'node:path'
import { listFolder, tryRealPath } from '../../base/file-system.js'
import type { Workspace } from '../host/workspace.js'
import { createShimWriter, type Enforcement, type MakeFolder } from './enforcement.js'
import { linkEntries, makeStandIn } from './mirror.js'
import { findLayout, isAbsent, type PlatformPlan } from './plan.js'

export function enforceByPath(plan: PlatformPlan, workspace: Workspace): Enforcement {
  const mirrors = new Map<string, string>()
  const path = plan.path.map(entry => {
    const folder = isAbsolute(entry) ? tryRealPath(entry) : undefined
    if (!folder || !listFolder(folder).some(name => isAbsent(plan, name))) return entry
    let mirror = mirrors.get(folder)
    if (!mirror) {
      mirror = makeStandIn(folder, workspace.makeFolder())
      linkEntries(folder, mirror, name => !isAbsent(plan, name))
      mirrors.set(folder, mirror)
    }
    return mirror
  })
  const locateOriginal = (program: string): string => program
  const makeFolder: MakeFolder = () => {
    const folder = workspace.makeFolder()
    return { inside: folder, outside: folder }
  }
  const writeShim = createShimWriter(locateOriginal, makeFolder, workspace)
  const endsInSlash = findLayout(plan, '/private')?.temporaryFolders !== undefined
  return {
    path,
    locateOriginal,
    writeShim,
    relocate: locateOriginal,
    resolve: locateOriginal,
    nameTemporary: folder => (endsInSlash ? `${folder}/` : undefined),
    enter: command => command,
  }
}
