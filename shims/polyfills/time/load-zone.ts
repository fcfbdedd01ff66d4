// Finds the zone that a value of TZ names, in glibc's order: a file, then POSIX's notation.
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { findIntlZone } from './intl-zone.js'
import { hasPosixOffset, parsePosixZone } from './posix-zone.js'
import { readZoneFile } from './zone-file.js'
import { fixedZone, type Zone } from './zone.js'

const usualFolder = '/usr/share/zoneinfo'
const namesOfUtc = /^(?:(?:Etc\/)?(?:UTC|UCT|Universal|Zulu)|\/etc\/localtime)$/
const namesOfGmt = /^(?:Etc\/)?(?:GMT|Greenwich)$/

/**
 * The zone as the machine's own programs see it, given TZ and TZDIR.
 * A relative TZDIR is taken from this process's working folder.
 */
export function loadHostZone(setting: string | undefined, zoneFolder?: string): Zone {
  const name = toName(setting)
  return readZoneFile(toZonePath(name, zoneFolder)) ?? parsePosixZone(name)
}

/** The same, but where the machine has no zone files, Node's own data stands in for them. */
export function loadZone(setting: string | undefined, zoneFolder: string | undefined): Zone {
  const name = toName(setting)
  return readZoneFile(toZonePath(name, zoneFolder)) ?? findStandIn(name, zoneFolder) ?? parsePosixZone(name)
}

function toName(setting: string | undefined): string {
  if (setting === undefined) return existsSync('/etc/localtime') ? '/etc/localtime' : 'UTC'
  return setting.replace(/^:/, '') || 'UTC'
}

function toZonePath(name: string, zoneFolder: string | undefined): string {
  return resolve(zoneFolder || usualFolder, name)
}

// Intl takes long to load, so it is the last to be asked.
function findStandIn(name: string, zoneFolder: string | undefined): Zone | undefined {
  if (namesOfUtc.test(name)) return fixedZone(0, 'UTC')
  if (namesOfGmt.test(name)) return fixedZone(0, 'GMT')
  if (hasPosixOffset(name)) return undefined
  const hasZoneFiles = existsSync(toZonePath('Europe', zoneFolder))
  return hasZoneFiles ? undefined : findIntlZone(name)
}
