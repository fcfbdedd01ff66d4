// Keeps two shport processes from running the same file, or the same serial suite, at once.
import { createHash } from 'node:crypto'
import { lstatSync, readlinkSync, rmSync, symlinkSync, unlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { errorCode } from '../../base/error-code.js'
import { orElse } from '../../base/file-system.js'
import { readProcess } from './process-table.js'

const pollMs = 50

// The start time tells the owner from a later process with its id.
const ownName = `${process.pid} ${readProcess(process.pid)?.started ?? ''}`

/** Waits for the lock, or for the signal, and answers with a function that releases it. */
export async function acquireLock(
  key: string,
  signal: AbortSignal | undefined,
  folder = tmpdir(),
): Promise<() => void> {
  const path = join(
    folder,
    `shport-lock-${createHash('sha256').update(`${process.getuid?.()} ${key}`).digest('hex').slice(0, 24)}`,
  )
  while (!signal?.aborted) {
    try {
      // Making a symlink is atomic, and its target can name the owner.
      symlinkSync(ownName, path)
      return () => orElse(() => unlinkSync(path), undefined)
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') break
    }
    const stats = lstatSync(path, { throwIfNoEntry: false })
    if (stats && (stats.uid !== process.getuid?.() || !stats.isSymbolicLink())) break
    const owner = readOwner(path)
    if (!owner) continue
    if (!isRunning(owner)) rmSync(path, { force: true })
    // The owner's own test started us, so each would wait for the other.
    else if (isAncestor(owner.pid)) break
    else await sleep(pollMs)
  }
  return () => {}
}

interface Owner {
  pid: number
  started: string | undefined
}

/** Undefined if the lock has just been released. */
function readOwner(path: string): Owner | undefined {
  try {
    const [pid, started] = readlinkSync(path).split(' ')
    return { pid: Number(pid), started }
  } catch {
    return undefined
  }
}

function isRunning({ pid, started }: Owner): boolean {
  const entry = readProcess(pid)
  if (entry && started) return !entry.isZombie && String(entry.started) === started
  try {
    return process.kill(pid, 0)
  } catch {
    return false
  }
}

/** The environment tells where there is no /proc, and /proc where a test has cleared the environment. */
function isAncestor(pid: number): boolean {
  if (process.env.SHPORT_OUTER_RUNS?.split(' ').includes(String(pid))) return true
  for (let entry = readProcess(process.ppid); entry; entry = readProcess(entry.parent))
    if (entry.pid === pid) return true
  return false
}
