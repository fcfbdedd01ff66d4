// The scripts that a test file or its framework loads, with the paths where one is looked for and is no longer there.
import { dirname } from 'node:path'
import { isFile, isFolder, tryRealPath } from '../../base/file-system.js'
import { listStartFolders, type TestFile } from '../adapters/test-file.js'
import { listBatsLoads, listCramLoads, listOperands, listSourcedPaths, type SourceReader } from '../shell/sources.js'
import { listImplicitScripts, listSettings } from './framework-files.js'
import { listShellSpecLoads, readShellSpecSetup } from './shellspec-files.js'

/** Where bats_load_library looks unless it is told. */
export const systemBatsLibraries = '/usr/lib/bats'

export function listDependencies(file: TestFile, root: string, reader: SourceReader): Set<string> {
  const loadPath = file.kind === 'shellspec' ? readShellSpecSetup(file).loadPath : []
  const folders = [...listStartFolders(file.absolutePath, file.cwd, root), ...loadPath]
  const scripts = new Set([file.absolutePath])
  const absent = new Set<string>()
  const takeFirst = (paths: readonly string[]): void => {
    for (const path of paths) {
      if (isFile(path)) return void scripts.add(path)
      if (!isFolder(path)) absent.add(path)
    }
  }
  for (const path of listImplicitScripts(file)) takeFirst([path])

  const texts: string[] = []
  // The loop also visits the scripts that it adds.
  for (const script of scripts) {
    const { text, words } = reader.read(script)
    const locate = (word: string): string[] => listSourcedPaths(word, [dirname(script), ...folders])
    texts.push(text)
    for (const word of words) takeFirst(locate(word))
    if (file.kind === 'cram') for (const word of listCramLoads(text)) takeFirst(locate(word))
    // Options decide which folder a spec runs in, so each place counts.
    if (file.kind === 'shellspec') for (const path of listShellSpecLoads(text).flatMap(locate)) takeFirst([path])
    if (file.kind === 'bats') {
      for (const word of listBatsLoads(text)) takeFirst(locate(word))
      for (const name of listOperands(text, 'bats_load_library'))
        takeFirst(listLibraryWords(name, file, texts).flatMap(locate))
    }
  }
  const realPaths = [...scripts].flatMap(path => tryRealPath(path) ?? [])
  return new Set([...scripts, ...realPaths, ...absent])
}

/** Any of the scripts that were read so far may have set the search path. */
function listLibraryWords(name: string, file: TestFile, texts: readonly string[]): string[] {
  const folders = listSettings('BATS_LIB_PATH', file, texts).flatMap(value => value.split(/:(?![-=+])/))
  return [...folders, systemBatsLibraries].flatMap(folder => [`${folder}/${name}`, `${folder}/${name}/load.bash`])
}
