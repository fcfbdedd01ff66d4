// What a log's own name says about the test file that printed it.
import { basename } from 'node:path'
import { decodeLogPath } from '../results/log.js'
import { conventionalFolders } from '../select/finder.js'

const logEnding = /(?:\.(?:log|tap|out|txt))+(?:\.gz)?$/i

export function isLogName(path: string): boolean {
  return logEnding.test(path)
}

export function withoutLogEnding(path: string): string {
  return path.replace(logEnding, '')
}

export function exitFileOf(logPath: string): string {
  return `${withoutLogEnding(logPath)}.exit`
}

/** The files beside a named one that may tell more of the same run. */
export function listCompanions(path: string): string[] {
  if (path.endsWith('.trs')) return [path.replace(/trs$/, 'log')]
  if (path.endsWith('.log')) return [exitFileOf(path), path.replace(/log$/, 'trs')]
  return isLogName(path) ? [exitFileOf(path)] : []
}

/**
 * `member` is the log's path inside a folder or archive.
 * Without one, the folders above it are mostly the user's own filing.
 */
export function guessTestName(path: string, member: string | undefined): string {
  const parts = decodeLogPath(withoutLogEnding(member ?? path))
    .split('/')
    .filter(part => part !== 'test-results')
  const folders = parts.slice(0, -1)
  const start = member === undefined ? folders.findLastIndex(isConventional) : folders.findIndex(isConventional)
  if (start >= 0) return parts.slice(start).join('/')
  const name = parts.join('/')
  return /(?:^|\/)logs\/[^/]+\/(.+)$/.exec(name)?.[1] ?? (member === undefined ? basename(name) : name)
}

function isConventional(folder: string): boolean {
  return conventionalFolders.includes(folder)
}
