// The folder that one run of one file has to itself, with its TMPDIR inside.
import { lstatSync, mkdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { isFolder, listFolder } from '../../base/file-system.js'
import { removeTree, temporaryName, type Workspace } from '../host/workspace.js'

const privateMode = 0o700

/**
 * Making and removing folders is a fifth of the cost of a small file, so one that was left as it was serves
 * again under a new name.
 */
export function takeScratch(workspace: Workspace): string {
  const spare = listSpare(workspace).pop()
  // A test may have removed it meanwhile.
  if (spare !== undefined && isFolder(spare)) {
    const renamed = workspace.nameFolder()
    renameSync(spare, renamed)
    return renamed
  }
  const scratch = workspace.makeFolder()
  mkdirSync(join(scratch, temporaryName), { mode: privateMode })
  return scratch
}

export function releaseScratch(scratch: string, workspace: Workspace): void {
  const holdsOnly = (folder: string, names: string): boolean => {
    const stats = lstatSync(folder, { throwIfNoEntry: false })
    return (
      stats?.isDirectory() === true && (stats.mode & 0o7777) === privateMode && listFolder(folder).join('/') === names
    )
  }
  if (holdsOnly(scratch, temporaryName) && holdsOnly(join(scratch, temporaryName), ''))
    listSpare(workspace).push(scratch)
  else removeTree(scratch)
}

function listSpare(workspace: Workspace): string[] {
  return workspace.once('spare scratch', (): string[] => [])
}
