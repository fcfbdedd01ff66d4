// Finds which of a folder's scripts the others load.
import { basename, dirname } from 'node:path'
import { isFile, tryRealPath } from '../../base/file-system.js'
import { listBatsLoads, listCramLoads, listSourcedPaths, listSourcedWords, type Source } from '../shell/sources.js'

export interface Loader {
  path: string
  /** It names the file through a variable, which may as well lead to another of that name. */
  isGuess: boolean
}

// The ways in which a script names its own folder.
const ownFolderForms = [
  /\$\(dirname [^)]*\)/,
  /`dirname [^`]*`/,
  /\$\{(?:0|BASH_SOURCE(?:\[0\])?)%\/\*\}/,
  /\$\{?(?:BATS_TEST_DIRNAME|TESTDIR|(?:SHARNESS_)?TEST_DIRECTORY|srcdir)\}?/,
]
const fromOwnFolder = new RegExp(`^(?:${ownFolderForms.map(({ source }) => source).join('|')})/[^$\`]*$`)

/** By the path of each script that is loaded. */
export function findLoaders(scripts: readonly Source[], folders: readonly string[]): Map<string, Loader> {
  const byName = new Map<string, string[]>()
  for (const { path } of scripts) byName.set(basename(path), [...(byName.get(basename(path)) ?? []), path])

  const loaders = new Map<string, Loader>()
  for (const { path, text } of scripts) {
    for (const word of listLoadedWords(path, text)) {
      const namesakes = byName.get(basename(word))?.filter(other => other !== path) ?? []
      if (namesakes.length === 0) continue
      const found = listSourcedPaths(word, [dirname(path), ...folders]).find(isFile)
      const isGuess = !found || (/[$`]/.test(word) && !fromOwnFolder.test(word))
      for (const loaded of namesakes.filter(other => !found || tryRealPath(other) === tryRealPath(found))) {
        if (loaders.get(loaded)?.isGuess !== false) loaders.set(loaded, { path, isGuess })
      }
    }
  }
  return loaders
}

function listLoadedWords(path: string, text: string): string[] {
  if (path.endsWith('.t')) return listCramLoads(text)
  const mayUseBats = path.endsWith('.bats') || path.endsWith('.bash')
  return [...listSourcedWords(text), ...(mayUseBats ? listBatsLoads(text) : [])]
}
