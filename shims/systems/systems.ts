// The simulated systems, and what holds on one release of one of them.
import satisfies from 'semver/functions/satisfies.js'
import type { SystemName, Where } from '../quirk.js'
import type { System } from './system.js'
import { alpine } from './alpine.js'
import { freebsd } from './freebsd.js'
import { illumos } from './illumos.js'
import { macos } from './macos.js'
import { netbsd } from './netbsd.js'
import { openbsd } from './openbsd.js'
import { posix } from './posix.js'
import { solaris } from './solaris.js'

export const systems: Readonly<Record<SystemName, System>> = {
  macos,
  freebsd,
  openbsd,
  netbsd,
  illumos,
  solaris,
  posix,
  alpine,
}

export interface Target {
  system: System
  /** In semver's form. */
  release: string
}

export function holdsOn(where: Where, { system, release }: Target): boolean {
  const range = where[system.name]
  return range !== undefined && satisfies(release, range)
}

export function labelTarget({ system, release }: Target): string {
  return release === system.release ? system.label : `${system.label} ${release.replace(/(?:\.0)+$/, '')}`
}
