// Decides which files to read.
import { lstatSync, readdirSync, realpathSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { UsageError } from '../../base/usage-error.js'
import { decodeText } from '../../base/decode.js'
import { isFile, isFolder, isInside, readStart } from '../../base/file-system.js'
import type { Project } from '../config/load.js'
import { isShellScript } from './script-kind.js'

type Folders = Pick<Project, 'from' | 'root'>

const foreignFolder = /^(?:\.git|\.shport|node_modules|test-results|trash directory.*)$/

/** A file that is named is read whatever it is called. One with several names is read once, by its own if it can be. */
export function findScripts(paths: readonly string[], project: Folders): string[] {
  if (paths.length === 0) throw new UsageError('Name the files or folders to check, as in "shport lint t/".')
  const byTarget = new Map<string, string>()
  for (const path of paths.flatMap(given => listScripts(given, project))) {
    const target = realpathSync(path)
    const known = byTarget.get(target)
    if (known === undefined || (isLink(known) && !isLink(path))) byTarget.set(target, path)
  }
  return [...byTarget.values()]
}

function listScripts(given: string, { from, root }: Folders): string[] {
  const path = resolve(from, given)
  if (isFile(path)) return [path]
  if (!isFolder(path)) throw new UsageError(`There is no file or folder "${given}". Check the path.`)
  const scripts = search(path, realpathSync(root))
  if (scripts.length > 0) return scripts.sort()
  throw new UsageError(
    `No shell scripts found in "${given}". ` +
      'A folder is searched for *.sh, *.bash, *.bats and files whose #! line names a shell.',
  )
}

/** Follows no symlink to a folder, which may lead in a circle. */
function search(folder: string, root: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap(entry => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return foreignFolder.test(entry.name) ? [] : search(path, root)
    const isOwnFile = entry.isSymbolicLink() ? leadsToOwnFile(path, root) : entry.isFile()
    return isOwnFile && looksLikeScript(path) ? [path] : []
  })
}

/** A link to one of the host's programs, or into node_modules, leads to code that others must mend. */
function leadsToOwnFile(link: string, root: string): boolean {
  if (!isFile(link)) return false
  const [folder, target] = [realpathSync(dirname(link)), realpathSync(link)]
  const steps = relative(folder, target).split('/')
  return !steps.some(step => foreignFolder.test(step)) && (isInside(target, root) || !isInside(folder, root))
}

function isLink(path: string): boolean {
  return lstatSync(path).isSymbolicLink()
}

function looksLikeScript(path: string): boolean {
  const start = decodeText(readStart(path, 512))
  // zsh's own syntax is another language.
  if (start.startsWith('#!')) return isShellScript(start) && !/^.*zsh/.test(start)
  return /\.(?:sh|bash|bats)$/.test(path) || (path.endsWith('.t') && /^test_description=/m.test(start))
}
