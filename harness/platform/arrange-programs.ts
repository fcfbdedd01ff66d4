// Works out what stands in each of a system's folders of programs.
import { basename, dirname, join } from 'node:path'
import { isInside, listFolder, tryRealPath } from '../../base/file-system.js'
import { findProgram } from '../../base/find-program.js'
import { findAbsent, findFolders, readInventory } from '../../shims/systems/inventory.js'
import { findPackageFolder, localPrefix, programFolders } from '../../shims/systems/layout.js'
import { isStartedByPath } from '../../shims/systems/linux-base.js'
import type { Target } from '../../shims/systems/systems.js'
import { isPackage, type Link, type Script, type ToolChange } from '../../shims/tool-change.js'
import type { PlatformPlan } from './plan.js'

export interface Arrangement {
  /** By path on the platform. */
  programs: Map<string, Link | Script>
  /** The real paths of the host's folders that are replaced. */
  hostFolders: string[]
  /** For the path of one of the host's programs, another path if the platform has it elsewhere. */
  findMoved: (path: string) => string | undefined
  /** Whether the system lacks a program that the host has at this path, though no layer asked to remove it. */
  isLacked: (path: string) => boolean
}

export function arrangePrograms(plan: PlatformPlan, target: Target): Arrangement {
  const onHost = listHostPrograms(plan)
  const usersFolders = plan.path.filter(folder => !programFolders.includes(folder))
  const programs = new Map<string, Link | Script>()
  const put = (folders: readonly string[], name: string, change: ToolChange | undefined): void => {
    if (change && change.type !== 'absent') for (const folder of folders) programs.set(`${folder}/${name}`, change)
  }
  const link = (program: string | undefined): Link | undefined => (program ? { type: 'link', program } : undefined)

  for (const name of new Set([...onHost.keys(), ...plan.tools.keys(), ...readInventory(target).keys()])) {
    const change = plan.tools.get(name)
    const paths = onHost.get(name) ?? []
    const inBase = readInventory(target).has(name) ? paths.find(path => !isInside(path, localPrefix)) : undefined
    const linkHosts = (): Link | undefined => link(inBase ?? paths[0] ?? findProgram(name, usersFolders))
    if (isPackage(change)) {
      put(findFolders(target, name), name, change.shadows ?? linkHosts())
      put([findPackageFolder(target.system.layout, name)], name, change)
      continue
    }
    put(findFolders(target, name), name, change ?? linkHosts())
    for (const path of paths) {
      // A program that drives shport may put its own process.execPath into a command.
      const stays = isStartedByPath(name) || path === process.execPath
      if (stays || (!change && isInside(path, localPrefix))) put([dirname(path)], name, change ?? link(path))
    }
  }
  for (const [path, program] of plan.gnuPrograms) {
    if (!plan.removedByName.has(basename(path))) programs.set(path, { type: 'link', program })
  }

  const isHosts = (path: string): boolean => onHost.get(basename(path))?.includes(path) ?? false
  return {
    programs,
    hostFolders: [...new Set(programFolders.flatMap(folder => tryRealPath(folder) ?? []))],
    findMoved(path) {
      if (programs.has(path) || !isHosts(path)) return undefined
      const name = basename(path)
      return findFolders(target, name)
        .map(folder => join(folder, name))
        .find(place => programs.has(place))
    },
    isLacked: path =>
      isHosts(path) &&
      plan.tools.get(basename(path))?.type === 'absent' &&
      findAbsent(target, basename(path)) !== undefined &&
      !plan.removedByName.has(basename(path)),
  }
}

/** The host's PATH with the system's folders in place of the host's. The user's own folders keep their side of them. */
export function arrangePath({ path, tools }: PlatformPlan, target: Target): string[] {
  const isHosts = (folder: string): boolean => programFolders.includes(folder.replace(/(?<=.)\/+$/, ''))
  const systemPath = target.system.layout?.path ?? []
  const first = path.findIndex(isHosts)
  const at = first < 0 ? path.length : first
  // A package that was asked for by name must win over the system's own.
  const leading = [...tools].some(([name, change]) => isPackage(change) && readInventory(target).has(name))
    ? [findPackageFolder(target.system.layout)]
    : []
  return [...new Set([...path.slice(0, at), ...leading, ...systemPath, ...path.slice(at).filter(f => !isHosts(f))])]
}

/** By name, every path in the host's system folders, the one that PATH finds first. */
function listHostPrograms(plan: PlatformPlan): Map<string, string[]> {
  const paths = new Map<string, string[]>()
  const folders = new Set([...plan.path.filter(folder => programFolders.includes(folder)), ...programFolders])
  for (const folder of folders) {
    for (const name of listFolder(folder)) {
      paths.set(name, [...(paths.get(name) ?? []), `${folder}/${name}`])
    }
  }
  return paths
}
