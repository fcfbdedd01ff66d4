// The paths that a test file's text depends on, with those where a library is looked for and is no longer there.
import { dirname } from 'node:path'
import { isFile, tryRealPath } from '../../base/file-system.js'
import { listStartFolders, type TestFile } from '../adapters/test-file.js'
import { listBatsLoads, listSourcedPaths, type SourceReader } from '../shell/sources.js'

export function listDependencies(file: TestFile, root: string, reader: SourceReader): Set<string> {
  const folders = listStartFolders(file.absolutePath, file.cwd, root)
  const scripts = new Set([file.absolutePath])
  const absent = new Set<string>()
  // The loop also visits the scripts that it adds.
  for (const script of scripts) {
    const { text, words } = reader.read(script)
    const batsLoads = file.kind === 'bats' ? listBatsLoads(text) : []
    for (const word of [...words, ...batsLoads]) {
      for (const path of listSourcedPaths(word, [dirname(script), ...folders])) {
        if (isFile(path)) {
          scripts.add(path)
          break
        }
        absent.add(path)
      }
    }
  }
  const realPaths = [...scripts].flatMap(path => tryRealPath(path) ?? [])
  return new Set([...scripts, ...realPaths, ...absent])
}
