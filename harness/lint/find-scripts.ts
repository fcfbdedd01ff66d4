// Decides which files to read.
import { readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { UsageError } from '../../base/usage-error.js'
import { decodeText } from '../../base/decode.js'
import { isFile, isFolder, readStart } from '../../base/file-system.js'
import { isShellScript } from './script-kind.js'

const foreignFolder = /^(?:\.git|\.shport|node_modules|test-results|trash directory.*)$/

/** A file that is named is read whatever it is called. */
export function findScripts(paths: readonly string[], from: string): string[] {
  if (paths.length === 0) throw new UsageError('Name the files or folders to check, as in "shport lint t/".')
  return [...new Set(paths.flatMap(given => listScripts(given, from)))]
}

function listScripts(given: string, from: string): string[] {
  const path = resolve(from, given)
  if (isFile(path)) return [path]
  if (!isFolder(path)) throw new UsageError(`There is no file or folder "${given}". Check the path.`)
  const scripts = search(path)
  if (scripts.length > 0) return scripts.sort()
  throw new UsageError(
    `No shell scripts found in "${given}". ` +
      'A folder is searched for *.sh, *.bash, *.bats and files whose #! line names a shell.',
  )
}

/** Follows no symlink, so that each script is read once. */
function search(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap(entry => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return foreignFolder.test(entry.name) ? [] : search(path)
    return entry.isFile() && looksLikeScript(path) ? [path] : []
  })
}

function looksLikeScript(path: string): boolean {
  const start = decodeText(readStart(path, 512))
  // zsh's own syntax is another language.
  if (start.startsWith('#!')) return isShellScript(start) && !/^.*zsh/.test(start)
  return /\.(?:sh|bash|bats)$/.test(path) || (path.endsWith('.t') && /^test_description=/m.test(start))
}
