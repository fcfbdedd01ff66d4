// Runs shell commands with no event loop. Their pipes are FIFOs: Node's own are sockets, and can't be waited on synchronously.
import type * as ChildProcess from 'node:child_process'
import { accessSync, closeSync, constants, mkdtempSync, openSync, readFileSync, rmSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import type * as Os from 'node:os'
import { fail } from './dialect.js'

export interface Command {
  /** awk's end of the pipe. */
  descriptor: number
  /** Waits for the command, once the descriptor is closed, and returns its status. */
  wait: () => number
}

interface Pipe { readEnd: number, writeEnd: number }

// These pass the command's status back on descriptor 3, and keep their own word on a killed command off stderr.
// A command that reads gets a true pipe, through cat: opening /dev/stdin would wait for ever on a FIFO that awk has closed.
const supervise = (feeder: string): string => `exec 4>&2 2>/dev/null; ${feeder} (exec "$0" -c "$1" 2>&4 3>&- 4>&-); echo $? >&3`
const supervisors = { read: supervise(''), write: supervise('"$2" |') }

/** The status as system() returns it. */
export function runCommand(command: string, env: NodeJS.ProcessEnv): number {
  const { status, signal } = childProcess().spawnSync(findShell(), ['-c', toArgument(command)], { stdio: 'inherit', env, argv0: 'sh' })
  return signal ? 256 + load<typeof Os>('node:os').constants.signals[signal] : status ?? -1
}

export function startCommand(command: string, awkWill: 'read' | 'write', env: NodeJS.ProcessEnv): Command {
  const [data, status] = makePipes()
  const [ours, theirs] = awkWill === 'read' ? [data.readEnd, data.writeEnd] : [data.writeEnd, data.readEnd]
  const stdio = awkWill === 'read' ? [0, theirs, 2, status.writeEnd] : [theirs, 1, 2, status.writeEnd]
  const child = childProcess().spawn('/bin/sh', ['-c', supervisors[awkWill], findShell(), toArgument(command), findHelper('cat')], { stdio, env })
  child.on('error', () => {}).unref()
  closeSync(theirs)
  closeSync(status.writeEnd)
  if (child.pid === undefined) fail(`cannot start ${command}`)
  return {
    descriptor: ours,
    wait() {
      const text = readFileSync(status.readEnd, 'latin1')
      closeSync(status.readEnd)
      return text === '' ? -1 : Number(text)
    },
  }
}

function makePipes(): [Pipe, Pipe] {
  const folder = makeTemporaryFolder()
  try {
    const paths = [`${folder}/data`, `${folder}/status`] as const
    if (childProcess().spawnSync(findHelper('mkfifo'), paths, { stdio: 'ignore' }).status !== 0) fail(`cannot make a FIFO in ${folder}`)
    return [openPipe(paths[0]), openPipe(paths[1])]
  } finally {
    rmSync(folder, { recursive: true })
  }
}

function makeTemporaryFolder(): string {
  try {
    return mkdtempSync(`${process.env.TMPDIR || '/tmp'}/awk-`)
  } catch {
    // A real awk needs no such folder, so a test may well have set TMPDIR to one that is not there.
    return mkdtempSync('/tmp/awk-')
  }
}

// Opening either end waits for the other, unless a non-blocking reader is there already.
function openPipe(path: string): Pipe {
  const placeholder = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK)
  const pipe = { writeEnd: openSync(path, constants.O_WRONLY), readEnd: openSync(path, constants.O_RDONLY) }
  closeSync(placeholder)
  return pipe
}

function findShell(): string {
  return findProgram('sh', process.env.PATH ?? '') ?? '/bin/sh'
}

// The system's folders come first, because PATH may hold slower stand-ins, or lack the program on purpose.
function findHelper(name: string): string {
  return findProgram(name, `/usr/bin:/bin:${process.env.PATH ?? ''}`) ?? fail(`a pipe needs the program ${name}, which was not found`)
}

function findProgram(name: string, folders: string): string | undefined {
  return folders.split(':').filter(Boolean).map(folder => `${folder}/${name}`).find(path => {
    try {
      accessSync(path, constants.X_OK)
      return statSync(path).isFile()
    } catch {
      return false
    }
  })
}

// Node passes arguments only as UTF-8, so the shell has to rebuild a command that holds other bytes.
function toArgument(command: string): string {
  const bytes = Buffer.from(command.replace(/\0[^]*/, ''), 'latin1')
  const text = bytes.toString()
  if (Buffer.from(text).equals(bytes)) return text
  return `eval "$(printf '${[...bytes].map(byte => `\\${byte.toString(8).padStart(3, '0')}`).join('')}')"`
}

function childProcess(): typeof ChildProcess {
  return load('node:child_process')
}

// Most programs run no command, and needn't wait for these modules to load.
function load<Module>(name: string): Module {
  return createRequire(import.meta.url)(name) as Module
}
