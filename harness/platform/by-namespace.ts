// Enforces a plan for absolute paths too: inside a namespace, a read-only overlay covers each folder that it changes.
import { execa } from 'execa'
import { linkSync, lstatSync, symlinkSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { tryRealPath } from '../../base/file-system.js'
import type { LocateOriginal } from '../../shims/tool-change.js'
import type { Command } from '../host/programs.js'
import type { Workspace } from '../host/workspace.js'
import { findChangedPaths, followLinks } from './changed-paths.js'
import { createShimWriter, type Enforcement } from './enforcement.js'
import { arrangePath, arrangePrograms } from './layout/arrange-programs.js'
import { createRelocate, layOut } from './layout/lay-out.js'
import { findPhysicalPath, findTemporaryPath } from './layout/system-files.js'
import { makeOpenFolder, makeStandIn } from './mirror.js'
import { Namespace, NamespaceError, requireTool } from './namespace.js'
import { findLayout, type PlatformPlan } from './plan.js'
import { mountStage } from './stage.js'

export async function enforceByNamespace(plan: PlatformPlan, workspace: Workspace): Promise<Enforcement> {
  const namespace = await Namespace.open()
  workspace.onClose(() => namespace.close())

  const [layout, links] = [findLayout(plan, '/bin'), findLayout(plan, '/private')]
  const arrangement = layout && plan.target && arrangePrograms(plan, plan.target)
  const replaced = arrangement?.hostFolders ?? []
  const changes = findChangedPaths(plan, replaced)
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
    else writeShim(path, change)
  }

  const mount = requireTool('mount')
  await namespace.run([
    ...covered.map((folder, index) => overlay(mount, `empty:host${index}`, originals.get(folder) ?? '')),
    ...folders.map((folder, index) => overlay(locateOriginal(mount), `changes${index}:host${index}`, folder)),
    ...layOut(plan, arrangement, { makeFolder: stage.makeFolder, locateOriginal, writeShim, relocate, workspace }),
  ])

  // Entering resets the working folder. unshare can set it with no shell in between to alter the environment.
  const entrance: Command = [...namespace.entrance(), locateOriginal(requireTool('unshare'))]
  const [program, ...args] = entrance
  const trial = await execa(program, [...args, '--version'], { reject: false })
  if (trial.failed) throw new NamespaceError(trial.stderr?.split('\n')[0] || trial.shortMessage)
  return {
    path: layout ? arrangePath(plan, layout.path) : plan.path,
    programs: arrangement && new Set(arrangement.programs.keys()),
    relocate,
    resolve: path => findPhysicalPath(plan, path),
    nameTemporary: folder => links?.temporaryFolders && `${findTemporaryPath(links, workspace, folder)}/`,
    locateOriginal,
    writeShim,
    enter: (command, cwd) => [...entrance, `--wd=${cwd}`, '--', ...command],
  }
}

/** `originals` has, by folder, where its programs are as the host has them. */
function createLocator(originals: ReadonlyMap<string, string>, isChanged: (path: string) => boolean): LocateOriginal {
  const realFolders = new Map<string, string | undefined>()
  const find = (program: string): string => {
    const folder = dirname(program)
    if (!realFolders.has(folder)) realFolders.set(folder, tryRealPath(folder))
    // A layout asks for every program of the host's, and most are no links.
    const isLink = lstatSync(program, { throwIfNoEntry: false })?.isSymbolicLink()
    const own = `${realFolders.get(folder) ?? folder}/${basename(program)}`
    if (!isChanged(own) && !(isLink && followLinks(program).some(isChanged))) return program
    const real = (isLink && tryRealPath(program)) || own
    return isChanged(real) ? `${originals.get(dirname(real))}/${basename(real)}` : real
  }
  const located = new Map<string, string>()
  return program => {
    const original = located.get(program) ?? find(program)
    located.set(program, original)
    return original
  }
}

function overlay(mount: string, layers: string, target: string): Command {
  return [mount, '-n', '-t', 'overlay', '-o', `ro,lowerdir=${layers}`, 'shport', target]
}
