// Clocks for a polyfill that has a process to itself, and so takes TZDIR from its own environment.
import { loadZone } from './load-zone.js'
import { LocalClock } from './local-clock.js'

const clocks = new Map<string | undefined, LocalClock>()

/** `setting` is a value of TZ. */
export function loadClock(setting: string | undefined): LocalClock {
  return new LocalClock(loadZone(setting, process.env.TZDIR))
}

/** For a program that may ask about many times: each zone is loaded once. */
export function findClock(setting: string | undefined): LocalClock {
  const clock = clocks.get(setting) ?? loadClock(setting)
  clocks.set(setting, clock)
  return clock
}
