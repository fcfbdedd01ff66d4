// Finds the host's programs from inside a namespace that has hidden or replaced them.
import { basename, dirname } from 'node:path'
import { tryRealPath } from '../../base/file-system.js'
import type { LocateOriginal } from '../../shims/tool-change.js'
import { followLinks, listLinks } from './changed-paths.js'

/** `originals` has, for each folder with a change, where its programs are as the host has them. */
export function createLocator(
  originals: ReadonlyMap<string, string>,
  isChanged: (path: string) => boolean,
): LocateOriginal {
  // A layout asks for every program of the host's, so each folder is read once.
  const readFolder = memoise(folder => ({ real: tryRealPath(folder) ?? folder, links: new Set(listLinks(folder)) }))
  return memoise(program => {
    const folder = readFolder(dirname(program))
    const [own, isLink] = [`${folder.real}/${basename(program)}`, folder.links.has(program)]
    if (!isChanged(own) && !(isLink && followLinks(program).some(isChanged))) return program
    const real = (isLink && tryRealPath(program)) || own
    return isChanged(real) ? `${originals.get(dirname(real))}/${basename(real)}` : real
  })
}

function memoise<T>(find: (path: string) => T): (path: string) => T {
  const known = new Map<string, T>()
  return path => {
    const answer = known.get(path) ?? find(path)
    known.set(path, answer)
    return answer
  }
}
