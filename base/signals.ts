// Signals that come while this process is busy.
import { setImmediate, setTimeout } from 'node:timers/promises'

const deliveryMs = 10

/** Their listeners run only when the event loop polls, and a timer that is overdue would fire before that. */
export async function hearPendingSignals(): Promise<void> {
  await setImmediate()
  await setTimeout(deliveryMs)
  await setImmediate()
}
