// Gives each recording the path that "shport run" would give its file, so that their rows line up.
import { isAbsolute, join, posix, relative, resolve } from 'node:path'
import type { SuiteKind } from '../../reports/model.js'
import { refuse, UsageError } from '../../base/usage-error.js'
import type { Project } from '../config/load.js'
import { isFile } from '../../base/file-system.js'
import { discoverFiles } from '../select/discover.js'
import type { Notes } from './notes.js'
import type { Recording } from './recording.js'

export interface Located {
  path: string
  kind?: SuiteKind
}

export async function createLocator(
  project: Project,
  givenPrefix: string | undefined,
  notes: Notes,
): Promise<(recording: Recording) => Located> {
  const prefix =
    givenPrefix === undefined ? undefined : relative(project.root, resolve(project.root, givenPrefix)) || '.'
  const byName = new Map<string, Located[]>()
  for (const file of await listTestFiles(project, prefix)) {
    for (const name of new Set([posix.basename(file.path), posix.parse(file.path).name]))
      byName.set(name, [...(byName.get(name) ?? []), file])
  }

  return ({ name: given, logPath, source }) => {
    if (given === '') throw refuse(`Nothing in ${source} says which test file it is of. Name that with --file.`)
    const name = posix.normalize(given.replaceAll('\\', '/'))
    const plain = applyPlainRule(name, prefix)
    const namesakes = byName.get(posix.basename(name)) ?? []
    const exact = namesakes.filter(({ path }) => path === plain || path === `${plain}${posix.extname(path)}`)
    const matches =
      exact.length === 1 && (prefix !== undefined || logPath === undefined)
        ? exact
        : findBestMatches(logPath ?? name, namesakes, logPath !== undefined)
    if (matches.length > 1)
      throw refuse(
        `${source} could be of ${matches.map(({ path }) => path).join(' or ')}. Say which with --prefix or --file.`,
      )
    if (matches[0]) return matches[0]
    if (!isFile(join(project.root, plain))) notes.add('notInProject', plain)
    return { path: plain }
  }
}

async function listTestFiles(project: Project, prefix: string | undefined): Promise<Located[]> {
  try {
    const files = await discoverFiles(prefix === undefined ? [] : [prefix], {}, { ...project, from: project.root })
    return files.map(({ path, kind }) => ({ path, kind }))
  } catch (error) {
    // Logs may be imported far from their project.
    if (error instanceof UsageError) return []
    throw error
  }
}

function applyPlainRule(name: string, prefix: string | undefined): string {
  const isNumbered = /^t\d{4}-/.test(posix.basename(name))
  const file = isNumbered && !/\.(?:t|sh|bash|bats)$/.test(name) ? `${name}.sh` : name
  if (isAbsolute(file)) return prefix === undefined ? file : posix.join(prefix, posix.basename(file))
  const folder = prefix ?? (isNumbered && !file.includes('/') ? 't' : '.')
  return file.startsWith(`${folder}/`) ? file : posix.join(folder, file)
}

/** The files whose paths end most like `name`. The folders above a log need not be those of its test. */
function findBestMatches(name: string, namesakes: readonly Located[], isLogPath: boolean): Located[] {
  const folders = name
    .split('/')
    .filter(part => part !== '..' && part !== 'test-results')
    .reverse()
    .slice(1)
  const ranked = namesakes.flatMap(file => {
    const own = file.path.split('/').reverse().slice(1)
    const differsAt = own.findIndex((folder, index) => folder !== folders[index])
    const shared = differsAt < 0 ? own.length : differsAt
    if (!isLogPath && shared < Math.min(own.length, folders.length)) return []
    const isWholeMatch = differsAt < 0
    const hasSameEnding = posix.basename(file.path) === posix.basename(name)
    return [{ file, rank: 4 * shared + 2 * Number(isWholeMatch) + Number(hasSameEnding) }]
  })
  const best = Math.max(...ranked.map(({ rank }) => rank))
  return ranked.filter(({ rank }) => rank === best).map(({ file }) => file)
}
