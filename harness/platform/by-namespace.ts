// Enforces a plan for absolute paths too: inside a namespace, a read-only overlay covers each folder that it changes.
import { execa } from 'execa'
import { linkSync, symlinkSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { tryRealPath } from '../../base/file-system.js'
import type { Command } from '../host/programs.js'
import type { Workspace } from '../host/workspace.js'
import { findChangedPaths, followLinks } from './changed-paths.js'
import { createShimWriter, type Enforcement } from './enforcement.js'
import { makeStandIn } from './mirror.js'
import { Namespace, NamespaceError, requireTool } from './namespace.js'
import type { PlatformPlan } from './plan.js'
import { makeOpenFolder, mountStage } from './stage.js'

export async function enforceByNamespace(plan: PlatformPlan, workspace: Workspace): Promise<Enforcement> {
  const namespace = await Namespace.open()
  workspace.onClose(() => namespace.close())

  const changes = findChangedPaths(plan)
  const folders = [...new Set([...changes.keys()].map(dirname))].sort()
  const stage = await mountStage(namespace, workspace)
  // By folder, where its unchanged programs will be.
  const originals = new Map(
    folders.map(folder => {
      const { inside, outside } = stage.makeFolder()
      return [folder, join(inside, basename(makeStandIn(folder, outside)))]
    }),
  )
  const findOriginal = (program: string): string => {
    if (!followLinks(program).some(step => changes.has(step))) return program
    const real = tryRealPath(program) ?? program
    return changes.has(real) ? join(originals.get(dirname(real)) ?? '', basename(real)) : real
  }
  const located = new Map<string, string>()
  const locateOriginal = (program: string): string => {
    const original = located.get(program) ?? findOriginal(program)
    located.set(program, original)
    return original
  }
  const writeShim = createShimWriter(locateOriginal, stage.makeFolder, workspace)

  makeOpenFolder(stage.reach('empty'))
  folders.forEach((folder, index) => {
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
    ...folders.map((folder, index) => overlay(mount, `empty:host${index}`, originals.get(folder) ?? '')),
    ...folders.map((folder, index) => overlay(locateOriginal(mount), `changes${index}:host${index}`, folder)),
  ])

  // Entering resets the working folder. unshare can set it with no shell in between to alter the environment.
  const entrance: Command = [...namespace.entrance(), locateOriginal(requireTool('unshare'))]
  const [program, ...args] = entrance
  const trial = await execa(program, [...args, '--version'], { reject: false })
  if (trial.failed) throw new NamespaceError(trial.stderr?.split('\n')[0] || trial.shortMessage)
  return {
    path: plan.path,
    locateOriginal,
    writeShim,
    enter: (command, cwd) => [...entrance, `--wd=${cwd}`, '--', ...command],
  }
}

function overlay(mount: string, layers: string, target: string): Command {
  return [mount, '-n', '-t', 'overlay', '-o', `ro,lowerdir=${layers}`, 'shport', target]
}
