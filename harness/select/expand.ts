// Turns one path, folder or glob into test files.
import { resolve } from 'node:path'
import { isFile, isFolder, tryStat } from '../../base/file-system.js'
import { Surroundings } from '../adapters/surroundings.js'
import { resolveFolderOf } from '../host/programs.js'
import { searchFolder, type Found } from './search.js'
import { findByShownName } from './walk.js'

export async function expandToTests(entry: string, base: string): Promise<string[]> {
  return (await expandEntry(entry, base, new Surroundings(base))).tests
}

/** The entry is a file, a folder to search, or a glob. */
export async function expandEntry(entry: string, base: string, surroundings: Surroundings): Promise<Found> {
  const path = resolveFolderOf(resolve(base, entry))
  if (isFolder(path)) return searchFolder(path, surroundings)
  if (tryStat(path)) return { tests: isFile(path) ? [path] : [], passedOver: new Map() }
  const { glob } = await import('tinyglobby')
  const options = { cwd: base, absolute: true, expandDirectories: false, ignore: ['**/node_modules/**'] }
  const matches = await glob(entry, options)
  return { tests: matches.map(findByShownName).map(resolveFolderOf), passedOver: new Map() }
}
