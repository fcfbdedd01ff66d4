// The local time as a caller has it.
import { fromBytes } from '../../../base/bytes.js'
import { loadHostZone } from '../../polyfills/time/load-zone.js'
import { LocalClock } from '../../polyfills/time/local-clock.js'
import type { Context } from '../../wrapper/model.js'

/** `zone` takes the place of the caller's TZ. */
export function loadCallerClock({ caller }: Context, zone?: string): LocalClock {
  const [setting, folder] = [zone ?? caller.variable('TZ'), caller.variable('TZDIR')].map(
    text => text && fromBytes(text),
  )
  // That would be from the caller's working folder.
  if (folder && !folder.startsWith('/')) caller.requireOwnProcess()
  return new LocalClock(loadHostZone(setting, folder))
}
