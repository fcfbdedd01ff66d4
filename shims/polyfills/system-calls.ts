// Blocking calls for programs that never yield to Node's event loop.

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code
}

/** Another process that shares a descriptor may have made it non-blocking, and Node has no poll to wait with. */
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
export function dieOfSignal(signal: NodeJS.Signals): void {
  const listener = (): void => {}
  if (signal !== 'SIGKILL' && signal !== 'SIGSTOP') process.on(signal, listener).removeAllListeners(signal)
  process.kill(process.pid, signal)
}
