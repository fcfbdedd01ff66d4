// The host's programs, and the folders that hold them.
import { spawnSync, type SpawnSyncOptions } from 'node:child_process'
import { basename, dirname, isAbsolute, join } from 'node:path'
import { tryRealPath } from '../../base/file-system.js'
import { findProgram, readHostPath } from '../../base/find-program.js'

export type Command = readonly [program: string, ...args: string[]]

/** Where a suite that resets PATH looks. */
export const systemFolders = ['/usr/local/sbin', '/usr/local/bin', '/usr/sbin', '/usr/bin', '/sbin', '/bin']

/** Also looks where the user's PATH may not. */
export function findSystemProgram(name: string): string | undefined {
  return findProgram(name, [...readHostPath(), ...systemFolders])
}

/** The real paths of PATH's folders and the system's, once each. */
export function listProgramFolders(path: readonly string[]): string[] {
  const folders = [...path, ...systemFolders].filter(folder => isAbsolute(folder))
  return [...new Set(folders.flatMap(folder => tryRealPath(folder) ?? []))]
}

/** Resolves the folder's symlinks but not the program's own, so /bin/sh may become /usr/bin/sh. */
export function resolveFolderOf(path: string): string {
  return join(tryRealPath(dirname(path)) ?? dirname(path), basename(path))
}

/**
 * What a program prints, or nothing if it can't run. This is on every command's path, where execa would take too long
 * to load.
 */
export function askProgram(program: string, args: readonly string[], options: SpawnSyncOptions = {}): string {
  const env = { ...process.env, LC_ALL: 'C', ...options.env }
  const { stdout } = spawnSync(program, args, { stdio: ['ignore', 'pipe', 'ignore'], ...options, env })
  return stdout?.toString().trimEnd() ?? ''
}
