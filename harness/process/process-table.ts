// What Linux's /proc says of processes. Other systems have no such cheap way to ask, and there nothing is found.
import { readFileSync, readlinkSync } from 'node:fs'
import { listFolder, orElse } from '../../base/file-system.js'

export interface ProcessEntry {
  pid: number
  parent: number
  group: number
  session: number
  /** Clock ticks since the machine started. */
  started: number
  /** It has ended. A container may never reap it. */
  isZombie: boolean
}

/** A chroot may have no /proc, and a sandbox may have that of another namespace, whose ids mean other processes. */
export const hasProcessTable =
  process.platform === 'linux' && orElse(() => readlinkSync('/proc/self'), '') === String(process.pid)

export function listLiveProcesses(): ProcessEntry[] {
  if (!hasProcessTable) return []
  return listFolder('/proc')
    .filter(name => /^\d+$/.test(name))
    .flatMap(name => readProcess(Number(name)) ?? [])
    .filter(({ isZombie }) => !isZombie)
}

export function readProcess(pid: number): ProcessEntry | undefined {
  if (!hasProcessTable) return undefined
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'latin1')
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ')
    return {
      pid,
      parent: Number(fields[1]),
      group: Number(fields[2]),
      session: Number(fields[3]),
      started: Number(fields[19]),
      isZombie: fields[0] === 'Z',
    }
  } catch {
    return undefined
  }
}

export function listOpenFiles(pid: number): string[] {
  return listFolder(`/proc/${pid}/fd`).flatMap(descriptor => {
    try {
      return [readlinkSync(`/proc/${pid}/fd/${descriptor}`)]
    } catch {
      return []
    }
  })
}
