// Runs shell commands with no event loop. Their pipes are FIFOs where those can be made, and else Node's sockets.
import type * as ChildProcess from 'node:child_process'
import { closeSync, readSync } from 'node:fs'
import type * as Os from 'node:os'
import { toBytes } from '../../../base/bytes.js'
import { findProgram } from '../../../base/find-program.js'
import { findHelper, makeFifos } from '../process/fifos.js'
import { planSpawn } from '../process/plan-spawn.js'
import { load, whenReady } from '../process/system-calls.js'
import { fail } from './dialect.js'
import type { PipedCommand } from './host.js'

type Direction = 'read' | 'write'
interface End {
  descriptor: number
  close: () => void
}

// These scripts pass the command's status back on descriptor 3.
// They keep their own word on a killed command off stderr.
const prologue = 'exec 4>&2 2>/dev/null;'
const runAndReport = '{ (exec "$0" -c "$1" 2>&4 3>&- 4>&-); echo $? >&3; }'
// A copier gives the command a true pipe.
// /dev/stdin can't be opened on a socket, and waits for ever on a FIFO that awk has closed.
const copy = '(shift; exec "$@" 3>&- 4>&-)'
const supervisors = {
  readDirectly: `${prologue} ${runAndReport}`,
  read: `${prologue} ${runAndReport} | ${copy}`,
  write: `${prologue} ${copy} | ${runAndReport}`,
}

/** The status as system() returns it. */
export function runShellCommand(command: string, environment: readonly string[]): number {
  const { file, args, options } = planSpawn({
    program: toBytes(findShell()),
    words: ['sh', '-c', command],
    environment,
  })
  const { status, signal } = childProcess().spawnSync(file, args, { ...options, stdio: 'inherit' })
  return signal ? 256 + load<typeof Os>('node:os').constants.signals[signal] : (status ?? -1)
}

/** awk's end is a descriptor. */
export function startPipedCommand(
  command: string,
  awkWill: Direction,
  environment: readonly string[],
): PipedCommand<number> {
  const start = (supervisor: string, data: number | 'pipe', status: number | 'pipe'): ChildProcess.ChildProcess => {
    const stdio = awkWill === 'read' ? [0, data, 2, status] : [data, 1, 2, status]
    const words = ['/bin/sh', '-c', supervisor, toBytes(findShell()), command, ...findCopier().map(toBytes)]
    const { file, args, options } = planSpawn({ program: '/bin/sh', words, environment })
    const child = childProcess().spawn(file, args, { ...options, stdio })
    child.on('error', () => {}).unref()
    return child.pid === undefined ? fail(`cannot start ${command}`) : child
  }
  const [data, status] = makeFifos(2)
  if (!data || !status) {
    const { stdio } = start(supervisors[awkWill], 'pipe', 'pipe')
    return toCommand(socketEnd(stdio[awkWill === 'read' ? 1 : 0]), socketEnd(stdio[3]))
  }
  const [ours, theirs] = awkWill === 'read' ? [data.readEnd, data.writeEnd] : [data.writeEnd, data.readEnd]
  start(awkWill === 'read' ? supervisors.readDirectly : supervisors.write, theirs, status.writeEnd)
  closeSync(theirs)
  closeSync(status.writeEnd)
  return toCommand(fifoEnd(ours), fifoEnd(status.readEnd))
}

function toCommand(data: End, status: End): PipedCommand<number> {
  return {
    end: data.descriptor,
    finish() {
      data.close()
      const digits = Buffer.alloc(8)
      const size = whenReady(() => readSync(status.descriptor, digits))
      status.close()
      return size === 0 ? -1 : Number(digits.toString('latin1', 0, size))
    },
  }
}

function fifoEnd(descriptor: number): End {
  return { descriptor, close: () => closeSync(descriptor) }
}

// Node has no public way to a socket's descriptor, which is why FIFOs come first.
function socketEnd(stream: unknown): End {
  const socket = stream as { _handle: { fd: number; setBlocking: (isBlocking: boolean) => void }; destroy: () => void }
  socket._handle.setBlocking(true)
  return { descriptor: socket._handle.fd, close: () => socket.destroy() }
}

function findShell(): string {
  return findProgram('sh') ?? '/bin/sh'
}

function findCopier(): string[] {
  const cat = findHelper('cat')
  return cat ? [cat] : [process.execPath, '-e', 'process.stdin.pipe(process.stdout)']
}

function childProcess(): typeof ChildProcess {
  return load('node:child_process')
}
