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
  const sessions = [...new Set(holders.map(({ session }) => session))]
  await Promise.all(sessions.filter(session => session > 1 && session !== leader).map(terminateSession))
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
  // This fails once for every file that ends cleanly, and the error's stack would cost more than the call.
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = 0
  try {
    return process.kill(target, signal)
  } catch {
    return false
  } finally {
    Error.stackTraceLimit = stackTraceLimit
  }
}
