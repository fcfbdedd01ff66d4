// sharness, and other forks of Git's library.
// Their tests reach the tree by "..", so the scratch folder stays where they put it.
import { existsSync } from 'node:fs'
import { basename, dirname, join, parse } from 'node:path'
import { listFolder } from '../../base/file-system.js'
import { removeTree } from '../host/workspace.js'
import type { Launch, LaunchContext } from './adapter.js'
import { loadHookFirst, prepareHook } from './hook.js'

const resultSuffix = /^(?:\.\w+)?[.-](?:\d+|\d+\.counts|counts|out|exit)$/

export function launchSharness(context: LaunchContext): Launch {
  const { interpreter, script } = context
  const withHook = loadHookFirst(interpreter, [script])
  const hookEnv = withHook && prepareHook(context)
  return {
    command: withHook && hookEnv ? withHook : [...interpreter.words, script],
    env: hookEnv,
    cleanUp: watchLitter(context),
  }
}

/**
 * The library leaves a failed file's scratch folder behind, and some forks always leave counts. Only new ones are
 * removed.
 */
function watchLitter({ file, workspace }: LaunchContext): () => void {
  const stem = parse(file.absolutePath).name
  const folders = [...new Set([file.cwd, dirname(file.absolutePath)])]
  const resultFolders = folders.map(folder => join(folder, 'test-results'))
  for (const results of resultFolders) {
    workspace.once(`litter ${results}`, () => {
      if (!existsSync(results)) workspace.onClose(() => removeTree(results))
    })
  }
  const scratchFolders = folders.flatMap(folder =>
    [stem, basename(file.absolutePath)].map(name => join(folder, `trash directory.${name}`)),
  )
  const isOwnResult = (name: string): boolean => name.startsWith(stem) && resultSuffix.test(name.slice(stem.length))
  const listOwnResults = (folder: string): string[] =>
    listFolder(folder)
      .filter(isOwnResult)
      .map(name => join(folder, name))
  const listLitter = (): string[] => [
    ...scratchFolders.filter(path => existsSync(path)),
    ...resultFolders.flatMap(listOwnResults),
  ]
  const before = new Set(listLitter())
  return () => {
    for (const path of listLitter()) if (!before.has(path)) removeTree(path)
  }
}
