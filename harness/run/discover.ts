// Decides which files to run, and with which settings.
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { SourceReader } from '../adapters/sources.js'
import { inspectFile, type TestFile } from '../adapters/test-file.js'
import type { Project } from '../config/load.js'
import type { FileSettings } from '../config/schema.js'
import { isFile, isFolder } from '../file-system.js'
import { resolveFolderOf } from '../platform/host.js'
import { UsageError } from '../../reports/usage-error.js'
import { searchFolder } from './search.js'

export const conventionalFolders = ['t', 'test', 'tests', 'suites']
const namingAdvice = 'A folder is searched for *.t, *.bats, t0000-*.sh and other test scripts; a file that you name runs whatever it is called.'

/** `overrides` are the caller's settings, which win over the config's. The result is sorted by path. */
export async function discoverFiles(paths: readonly string[], overrides: FileSettings, project: Project): Promise<TestFile[]> {
  const { root, settings } = project
  const suites = await Promise.all((settings.suite ?? []).map(async suite => ({ suite, members: new Set(await expand(suite.files, root)) })))
  const excluded = new Set(await expand(settings.exclude ?? [], root))
  const found = paths.length > 0
    ? await findNamed(paths, excluded, suites.flatMap(({ members }) => [...members]), project)
    : await findByDefault(excluded, project)

  const reader = new SourceReader()
  return [...new Set(found)].sort().map(path => {
    const index = suites.findIndex(({ members }) => members.has(path))
    const suite = suites[index]?.suite
    const given = Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined))
    const merged: FileSettings = { ...settings, ...suite, env: { ...settings.env, ...suite?.env }, ...given }
    const group = suite?.serial && !overrides.serial ? `suite ${index}` : 'all'
    return inspectFile(path, merged, merged.serial ? `${root} ${group}` : undefined, root, reader)
  })
}

async function findNamed(paths: readonly string[], excluded: ReadonlySet<string>, inSuites: readonly string[], { from, root, settings }: Project): Promise<string[]> {
  const configured = [...inSuites, ...await expand(settings.files ?? [], root)]
  const found = await Promise.all(paths.map(async given => {
    const path = resolveFolderOf(resolve(from, given))
    if (isFile(path)) return [path]
    // Where the config says which of a folder's files are tests, it knows best.
    const known = configured.filter(file => file.startsWith(join(path, '/')))
    const files = (known.length > 0 ? known : await expand([given], from)).filter(file => !excluded.has(file))
    if (files.length > 0) return files
    throw new UsageError(isFolder(path) ? `No test files found in "${given}". ${namingAdvice}` : `There is no file or folder "${given}". Check the path.`)
  }))
  return found.flat()
}

async function findByDefault(excluded: ReadonlySet<string>, { root, settings }: Project): Promise<string[]> {
  const patterns = [...settings.files ?? [], ...(settings.suite ?? []).flatMap(({ files }) => files)]
  const found: string[] = []
  for (const pattern of patterns) {
    const files = await expand([pattern], root)
    if (files.length === 0) throw new UsageError(`No test files found for "${pattern}" in shport.toml. Correct it: paths there are relative to ${root}.`)
    found.push(...files)
  }
  if (patterns.length === 0) found.push(...await expand(conventionalFolders.filter(name => isFolder(join(root, name))), root))
  const kept = found.filter(path => !excluded.has(path))
  if (kept.length > 0) return kept
  throw new UsageError(found.length > 0
    ? 'No test files found: "exclude" in shport.toml leaves none.'
    : `No test files found in ${conventionalFolders.map(name => `${name}/`).join(', ')} under ${root}. Name a file or a folder, or start a suite with "shport init".`)
}

/** Each entry is a file, a folder to search, or a glob. */
export async function expand(entries: readonly string[], base: string): Promise<string[]> {
  const found = await Promise.all(entries.map(async entry => {
    const path = resolveFolderOf(resolve(base, entry))
    if (existsSync(path)) return isFolder(path) ? searchFolder(path) : isFile(path) ? [path] : []
    const { glob } = await import('tinyglobby')
    return (await glob(entry, { cwd: base, absolute: true, expandDirectories: false, ignore: ['**/node_modules/**'] })).map(resolveFolderOf)
  }))
  return found.flat()
}
