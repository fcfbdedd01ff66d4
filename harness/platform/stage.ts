// A file system of the namespace's own, for all that its shims need. It goes when the last process there ends.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { attempt } from '../../base/attempt.js'
import type { Workspace } from '../host/workspace.js'
import type { MakeFolder } from './enforcement.js'
import { makeOpenFolder } from './mirror.js'
import { requireTool, type Namespace } from './namespace.js'

export interface Stage {
  /** How this process reaches a path on the stage. */
  reach: (...names: string[]) => string
  makeFolder: MakeFolder
}

/**
 * Removing a folder also detaches what is mounted on it, so on one of the workspace's a process that outlives shport
 * would lose its tools. Linux systems have these folders, and nearly always leave them empty.
 */
const spareFolders = ['/var/opt', '/etc/opt', '/var/local', '/usr/local/src']

/** It becomes the working folder of the namespace's shell. */
export async function mountStage(namespace: Namespace, workspace: Workspace): Promise<Stage> {
  const isEmpty = (folder: string): boolean => attempt(() => readdirSync(folder))?.length === 0
  const root = spareFolders.find(isEmpty) ?? workspace.makeFolder()
  // An overlay hides a name with a "whiteout" device, which not every file system can hold.
  // -n keeps mount from recording anything in the host's /run.
  await namespace.run([
    [requireTool('mount'), '-n', '-t', 'tmpfs', '-o', 'mode=755', 'shport', root],
    ['cd', root],
    [requireTool('mknod'), 'whiteout', 'c', '0', '0'],
  ])
  const reach = (...names: string[]): string => namespace.reach(join(root, ...names))
  let folders = 0
  return {
    reach,
    makeFolder() {
      const name = String(++folders)
      makeOpenFolder(reach(name))
      return { inside: join(root, name), outside: reach(name) }
    },
  }
}
