// What the terminal can do, and how the user interrupts.
import { toInertJson } from '../../reports/formats/json.js'
import { createStyle, type Style } from '../../reports/formats/shared/style.js'
import { hearPendingSignals } from '../../base/signals.js'

export function isInteractive(stream: NodeJS.WriteStream): boolean {
  // Despite its type, isTTY is undefined on a pipe, and picocolors reads undefined as "colour if $CI is set".
  return stream.isTTY === true && process.env.TERM !== 'dumb'
}

export function styleFor(stream: NodeJS.WriteStream): Style {
  const { NO_COLOR, FORCE_COLOR } = process.env
  return createStyle(!NO_COLOR && (FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : isInteractive(stream)))
}

export function printJson(value: unknown): void {
  console.log(toInertJson(value, 2))
}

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
