// The translator's thread: it waits at the door, and answers each wrapper that gives its process id there.
import { execFileSync } from 'node:child_process'
import { chmodSync, constants, openSync, writeSync } from 'node:fs'
import { Socket } from 'node:net'
import { parentPort, workerData } from 'node:worker_threads'
import { attempt } from '../../base/attempt.js'
import { findHelper } from '../polyfills/process/fifos.js'
import { bellCount, locateBell, locateDoor } from '../wrapper/desk.js'
import { answerRequest } from './answer.js'
import { Memos } from './memos.js'

// A wrapper whose tokens all went to others on its bell waits no longer than this.
const reminderMs = 200
const tokens = Buffer.from('\n'.repeat(4))

const desk = workerData as string
const bellPaths = Array.from({ length: bellCount }, (_, number) => locateBell(desk, number))
const [door = -1, ...bells] = openFifos([locateDoor(desk), ...bellPaths])

const memos = new Memos(desk)
const heard = Buffer.alloc(4096)
let unfinishedLine = ''
// A stream's events would add a tenth of a millisecond to every call.
const listening = { fd: door, writable: false, onread: { buffer: heard, callback: hear } }
new Socket(listening)
setInterval(() => bells.forEach(ring), reminderMs)
parentPort?.postMessage('ready')

function hear(length: number): boolean {
  const lines = (unfinishedLine + heard.toString('latin1', 0, length)).split('\n')
  unfinishedLine = lines.pop() ?? ''
  for (const line of lines) {
    const processId = Number(line)
    if (processId > 0) answerRequest(desk, processId, memos, () => ring(bells[processId % bellCount]))
  }
  return true
}

/** A token says only "look again", so any wrapper may take any, and a bell that is full needs no more. */
function ring(bell = -1): void {
  attempt(() => writeSync(bell, tokens))
}

/** Held at both ends, a FIFO neither blocks on opening nor reaches its end between two callers. */
function openFifos(paths: readonly string[]): number[] {
  execFileSync(findHelper('mkfifo') ?? 'mkfifo', paths, { stdio: 'ignore' })
  return paths.map(path => {
    chmodSync(path, 0o600)
    return openSync(path, constants.O_RDWR | constants.O_NONBLOCK)
  })
}
