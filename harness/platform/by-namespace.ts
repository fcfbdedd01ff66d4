// Enforces a plan for absolute paths too: inside a namespace, a read-only overlay covers each folder that it changes.
import { linkSync, symlinkSync, unlinkSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { isFolder } from '../../base/file-system.js'
import type { Command } from '../host/programs.js'
import type { Workspace } from '../host/workspace.js'
import { findChangedPaths } from './changed-paths.js'
import { createShimWriter, type Enforcement } from './enforcement.js'
import { arrangePath, arrangePrograms } from './arrange-programs.js'
import { createRelocate, layOut } from './lay-out.js'
import { findPhysicalPath, findTemporaryPath } from './system-files.js'
import { makeOpenFolder, makeStandIn } from './mirror.js'
import { Namespace, requireTool, tryEntering } from './namespace.js'
import { createLocator } from './originals.js'
import { OwnPrograms } from './own-programs.js'
import { findLayout, type PlatformPlan } from './plan.js'
import { mountStage, type Stage } from './stage.js'

export async function enforceByNamespace(plan: PlatformPlan, workspace: Workspace): Promise<Enforcement> {
  const namespace = await Namespace.open()
  workspace.onClose(() => namespace.close())

  const temporaryFolders = findLayout(plan, '/private')?.temporaryFolders
  const target = findLayout(plan, '/bin') && plan.target
  const arrangement = target && arrangePrograms(plan, target)
  const replaced = arrangement?.hostFolders ?? []
  const changes = findChangedPaths(plan, arrangement)
  const folders = [...new Set([...changes.keys()].map(dirname))].sort()
  const stage = await mountStage(namespace, workspace)
  // By folder, where its unchanged programs will be.
  const originals = new Map(
    [...folders, ...replaced].map(folder => {
      const { inside, outside } = stage.makeFolder()
      return [folder, join(inside, basename(makeStandIn(folder, outside)))]
    }),
  )
  const locateOriginal = createLocator(originals, path => changes.has(path) || replaced.includes(dirname(path)))
  const writeShim = createShimWriter(locateOriginal, stage.makeFolder, workspace)
  const relocate = createRelocate(arrangement, locateOriginal)
  const bench = { makeFolder: stage.makeFolder, locateOriginal, writeShim, relocate, workspace }
  const own = new OwnPrograms(plan, bench)
  const cover: typeof writeShim = (path, change) => writeShim(path, own.cover(basename(path), change))

  makeOpenFolder(stage.reach('empty'))
  const covered = [...originals.keys()]
  covered.forEach((folder, index) => {
    makeOpenFolder(stage.reach(`changes${index}`))
    // Mount options have no quoting, so they name this link and not the folder.
    symlinkSync(folder, stage.reach(`host${index}`))
  })
  for (const [program, change] of changes) {
    const path = stage.reach(`changes${folders.indexOf(dirname(program))}`, basename(program))
    if (change.type === 'absent') linkSync(stage.reach('whiteout'), path)
    else cover(path, change)
  }

  const mount = requireTool('mount')
  await namespace.run([
    ...covered.map((folder, index) => overlay(mount, `empty:host${index}`, originals.get(folder) ?? '')),
    ...replaced.flatMap(folder => mountHelpers(mount, folder, originals.get(folder) ?? '', stage)),
    ...folders.map((folder, index) => overlay(locateOriginal(mount), `changes${index}:host${index}`, folder)),
    ...layOut(plan, arrangement, own.patchScripts(), { ...bench, writeShim: cover }),
  ])

  // Entering resets the working folder. unshare can set it with no shell in between to alter the environment.
  const entrance: Command = [...namespace.entrance(), locateOriginal(requireTool('unshare'))]
  await tryEntering([...entrance, '--version'])
  return {
    path: target ? arrangePath(plan, target) : plan.path,
    programs: arrangement && new Set(arrangement.programs.keys()),
    relocate,
    resolve: path => findPhysicalPath(plan, path),
    nameTemporary: folder => temporaryFolders && `${findTemporaryPath(temporaryFolders, workspace, folder)}/`,
    locateOriginal,
    writeShim,
    enter: (command, cwd) => [...entrance, `--wd=${cwd}`, '--', ...command],
  }
}

function overlay(mount: string, layers: string, target: string): Command {
  return [mount, '-n', '-t', 'overlay', '-o', `ro,lowerdir=${layers}`, 'shport', target]
}

/** bats follows the links to its ../libexec, and leaves that out of its traces only if it is still beside its bin. */
function mountHelpers(mount: string, folder: string, original: string, stage: Stage): Command[] {
  const [source, target] = [folder, original].map(path => join(dirname(path), 'libexec')) as [string, string]
  if (basename(folder) !== 'bin' || !isFolder(source)) return []
  const place = stage.reach(basename(dirname(target)), 'libexec')
  unlinkSync(place)
  makeOpenFolder(place)
  return [[mount, '-n', '--rbind', source, target]]
}
