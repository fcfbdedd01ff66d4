// Finds the project: its root folder and its shport.toml, if it has one.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, relative, resolve } from 'node:path'
import { isFile, isFolder, tryRealPath } from '../../base/file-system.js'
import { UsageError } from '../../base/usage-error.js'
import type { Settings } from './schema.js'

export const configName = 'shport.toml'
const largestConfig = 1024 * 1024

export interface ProjectOptions {
  /** The folder that shport acts from, as if it had been started there. */
  from?: string
  /** The config's path, when it is not the nearest shport.toml. */
  config?: string
}

export interface Project {
  /** Paths that the caller gives are relative to this. */
  from: string
  /** The config's folder, or else `from`. Paths in the config and in the report are relative to this. */
  root: string
  settings: Settings
}

export async function loadProject(options: ProjectOptions): Promise<Project> {
  if (!isFolder(options.from ?? '.')) throw new UsageError(`There is no folder "${options.from ?? '.'}" to start from.`)
  const from = realpathSync(options.from ?? '.')
  const path = options.config === undefined ? findConfig(from) : resolve(from, options.config)
  if (path === undefined) return { from, root: from, settings: {} }
  if (!isFile(path))
    throw new UsageError(`There is no config file "${options.config}". Check the path, or make one with "shport init".`)
  const label = relative(from, path)
  if (statSync(path).size > largestConfig)
    throw new UsageError(`${label} is over ${largestConfig / 1024 / 1024} MiB, the limit for a config.`)
  const { parseSettings } = await import('./parse.js')
  return { from, root: realpathSync(dirname(path)), settings: parseSettings(readFileSync(path), label) }
}

/** A config runs commands, so the search stops at a repository's top and passes over another user's file above. */
function findConfig(from: string): string | undefined {
  for (let folder = from; ; folder = dirname(folder)) {
    const path = join(folder, configName)
    if (isFile(path) && (folder === from || hasTrustedOwner(path, from))) return path
    const isTop = existsSync(join(folder, '.git')) || isScratchOfOuterRun(folder) || folder === dirname(folder)
    if (isTop) return undefined
  }
}

/** Root, the user, or the owner of the folder that the search started in. */
function hasTrustedOwner(path: string, from: string): boolean {
  return [0, process.getuid?.(), statSync(from).uid].includes(statSync(path).uid)
}

/** A project that a test makes must not take on the baseline and the output folder of the run that the test is in. */
function isScratchOfOuterRun(folder: string): boolean {
  const { SHPORT_PREREQ_LOG: isInTest, TMPDIR } = process.env
  if (!isInTest) return false
  return basename(folder).startsWith('trash directory') || (TMPDIR !== undefined && folder === tryRealPath(TMPDIR))
}
