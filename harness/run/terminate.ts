// Ends a test file's processes. Each file leads its own session and process group.
import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { listFolder } from '../file-system.js'

const graceMs = 2000
const pollMs = 25

/** Asks first, so that traps can clean up, and then insists. */
export async function terminateSession(leader: number): Promise<void> {
  signalSession(leader, 'SIGTERM')
  const deadline = performance.now() + graceMs
  while (isAlive(leader) && performance.now() < deadline) await sleep(pollMs)
  signalSession(leader, 'SIGKILL')
}

export function groupExists(leader: number): boolean {
  return send(-leader, 0)
}

function isAlive(leader: number): boolean {
  return process.platform === 'linux' ? listMembers(leader).length > 0 : groupExists(leader)
}

/** "timeout" and "set -m" start other process groups in the session. Only Linux lets us find those cheaply. */
function signalSession(leader: number, signal: NodeJS.Signals): void {
  send(-leader, signal)
  for (const group of new Set(listMembers(leader))) if (group !== leader) send(-group, signal)
}

/** The group of each live process in the session. A container may never reap its zombies, so those do not count. */
function listMembers(session: number): number[] {
  return listFolder('/proc').filter(name => /^\d+$/.test(name)).flatMap(pid => {
    try {
      const stat = readFileSync(`/proc/${pid}/stat`, 'latin1')
      const [state, , group, itsSession] = stat.slice(stat.lastIndexOf(')') + 2).split(' ')
      return state !== 'Z' && Number(itsSession) === session ? [Number(group)] : []
    } catch {
      return []
    }
  })
}

function send(target: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(target, signal)
  } catch {
    return false
  }
}
