// Tells where a real system is plainly not the one that is simulated, so that its disagreements prove little.
import coerce from 'semver/functions/coerce.js'
import type { PlatformPlan } from '../platform/plan.js'
import type { SystemFacts } from './transcript.js'

export function describeSystem({ system, release, machine, macos, alpine, tools }: SystemFacts): string {
  const product = [macos && `macOS ${macos}`, alpine && `Alpine ${alpine}`, tools && nameTools(tools)]
  return [`${system} ${release} ${machine}`, ...product.filter(Boolean)].join(', ')
}

export function warnOfUnlikeness(real: SystemFacts, simulated: SystemFacts, plan: PlatformPlan): string[] {
  const unlikeness = findUnlikeness(real, simulated, plan)
  return unlikeness ? [`${unlikeness} A disagreement may be no fault of the simulation.`] : []
}

function findUnlikeness(real: SystemFacts, simulated: SystemFacts, { name, target }: PlatformPlan): string | undefined {
  const contrast = (found: string, wanted: string): string => `The real system ${found}, and ${name} ${wanted}.`
  // POSIX is no one system.
  if (target?.system.name === 'posix') return undefined
  if (real.system !== simulated.system) return contrast(`is ${real.system}`, `stands for ${simulated.system}`)
  if (target?.system.name === 'alpine' && !real.alpine) return contrast('is not Alpine', 'stands for that')

  const [found, wanted] = [real.macos ?? real.alpine ?? real.release, simulated.macos ?? simulated.release]
  if (target?.system.name === 'alpine') {
    if (!isSameRelease(found, target.release, 2)) return contrast(`is Alpine ${found}`, `stands for ${target.release}`)
  } else if (target && !isSameRelease(found, wanted, real.macos || real.system === 'FreeBSD' ? 1 : 2)) {
    const advice = real.macos ? ` Try --against macos@${real.macos}.` : ''
    return contrast(`is release ${found}`, `stands for ${wanted}`) + advice
  }
  if (real.system !== 'Linux' || target) return undefined
  const [has, needs] = [nameTools(real.tools), nameTools(simulated.tools)]
  return has === needs ? undefined : contrast(`has ${has}`, `has ${needs}`)
}

/** `parts` is how many of a version's numbers make a release. */
function isSameRelease(one: string, other: string, parts: number): boolean {
  const shorten = (version: string): string | undefined => coerce(version)?.version.split('.', parts).join('.')
  return shorten(one) === shorten(other)
}

function nameTools(banner = 'unknown tools'): string {
  return /^BusyBox v[\d.]+/.exec(banner)?.[0] ?? banner.replace(/^ls \((.*)\)/, '$1')
}
