// The working folders that Node can't name: one that was removed, and one whose name is not UTF-8.
// Linux reaches them by a descriptor.
import { closeSync, constants, openSync, realpathSync } from 'node:fs'
import { fromBytes, isUtf8, toPath } from '../../../base/bytes.js'
import { hasProc } from '../../../base/proc.js'
import { Unsupported } from './errors.js'

export function enterFolder(path: string): void {
  if (isUtf8(path)) process.chdir(fromBytes(path))
  else enterByDescriptor(openFolder(path, 'A working folder whose name is not UTF-8'))
}

/** Node can't start a thread in a folder that was removed, so this steps out of one meanwhile. */
export function inLivingFolder(action: () => void): void {
  if (hasWorkingFolder()) return action()
  const removed = openFolder('.', 'A first command or alarm in a folder that was removed')
  process.chdir('/')
  try {
    action()
  } finally {
    enterByDescriptor(removed)
  }
}

function hasWorkingFolder(): boolean {
  try {
    return realpathSync.native('.') !== ''
  } catch {
    return false
  }
}

function openFolder(path: string, purpose: string): number {
  if (!hasProc) throw new Unsupported(purpose)
  return openSync(toPath(path), constants.O_RDONLY | constants.O_DIRECTORY)
}

function enterByDescriptor(descriptor: number): void {
  try {
    process.chdir(`/proc/self/fd/${descriptor}`)
  } finally {
    closeSync(descriptor)
  }
}
