// Keeps two shport processes from running the same file, or the same serial suite, at once.
import { createHash } from 'node:crypto'
import { lstatSync, readlinkSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { errorCode } from '../file-system.js'

const pollMs = 50

/** Waits for the lock, or for the signal, and answers with a function that releases it. */
export async function acquireLock(key: string, signal: AbortSignal | undefined): Promise<() => void> {
  const path = join(tmpdir(), `shport-lock-${createHash('sha256').update(`${process.getuid?.()} ${key}`).digest('hex').slice(0, 24)}`)
  while (!signal?.aborted) {
    try {
      // Making a symlink is atomic, and its target can name the owner.
      symlinkSync(String(process.pid), path)
      return () => rmSync(path, { force: true })
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') break
    }
    const stats = lstatSync(path, { throwIfNoEntry: false })
    if (stats && (stats.uid !== process.getuid?.() || !stats.isSymbolicLink())) break
    if (isAbandoned(path)) rmSync(path, { force: true })
    else await sleep(pollMs)
  }
  return () => {}
}

function isAbandoned(path: string): boolean {
  try {
    process.kill(Number(readlinkSync(path)), 0)
    return false
  } catch (error) {
    return errorCode(error) !== 'ENOENT'
  }
}
