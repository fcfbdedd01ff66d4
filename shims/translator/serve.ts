// The translator's thread: it waits at the door, and answers each wrapper that gives its process id there.
import { execFileSync } from 'node:child_process'
import { chmodSync, constants, openSync } from 'node:fs'
import { Socket } from 'node:net'
import { parentPort, workerData } from 'node:worker_threads'
import { findHelper } from '../polyfills/process/fifos.js'
import { bellCount, locateBell, locateDoor, locateRequest } from '../wrapper/desk.js'
import { answerRequest } from './answer.js'
import { Bell } from './bell.js'

// A wrapper whose tokens all went to others on its bell waits no longer than this.
const reminderMs = 200

const desk = workerData as string
const bellPaths = Array.from({ length: bellCount }, (_, number) => locateBell(desk, number))
const [door = -1, ...bellDescriptors] = openFifos([locateDoor(desk), ...bellPaths])
const bells = bellDescriptors.map(descriptor => new Bell(descriptor))

let unfinishedLine = ''
new Socket({ fd: door, writable: false }).setEncoding('latin1').on('data', (text: string) => {
  const lines = (unfinishedLine + text).split('\n')
  unfinishedLine = lines.pop() ?? ''
  for (const processId of lines.filter(line => /^\d+$/.test(line)).map(Number)) {
    void answerRequest(locateRequest(desk, processId), processId).then(() => bells[processId % bellCount]?.ring())
  }
})
setInterval(() => bells.forEach(bell => bell.ring()), reminderMs)
parentPort?.postMessage('ready')

/** Held at both ends, a FIFO neither blocks on opening nor reaches its end between two callers. */
function openFifos(paths: readonly string[]): number[] {
  execFileSync(findHelper('mkfifo') ?? 'mkfifo', paths, { stdio: 'ignore' })
  return paths.map(path => {
    chmodSync(path, 0o600)
    return openSync(path, constants.O_RDWR | constants.O_NONBLOCK)
  })
}
