// Folders of symlinks that stand in for real ones.
import { chmodSync, mkdirSync, symlinkSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { listFolder } from '../../base/file-system.js'

export function linkEntries(source: string, mirror: string, keep: (name: string) => boolean): void {
  for (const name of listFolder(source)) if (keep(name)) symlinkSync(join(source, name), join(mirror, name))
}

/** Makes an empty stand-in for a folder inside `parent`, beside links to its neighbours: programs look for ../lib. */
export function makeStandIn(folder: string, parent: string): string {
  const name = basename(folder) || 'root'
  const standIn = join(parent, name)
  mkdirSync(standIn, { recursive: true })
  chmodSync(standIn, 0o755)
  linkEntries(dirname(folder), parent, neighbour => neighbour !== name)
  return standIn
}

/** Its mode does not depend on the umask. An overlay's top layer gives that to the whole. */
export function makeOpenFolder(path: string): void {
  mkdirSync(path)
  chmodSync(path, 0o755)
}
