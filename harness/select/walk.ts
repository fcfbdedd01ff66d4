// Lists the files below a folder, through links too, each real folder once.
import { readdirSync, type Dirent } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { errorCode } from '../../base/error-code.js'
import { isFile, isFolder, isInside, tryRealPath, tryStat } from '../../base/file-system.js'
import { decodePath, encodePath, showRawBytes } from '../../base/raw-names.js'
import { UsageError } from '../../base/usage-error.js'

export interface WalkedPath {
  path: string
  /** Why nothing in its folder is a test. For a path that ends in "/", why that folder was not entered. */
  barred?: string
}

const foreignFolders: [name: RegExp, reason: string][] = [
  [/^(?:_*fixtures?_*|test[-_]?data|mocks)$/, 'holds data for tests'],
  [/^(?:test_helpers?|vendor|sharness(?:\.d)?|lib-sharness|bats-(?:core|assert|support|file))$/, 'holds libraries'],
  [/^(?:trash directory.*|test-results)$/, 'was left by an earlier run'],
  [/^\./, 'is hidden'],
]
const shownRawByte = /%[89A-F][\dA-F]|\ufffd/
const neverTests = /^\.(?:git|hg|svn|shport)$/
const signsOfAnotherProject = ['.git', 'bin/bats', 'bin/shellspec', 'shunit2_test_helpers']

export function walkFolder(top: string): WalkedPath[] {
  const entries: WalkedPath[] = []
  const realTop = tryRealPath(top) ?? top
  const visited = new Set<string>()
  const links: WalkedPath[] = []

  function visit(folder: string, barred: string | undefined): void {
    visited.add(tryRealPath(folder) ?? folder)
    for (const entry of readFolder(folder, barred)) {
      const name = decodePath(entry.name)
      const path = join(folder, name)
      if (entry.isDirectory()) enter(path, barred)
      else if (entry.isSymbolicLink() && isFolder(path)) links.push({ path, barred })
      else if (entry.isFile() || isFile(path) || !tryStat(path)) entries.push({ path, barred })
    }
  }

  function enter(folder: string, barred: string | undefined): void {
    const name = basename(folder)
    if (neverTests.test(name) || visited.has(tryRealPath(folder) ?? folder)) return
    if (name === 'node_modules') entries.push({ path: `${folder}/`, barred: 'it holds packages' })
    else visit(folder, barred ?? explainForeign(folder))
  }

  visit(top, undefined)
  // Links come last, so that a folder is known by its own path where it has one here.
  // The loop also visits those that it adds.
  for (const { path, barred } of links) {
    if (isInside(realTop, tryRealPath(path) ?? path))
      entries.push({ path: `${path}/`, barred: 'it is a link to a folder above' })
    else if (!barred) enter(path, undefined)
  }
  return entries
}

/** A name that is not UTF-8 may be given as a report shows it, or as Node garbled it on the command line. */
export function findByShownName(path: string): string {
  if (!shownRawByte.test(path) || tryStat(path)) return path
  const folder = findByShownName(dirname(path))
  const match = readFolder(folder, 'unreadable')
    .map(({ name }) => name)
    .find(name => [showRawBytes(decodePath(name)), name.toString()].includes(basename(path)))
  return match ? join(folder, decodePath(match)) : path
}

export function readFolder(folder: string, barred?: string): (Omit<Dirent, 'name'> & { name: Buffer })[] {
  try {
    // Node's types do not know that names can be bytes here.
    const entries = readdirSync(encodePath(folder), { withFileTypes: true, encoding: 'buffer' as BufferEncoding })
    return (entries as unknown as ReturnType<typeof readFolder>).sort((a, b) => a.name.compare(b.name))
  } catch (error) {
    if (barred) return []
    throw new UsageError(
      `Can't search ${showRawBytes(folder)} (${errorCode(error)}). Check its permissions, or name the files to run.`,
    )
  }
}

function explainForeign(folder: string): string | undefined {
  const name = basename(folder)
  const isAnotherProject = signsOfAnotherProject.some(sign => tryStat(join(folder, sign)))
  const reason = isAnotherProject ? 'is another project' : foreignFolders.find(([pattern]) => pattern.test(name))?.[1]
  return reason && `${showRawBytes(name)}/ ${reason}`
}
