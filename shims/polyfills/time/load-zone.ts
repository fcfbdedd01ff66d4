// Finds the zone that a value of TZ names, in glibc's order: a file, then POSIX's notation.
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { findIntlZone } from './intl-zone.js'
import { LocalClock } from './local-clock.js'
import { hasPosixOffset, parsePosixZone } from './posix-zone.js'
import { readZoneFile } from './zone-file.js'
import { fixedZone, type Zone } from './zone.js'

const clocks = new Map<string | undefined, LocalClock>()

/** For a program that may ask about many times: each zone is loaded once. */
export function findClock(setting: string | undefined): LocalClock {
  const clock = clocks.get(setting) ?? new LocalClock(loadZone(setting))
  clocks.set(setting, clock)
  return clock
}

/** Where the machine has no zone files, Node's own data stands in for them. */
export function loadZone(setting: string | undefined): Zone {
  const name = toName(setting)
  return readZoneFile(toZonePath(name)) ?? findStandIn(name) ?? parsePosixZone(name)
}

/** The zone as the machine's own programs see it. */
export function loadHostZone(setting: string | undefined): Zone {
  const name = toName(setting)
  return readZoneFile(toZonePath(name)) ?? parsePosixZone(name)
}

function toName(setting: string | undefined): string {
  if (setting === undefined) return existsSync('/etc/localtime') ? '/etc/localtime' : 'UTC'
  return setting.replace(/^:/, '') || 'UTC'
}

function toZonePath(name: string): string {
  return resolve(process.env.TZDIR || '/usr/share/zoneinfo', name)
}

// Intl takes long to load, so it is the last to be asked.
function findStandIn(name: string): Zone | undefined {
  if (/^(?:(?:Etc\/)?(?:UTC|UCT|Universal|Zulu)|\/etc\/localtime)$/.test(name)) return fixedZone(0, 'UTC')
  if (/^(?:Etc\/)?(?:GMT|Greenwich)$/.test(name)) return fixedZone(0, 'GMT')
  return hasPosixOffset(name) || existsSync(toZonePath('Europe')) ? undefined : findIntlZone(name)
}
