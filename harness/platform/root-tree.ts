// Builds a root that is the host's but for some changes. A folder with a change below it is made afresh, and each of
// its other entries is mounted into it, so what is written there still reaches the host.
import { chmodSync, mkdirSync, readdirSync, readlinkSync, symlinkSync, writeFileSync, type Dirent } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { orElse } from '../../base/file-system.js'

export type RootEntry =
  | { type: 'gone' }
  | { type: 'link'; target: string }
  | { type: 'file'; text: string }
  /** It has the entries of the host's folder `from`, if that is given. */
  | { type: 'folder'; from?: string }
  | { type: 'mounted folder'; source: string; isReadOnly?: boolean }

/** By absolute path. */
export type RootChanges = Map<string, RootEntry>

export interface Bind {
  source: string
  target: string
  isReadOnly?: boolean
}

/** Its owner is whoever runs shport, who may not write to the real one. */
const folderMode = 0o555

/** Fills the empty folder `top`, and gives the mounts that complete it, with targets as they will be seen from it. */
export function buildRootTree(changes: RootChanges, top: string): Bind[] {
  const changedNames = listChangedNames(changes)
  const binds: Bind[] = []

  function fill(folder: string, from: string | undefined): void {
    const changed = changedNames.get(folder) ?? new Set()
    for (const entry of from === undefined ? [] : orElse(() => readdirSync(from, { withFileTypes: true }), [])) {
      if (!changed.has(entry.name)) keep(entry, join(from ?? '', entry.name), join(folder, entry.name))
    }
    for (const name of changed) {
      const path = join(folder, name)
      make(path, changes.get(path) ?? { type: 'folder', from: from && join(from, name) })
    }
    chmodSync(top + folder, folderMode)
  }

  function keep(entry: Dirent, source: string, path: string): void {
    if (entry.isSymbolicLink()) return symlinkSync(readLinkFor(path, source), top + path)
    if (entry.isDirectory()) mkdirSync(top + path)
    else writeFileSync(top + path, '')
    binds.push({ source, target: path })
  }

  function make(path: string, entry: RootEntry): void {
    switch (entry.type) {
      case 'gone':
        return
      case 'link':
        return symlinkSync(entry.target, top + path)
      case 'file':
        writeFileSync(top + path, entry.text)
        return chmodSync(top + path, 0o444)
      case 'folder':
        mkdirSync(top + path)
        chmodSync(top + path, 0o700)
        return fill(path, entry.from)
      case 'mounted folder':
        mkdirSync(top + path)
        binds.push({ source: entry.source, target: path, isReadOnly: entry.isReadOnly })
    }
  }

  fill('/', '/')
  return binds
}

/** By folder, the entries that are changed or have a change below them. */
function listChangedNames(changes: RootChanges): Map<string, Set<string>> {
  const names = new Map<string, Set<string>>()
  for (const changed of changes.keys()) {
    for (let path = changed; path !== '/'; path = dirname(path)) {
      names.set(dirname(path), (names.get(dirname(path)) ?? new Set<string>()).add(basename(path)))
    }
  }
  return names
}

/** In a folder that has moved, ".." is another folder. */
function readLinkFor(path: string, source: string): string {
  const target = readlinkSync(source)
  return path !== source && target.startsWith('..') ? resolve(dirname(source), target) : target
}
