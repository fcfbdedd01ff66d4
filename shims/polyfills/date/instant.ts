// A point in time, to the nanosecond.
import { checkRange } from '../time/calendar.js'

/** The nanoseconds are never negative: -0.25 is second -1 and 750,000,000 of them. */
export interface Instant {
  seconds: number
  nanoseconds: number
}

export const billion = 1_000_000_000n

export function toInstant(total: bigint): Instant {
  const nanoseconds = ((total % billion) + billion) % billion
  return { seconds: checkRange(Number((total - nanoseconds) / billion)), nanoseconds: Number(nanoseconds) }
}

/** Date.now() has only milliseconds, and scripts take %N for a source of distinct numbers. */
export function readClock(): Instant {
  const origin = BigInt(Math.round(performance.timeOrigin * 1000)) * 1000n
  return toInstant(origin + BigInt(Math.round(performance.now() * 1e6)))
}
