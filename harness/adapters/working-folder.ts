// Tells where a test file must start, from the relative paths in it.
import { dirname, isAbsolute, resolve } from 'node:path'
import { isFile, tryStat } from '../../base/file-system.js'
import { isOfGitsFamily, type SuiteKind } from '../../reports/model.js'
import { listSourcedWords, type Source } from '../shell/sources.js'

const relativePath = /(?<![\w/.$})-])\.\.?\/[\w./-]*\w/g

/**
 * The first folder from which what the script names can be found. If it names nothing by a relative path, its kind
 * decides.
 */
export function detectWorkingFolder(script: Source, kind: SuiteKind, root: string): string {
  const own = dirname(script.path)
  const usual = isOfGitsFamily(kind) ? own : root
  const relativePaths = listSourcedWords(script.text).filter(word => !/[$`]/.test(word) && !isAbsolute(word))
  const candidates = [usual, own, root, dirname(own), dirname(dirname(own))]
  for (const path of relativePaths) {
    const folder = candidates.find(candidate => isFile(resolve(candidate, path)))
    if (folder) return folder
  }
  if (kind !== 'exit' && kind !== 'shunit2') return usual
  const mentioned = script.text.match(relativePath) ?? []
  const countFound = (folder: string): number => mentioned.filter(path => tryStat(resolve(folder, path))).length
  return countFound(own) > countFound(usual) ? own : usual
}
