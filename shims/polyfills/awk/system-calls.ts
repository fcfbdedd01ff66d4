// What a C program gets for nothing from its system calls, and Node does not.

/** Nobody reads the tool's own output any more. */
export class BrokenPipe extends Error {}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code
}

/** "no such file or directory", without the code and the system call that Node puts around it. */
export function describeError(error: unknown): string {
  const { message } = error as Error
  return /^E\w+: ([^,]+)/.exec(message)?.[1] ?? message
}

// Another process that shares a descriptor may have made it non-blocking, and Node has no poll to wait with.
export function whenReady(transfer: () => number): number {
  for (let pauseMs = 0.1; ; pauseMs = Math.min(2 * pauseMs, 20)) {
    try {
      return transfer()
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN' && errorCode(error) !== 'EINTR') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs)
    }
  }
}

// Node ignores SIGPIPE, but removing a signal's last listener restores the system's default.
export function dieOfBrokenPipe(): number {
  const listener = (): void => {}
  process.on('SIGPIPE', listener).off('SIGPIPE', listener).kill(process.pid, 'SIGPIPE')
  return 141
}
