// Works out which absolute paths a plan changes, since a plan speaks only of tools' names.
import { readdirSync, readlinkSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { listFolder, tryRealPath } from '../../base/file-system.js'
import { isExecutable } from '../../base/find-program.js'
import { governsName, isInstalledIn, type ToolChange } from '../../shims/tool-change.js'
import { listProgramFolders, resolveFolderOf } from '../host/programs.js'
import type { PlatformPlan } from './plan.js'

export function findChangedPaths(plan: PlatformPlan): Map<string, ToolChange> {
  const folders = listProgramFolders(plan.path)
  const systemFolders = ['/usr/bin', '/bin'].flatMap(folder => tryRealPath(folder) ?? [])
  const changes = new Map<string, ToolChange>()
  for (const folder of folders) {
    for (const name of listFolder(folder)) {
      const program = join(folder, name)
      const change = plan.tools.get(name)
      if (!change || leavesAlone(change, program)) continue
      const hasMovedAway = isInstalledIn('package folder', change) && systemFolders.includes(folder)
      changes.set(program, hasMovedAway ? { type: 'absent' } : change)
    }
  }
  for (const [name, change] of plan.tools) {
    const folder = chooseNewFolder(name, change, systemFolders)
    if (folder) changes.set(join(folder, name), change)
  }
  // With gawk absent, an awk that links to it has not been asked to go.
  for (const link of folders.flatMap(listLinks)) {
    const leadsToChange = !changes.has(link) && followLinks(link).some(step => changes.has(step))
    if (leadsToChange && tryRealPath(link)) changes.set(link, { type: 'link', program: link })
  }
  return changes
}

/** The program, and each path that its symlinks lead through. */
export function followLinks(program: string): string[] {
  const steps: string[] = []
  let step = resolveFolderOf(program)
  while (!steps.includes(step)) {
    steps.push(step)
    try {
      step = resolveFolderOf(resolve(dirname(step), readlinkSync(step)))
    } catch {
      break
    }
  }
  return steps
}

function leavesAlone(change: ToolChange, program: string): boolean {
  if (isInstalledIn('package folder', change)) return false
  const linksToItself = change.type === 'link' && resolveFolderOf(change.program) === program
  return linksToItself || isInstalledIn('shim folder', change)
}

/** A tool that the host lacks must also be there for a suite that resets PATH. */
function chooseNewFolder(name: string, change: ToolChange, systemFolders: readonly string[]): string | undefined {
  if (change.type === 'absent' || !governsName(change)) return undefined
  if (change.place === 'package folder') return tryRealPath('/usr/local/bin')
  const hostHasIt = systemFolders.some(folder => isExecutable(join(folder, name)))
  return hostHasIt ? undefined : systemFolders[0]
}

function listLinks(folder: string): string[] {
  if (listFolder(folder).length === 0) return []
  return readdirSync(folder, { withFileTypes: true })
    .filter(entry => entry.isSymbolicLink())
    .map(({ name }) => join(folder, name))
}
