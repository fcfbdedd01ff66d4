// What a C program gets for nothing from its system calls, and Node does not.
import { readSync, writeSync } from 'node:fs'
import { createRequire } from 'node:module'
import { errorCode } from '../../../base/error-code.js'

const blockSize = 64 * 1024

/** Nobody reads the tool's own output any more. */
export class BrokenPipe extends Error {}

/** "no such file or directory", without the code and the system call that Node puts around it. */
export function describeError(error: unknown): string {
  const { message } = error as Error
  return /^E\w+: ([^,]+)/.exec(message)?.[1] ?? message
}

/** The text holds one byte in each character. */
export function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text, 'latin1')
  for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done))
}

/** The next bytes that have come, one in each character. At the end there are none. */
export function readBlock(descriptor: number, most = blockSize): string {
  const block = Buffer.allocUnsafe(most)
  const size = whenReady(() => readSync(descriptor, block))
  return block.toString('latin1', 0, size)
}

// Another process that shares a descriptor may have made it non-blocking, and Node has no poll to wait with.
export function whenReady(transfer: () => number): number {
  for (let pauseMs = 0.1; ; pauseMs = Math.min(2 * pauseMs, 20)) {
    try {
      return transfer()
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN' && errorCode(error) !== 'EINTR') throw error
      pause(pauseMs)
    }
  }
}

export function pause(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms)
}

/** Node ignores or catches some signals, but removing a signal's last listener restores the system's default. */
export function restoreDefault(signal: NodeJS.Signals): void {
  const canBeCaught = signal !== 'SIGKILL' && signal !== 'SIGSTOP'
  if (canBeCaught) process.on(signal, () => {}).removeAllListeners(signal)
}

export function dieOfSignal(signal: NodeJS.Signals): void {
  restoreDefault(signal)
  process.kill(process.pid, signal)
}

export function dieOfBrokenPipe(): number {
  dieOfSignal('SIGPIPE')
  return 141
}

/** For a module of Node's that most programs do not need, and needn't wait for. */
export function load<Module>(name: string): Module {
  return createRequire(import.meta.url)(name) as Module
}
