// Enforces a plan for absolute paths too: inside a namespace, a read-only overlay covers each folder that it changes.
import { execa } from 'execa'
import { chmodSync, linkSync, mkdirSync, symlinkSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { tryRealPath } from '../../base/file-system.js'
import type { Command } from '../host/programs.js'
import type { Workspace } from '../host/workspace.js'
import { findChangedPaths, followLinks } from './changed-paths.js'
import { createShimWriter, type Enforcement } from './enforcement.js'
import { makeStandIn } from './mirror.js'
import { Namespace, NamespaceError, requireTool } from './namespace.js'
import type { PlatformPlan } from './plan.js'

export async function enforceByNamespace(plan: PlatformPlan, workspace: Workspace): Promise<Enforcement> {
  const namespace = await Namespace.open()
  workspace.onClose(() => namespace.close())

  const changes = findChangedPaths(plan)
  const folders = [...new Set([...changes.keys()].map(dirname))].sort()
  const stage = workspace.makeFolder()
  // By folder, where its unchanged programs will be.
  const originals = new Map(folders.map(folder => [folder, makeStandIn(folder, workspace.makeFolder())]))
  const findOriginal = (program: string): string => {
    if (!followLinks(program).some(step => changes.has(step))) return program
    const real = tryRealPath(program) ?? program
    return changes.has(real) ? join(originals.get(dirname(real)) ?? '', basename(real)) : real
  }
  const locateOriginal = (program: string): string =>
    workspace.once(`original ${stage} ${program}`, () => findOriginal(program))
  const writeShim = createShimWriter(locateOriginal, workspace)

  const mount = requireTool('mount')
  const staged = await openStage(namespace, stage, folders)
  for (const [program, change] of changes) {
    const path = join(staged, `changes${folders.indexOf(dirname(program))}`, basename(program))
    if (change.type === 'absent') linkSync(join(staged, 'whiteout'), path)
    else writeShim(path, change)
  }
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

/**
 * Mounts a file system for the overlays' layers, and leaves the namespace's shell in it. Each of the folders gets a
 * link hostN to it, and an empty changesN. Answers with the path by which this process reaches them.
 */
async function openStage(namespace: Namespace, stage: string, folders: readonly string[]): Promise<string> {
  // An overlay hides a name with a "whiteout" device, which not every file system can hold.
  // -n keeps mount from recording anything in the host's /run.
  await namespace.run([
    [requireTool('mount'), '-n', '-t', 'tmpfs', '-o', 'mode=700', 'shport', stage],
    ['cd', stage],
    [requireTool('mknod'), 'whiteout', 'c', '0', '0'],
  ])
  const staged = namespace.reach(stage)
  makeTopLayer(join(staged, 'empty'))
  for (const [index, folder] of folders.entries()) {
    makeTopLayer(join(staged, `changes${index}`))
    // Mount options have no quoting, so they name this link and not the folder.
    symlinkSync(folder, join(staged, `host${index}`))
  }
  return staged
}

/** An overlay's top layer gives the folder its mode, which must not depend on the umask. */
function makeTopLayer(path: string): void {
  mkdirSync(path)
  chmodSync(path, 0o755)
}

function overlay(mount: string, layers: string, target: string): Command {
  return [mount, '-n', '-t', 'overlay', '-o', `ro,lowerdir=${layers}`, 'shport', target]
}
