// Ends a test file's processes. Each file leads its own session and process group.
import { setTimeout as sleep } from 'node:timers/promises'
import { hasProcessTable, listLiveProcesses, listOpenFiles, readProcess } from './process-table.js'

const graceMs = 2000
const pollMs = 25

/** Asks first, so that traps can clean up, and then insists. */
export async function terminateSession(leader: number): Promise<void> {
  signalSession(leader, 'SIGTERM')
  const deadline = performance.now() + graceMs
  while (isAlive(leader) && performance.now() < deadline) await sleep(pollMs)
  signalSession(leader, 'SIGKILL')
}

/** A child that has left the leader's session is known only by the pipes that it still holds. */
export async function terminateHolders(pipes: readonly string[], leader: number): Promise<void> {
  const self = readProcess(process.pid)
  if (!self) return
  // An older process is no child. It was handed the pipe, as a shared ssh connection is.
  const holders = listLiveProcesses().filter(
    ({ pid, session, started }) =>
      started >= self.started && session !== self.session && listOpenFiles(pid).some(path => pipes.includes(path)),
  )
  await Promise.all(
    [...new Set(holders.map(({ session }) => session))]
      .filter(session => session > 1 && session !== leader)
      .map(terminateSession),
  )
}

export function groupExists(leader: number): boolean {
  return send(-leader, 0)
}

function isAlive(leader: number): boolean {
  return hasProcessTable ? listMembers(leader).length > 0 : groupExists(leader)
}

/** "timeout" and "set -m" start other process groups in the session. Only /proc lets us find those cheaply. */
function signalSession(leader: number, signal: NodeJS.Signals): void {
  send(-leader, signal)
  for (const group of new Set(listMembers(leader))) if (group !== leader) send(-group, signal)
}

/** The group of each live process in the session. */
function listMembers(leader: number): number[] {
  return listLiveProcesses()
    .filter(({ session }) => session === leader)
    .map(({ group }) => group)
}

function send(target: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(target, signal)
  } catch {
    return false
  }
}
