// The sets of systems that many quirks share.
import type { Quirk, SystemName, Where } from './quirk.js'

/** Apple's tools come from FreeBSD's. OpenBSD's and NetBSD's went their own ways long before. */
export const bsd: Where = { macos: '*', freebsd: '*' }
export const openAndNetBsd: Where = { openbsd: '*', netbsd: '*' }
export const everyBsd: Where = { ...bsd, ...openAndNetBsd }
/** illumos took its sed and regular expressions from FreeBSD, and its awk from where the BSDs take theirs. */
export const fromBerkeley: Where = { ...everyBsd, illumos: '*' }
/** illumos began as Solaris, and keeps most of its tools. */
export const sunos: Where = { solaris: '*', illumos: '*' }
export const strict: Where = { solaris: '*', posix: '*' }
/** For what no source settles on the others. */
export const bsdAndStrict: Where = { ...bsd, ...strict }
export const everywhere: Where = { ...bsdAndStrict, openbsd: '*', netbsd: '*', illumos: '*' }
export const bsdAndStrictNames = Object.keys(bsdAndStrict) as readonly SystemName[]
export const everySystem = Object.keys(everywhere) as readonly SystemName[]

/** Each quirk also names the source for each of these systems on which it holds. */
export function cite(sources: Partial<Record<SystemName, string>>, quirks: readonly Quirk[]): Quirk[] {
  return quirks.map(quirk => {
    const more = Object.entries(sources).flatMap(([system, source]) => (system in quirk.on ? [source] : []))
    return { ...quirk, source: [...new Set([quirk.source, ...more])].join('; ') }
  })
}
