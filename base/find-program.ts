// Looks programs up as a shell would.
import { accessSync, constants, statSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'

/** The first match in the folders that are absolute. */
export function findProgram(name: string, path: readonly string[] = readHostPath()): string | undefined {
  return path
    .filter(folder => isAbsolute(folder))
    .map(folder => join(folder, name))
    .find(isExecutable)
}

export function readHostPath(): string[] {
  return (process.env.PATH ?? '/usr/bin:/bin').split(':')
}

export function isExecutable(path: string): boolean {
  try {
    // Most candidates are missing, and an error costs far more than the call.
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false
    accessSync(path, constants.X_OK)
    return true
  } catch {
    return false
  }
}
