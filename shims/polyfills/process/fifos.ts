// Pipes that can be used with no event loop. Node can't make one, so they are FIFOs.
import type * as ChildProcess from 'node:child_process'
import { closeSync, constants, mkdtempSync, openSync, rmSync } from 'node:fs'
import { findProgram, readHostPath } from '../../../base/find-program.js'
import { load } from './system-calls.js'

export interface Pipe {
  readEnd: number
  writeEnd: number
}

/** There are none on a system with no mkfifo, or with nowhere to put one. */
export function makeFifos(count: number): Pipe[] {
  const mkfifo = findHelper('mkfifo')
  // The real tools need no such folder, so a test may well have set TMPDIR to one that is not there.
  const folder = mkfifo && (makeFolderIn(process.env.TMPDIR || '/tmp') ?? makeFolderIn('/tmp'))
  if (!folder) return []
  try {
    const paths = Array.from({ length: count }, (_, index) => `${folder}/${index}`)
    const { spawnSync } = load<typeof ChildProcess>('node:child_process')
    const { status } = spawnSync(mkfifo, paths, { stdio: 'ignore' })
    return status === 0 ? paths.map(openPipe) : []
  } finally {
    rmSync(folder, { recursive: true })
  }
}

// The system's folders come first, because PATH may hold slower stand-ins, or lack the program on purpose.
export function findHelper(name: string): string | undefined {
  return findProgram(name, ['/usr/bin', '/bin', ...readHostPath()])
}

function makeFolderIn(parent: string): string | undefined {
  try {
    return mkdtempSync(`${parent}/pipe-`)
  } catch {
    return undefined
  }
}

// Opening either end waits for the other, unless a non-blocking reader is there already.
function openPipe(path: string): Pipe {
  const placeholder = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK)
  const pipe = { writeEnd: openSync(path, constants.O_WRONLY), readEnd: openSync(path, constants.O_RDONLY) }
  closeSync(placeholder)
  return pipe
}
