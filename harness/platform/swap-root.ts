// Makes a rebuilt root the one that commands get when they enter the namespace.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isInside } from '../../base/file-system.js'
import type { Command } from '../host/programs.js'
import type { MakeFolder } from './enforcement.js'
import { buildRootTree, type Bind, type RootChanges } from './root-tree.js'

/**
 * The commands that do it. `first` are mounted in the old root, and the new one takes them along.
 * The namespace's shell keeps the old root, and so this process can still reach the stage through it.
 */
export function swapRoot(
  changes: RootChanges,
  first: readonly Bind[],
  makeFolder: MakeFolder,
  mount: string,
): Command[] {
  const root = makeFolder()
  const binds = buildRootTree(changes, root.outside).map(bind => ({ ...bind, target: root.inside + bind.target }))
  // Mounted later, the folder that holds the new root would bring a copy of all the mounts in it.
  const holdsRoot = ({ source }: Bind): number => Number(isInside(root.inside, source))
  binds.sort((a, b) => holdsRoot(b) - holdsRoot(a))
  return [
    mountAll([...first, ...binds], makeFolder, mount),
    [mount, '-n', '--no-canonicalize', '--rbind', root.inside, '/'],
  ]
}

/** One start of mount makes hundreds of them in a few milliseconds. */
export function mountAll(binds: readonly Bind[], makeFolder: MakeFolder, mount: string): Command {
  const { inside, outside } = makeFolder()
  writeFileSync(join(outside, 'fstab'), binds.map(formatLine).join(''))
  return [mount, '-n', '--no-canonicalize', '--all', '--fstab', join(inside, 'fstab')]
}

/** With nofail, an entry that has gone since its folder was read is no error. */
function formatLine({ source, target, isReadOnly }: Bind): string {
  return `${escapePath(source)} ${escapePath(target)} none ${isReadOnly ? 'bind,ro' : 'rbind,nofail'} 0 0\n`
}

function escapePath(path: string): string {
  return path.replace(/[ \t\n\r\\]/g, character => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`)
}
