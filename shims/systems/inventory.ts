// Which programs one release of a system has and lacks, and where they stand.
import { basename, dirname } from 'node:path'
import satisfies from 'semver/functions/satisfies.js'
import { findPackageFolder, listSystemFolders, type Layout } from './layout.js'
import { everydayPrograms, isStartedByPath, linuxFiles, linuxOnlyPrograms } from './linux-base.js'
import type { Absence } from './system.js'
import type { Target } from './systems.js'

export interface AbsentTool extends Pick<Absence, 'source' | 'isDeliberate'> {
  tool: string
}

interface Survey {
  folders: Map<string, string[]>
  /** The packages that have folders of their own. */
  extras: Map<string, string[]>
  gnuPaths: Set<string>
  absent: Map<string, AbsentTool>
}

const surveys = new Map<string, Survey>()

/** The system's own programs, each with its folders. */
export function readInventory(target: Target): ReadonlyMap<string, readonly string[]> {
  return surveyOnce(target).folders
}

export function listAbsent(target: Target): AbsentTool[] {
  return [...surveyOnce(target).absent.values()]
}

export function findAbsent(target: Target, tool: string): AbsentTool | undefined {
  return surveyOnce(target).absent.get(tool)
}

/** The folders in which a program stands if it is there at all: its own in the inventory, or else the packages'. */
export function findFolders(target: Target, tool: string): readonly string[] {
  const { folders, extras } = surveyOnce(target)
  return folders.get(tool) ?? extras.get(tool) ?? [findPackageFolder(target.system.layout, tool)]
}

/** The paths at which the system has GNU's tools, each with the tool's usual name. */
export function listGnuPaths(layout: Layout | undefined): [path: string, tool: string][] {
  return (layout?.gnuTools ?? []).flatMap(({ folder, tools, prefix = '' }) =>
    withLinks(folder, layout).flatMap(place =>
      tools.split(' ').map((tool): [string, string] => [`${place}/${prefix}${tool}`, tool]),
    ),
  )
}

/** Whether the path is in one of the folders that a layout decides, and the system has no such program there. */
export function isMisplaced(target: Target, path: string): boolean {
  const [folder, tool] = [dirname(path), basename(path)]
  const { layout } = target.system
  if (!layout || !listSystemFolders(layout).includes(folder) || isStartedByPath(tool)) return false
  if (surveyOnce(target).gnuPaths.has(path)) return false
  return !findFolders(target, tool).includes(folder)
}

/** The paths in /etc that Linux has and the system lacks. */
export function listLackedFiles({ files = {}, sharedFiles = '' }: Layout): string[] {
  return linuxFiles
    .split(' ')
    .filter(name => !(name in files) && !sharedFiles.split(' ').includes(name))
    .map(name => `/etc/${name}`)
}

function withLinks(folder: string, layout: Layout | undefined): string[] {
  return folder === '/usr/bin' && layout?.isBinUsrBin ? [folder, '/bin'] : [folder]
}

function surveyOnce(target: Target): Survey {
  const key = `${target.system.name} ${target.release}`
  const known = surveys.get(key) ?? survey(target)
  surveys.set(key, known)
  return known
}

function survey({ system, release }: Target): Survey {
  const holds = ({ releases }: { releases?: string }): boolean => !releases || satisfies(release, releases)
  const inventory = system.layout?.inventory ?? []
  const folders = new Map<string, string[]>()
  for (const { tools, folder } of inventory.filter(holds)) {
    const places = withLinks(folder, system.layout)
    for (const tool of tools.split(' ')) folders.set(tool, [...(folders.get(tool) ?? []), ...places])
  }
  const extras = placeExtras(system.layout)

  const source = `${system.label}'s inventory`
  const linuxBase = [
    { tools: everydayPrograms, source },
    { tools: linuxOnlyPrograms, source, isDeliberate: true },
  ]
  const absences: Absence[] = [
    ...(system.layout ? linuxBase : []),
    ...inventory.filter(stock => !holds(stock) && !stock.isPackagedToo),
    ...system.absent.filter(holds),
  ]
  const absent = absences
    .flatMap(({ tools, source, isDeliberate }) => tools.split(' ').map(tool => ({ tool, source, isDeliberate })))
    .filter(({ tool }) => !folders.has(tool) && !extras.has(tool))
  const gnuPaths = new Set(listGnuPaths(system.layout).map(([path]) => path))
  return { folders, extras, gnuPaths, absent: new Map(absent.map(entry => [entry.tool, entry])) }
}

function placeExtras(layout: Layout | undefined): Map<string, string[]> {
  const extras = new Map<string, string[]>()
  for (const [path] of listGnuPaths(layout)) {
    extras.set(basename(path), [...(extras.get(basename(path)) ?? []), dirname(path)])
  }
  for (const tool of layout?.corePackages?.split(' ') ?? []) extras.set(tool, withLinks('/usr/bin', layout))
  return extras
}
