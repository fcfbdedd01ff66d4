// Questions about files whose answer is simply "no" when the file can't be reached.
import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync, type Stats } from 'node:fs'
import { join } from 'node:path'
import { decodePath, encodePath } from './raw-names.js'

export function isFile(path: string): boolean {
  return tryStat(path)?.isFile() ?? false
}

export function hasRunBit(path: string): boolean {
  const stats = tryStat(path)
  return stats?.isFile() === true && (stats.mode & 0o111) !== 0
}

export function isFolder(path: string): boolean {
  return tryStat(path)?.isDirectory() ?? false
}

export function listFolder(path: string): string[] {
  return orElse(() => readdirSync(path), [])
}

export function tryRealPath(path: string): string | undefined {
  return orElse(() => decodePath(realpathSync.native(encodePath(path), 'buffer')), undefined)
}

export function isInside(path: string, folder: string): boolean {
  return path.startsWith(join(folder, '/'))
}

export function hasShebang(path: string): boolean {
  return readStart(path, 2).toString() === '#!'
}

/** The first bytes of a regular file, or none. */
export function readStart(path: string, length: number): Buffer {
  return readPart(path, length, 'start')
}

/** The last bytes of a regular file, or none. */
export function readEnd(path: string, length: number): Buffer {
  return readPart(path, length, 'end')
}

export function tryStat(path: string): Stats | undefined {
  return orElse(() => statSync(encodePath(path), { throwIfNoEntry: false }), undefined)
}

export function orElse<T>(attempt: () => T, fallback: T): T {
  try {
    return attempt()
  } catch {
    return fallback
  }
}

function readPart(path: string, length: number, side: 'start' | 'end'): Buffer {
  const stats = tryStat(path)
  if (!stats?.isFile()) return Buffer.alloc(0)
  return orElse(() => {
    const descriptor = openSync(encodePath(path), 'r')
    try {
      const buffer = Buffer.allocUnsafe(Math.min(length, stats.size))
      const position = side === 'start' ? 0 : stats.size - buffer.length
      return buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, position))
    } finally {
      closeSync(descriptor)
    }
  }, Buffer.alloc(0))
}
