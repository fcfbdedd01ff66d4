// How the user interrupts a command.
import { hearPendingSignals } from '../../../base/signals.js'

let interrupts: AbortSignal | undefined

/** Test files are outside the terminal's process group, so shport has to stay alive to end them. */
export function watchInterrupts(): AbortSignal {
  const controller = new AbortController()
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']) process.on(signal, () => controller.abort())
  interrupts = controller.signal
  return interrupts
}

export async function wasInterrupted(): Promise<boolean> {
  if (interrupts) await hearPendingSignals()
  return interrupts?.aborted ?? false
}
