// The simulated systems, and what holds on one release of one of them.
import satisfies from 'semver/functions/satisfies.js'
import type { SystemName, Where } from '../quirk.js'
import type { Grammar, System } from './system.js'
import { freebsd } from './freebsd.js'
import { macos } from './macos.js'
import { posix } from './posix.js'
import { solaris } from './solaris.js'

export const systems: Readonly<Record<SystemName, System>> = { macos, freebsd, solaris, posix }

export interface Target {
  system: System
  /** In semver's form. */
  release: string
}

export function holdsOn(where: Where, { system, release }: Target): boolean {
  const range = where[system.name]
  return range !== undefined && satisfies(release, range)
}

export function listAbsent({ system, release }: Target): { tool: string; source: string }[] {
  return system.absent
    .filter(({ releases = '*' }) => satisfies(release, releases))
    .flatMap(({ tools, source }) => tools.split(' ').map(tool => ({ tool, source })))
}

/** The grammar without the options that came after this release. */
export function findGrammar(tool: string, { system, release }: Target): Grammar | undefined {
  const grammar = [system.grammars[tool] ?? []].flat().find(({ releases = '*' }) => satisfies(release, releases))
  if (!grammar?.since) return grammar
  const { since, short, long = '' } = grammar
  const exists = (name: string): boolean => satisfies(release, `>=${since[name] ?? 0}`)
  return {
    ...grammar,
    since: undefined,
    short: short.replace(/([^:]):*/g, (option, letter: string) => (exists(letter) ? option : '')),
    long: exists('--')
      ? long
          .split(' ')
          .filter(option => exists(option.replace(/[[=/].*/, '')))
          .join(' ')
      : '',
  }
}

export function labelTarget({ system, release }: Target): string {
  return release === system.release ? system.label : `${system.label} ${release.replace(/(?:\.0)+$/, '')}`
}
