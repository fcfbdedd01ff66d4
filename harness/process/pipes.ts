// Real pipes for a child's output. Node's own are sockets, on which Linux refuses "echo >/dev/stderr".
import { spawnSync } from 'node:child_process'
import { closeSync, constants, openSync } from 'node:fs'
import { Socket } from 'node:net'
import { join } from 'node:path'
import { findSystemProgram } from '../host/programs.js'
import type { Workspace } from '../host/workspace.js'

export interface PipePair {
  /** For the child's standard output and error. */
  writeEnds: number[]
  readEnds: Socket[]
  paths: string[]
  closeWriteEnds: () => void
}

/** Undefined where Node's own pipes have to serve: on other systems they do. */
export function openPipePair(workspace: Workspace): PipePair | undefined {
  const spare = workspace.once('spare pipes', (): string[][] => [])
  const paths = spare.pop() ?? makeNamedPipes(workspace)
  if (!paths) return undefined
  const readEnds = paths.map(openReadEnd)
  const writeEnds = paths.map(path => openSync(path, constants.O_WRONLY))
  // A pipe that some process still holds never ends, and so is never handed to another file.
  let ended = 0
  for (const readEnd of readEnds)
    readEnd.once('end', () => {
      if (++ended === readEnds.length) spare.push(paths)
    })
  return { writeEnds, readEnds, paths, closeWriteEnds: () => writeEnds.forEach(descriptor => closeSync(descriptor)) }
}

function openReadEnd(path: string): Socket {
  // Socket would add the last four to a copy of its options, and each such copy costs V8 a new hidden class.
  const options = {
    fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK),
    writable: false,
    allowHalfOpen: false,
    emitClose: false,
    autoDestroy: true,
    decodeStrings: false,
  }
  return new Socket(options)
}

function makeNamedPipes(workspace: Workspace): string[] | undefined {
  const mkfifo = process.platform === 'linux' ? findSystemProgram('mkfifo') : undefined
  if (!mkfifo) return undefined
  const folder = workspace.makeFolder()
  const paths = ['stdout', 'stderr'].map(name => join(folder, name))
  return spawnSync(mkfifo, paths, { stdio: 'ignore' }).status === 0 ? paths : undefined
}
