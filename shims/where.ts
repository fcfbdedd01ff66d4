// The sets of systems that many quirks share.
import type { SystemName, Where } from './quirk.js'

export const bsd: Where = { macos: '*', freebsd: '*' }
export const strict: Where = { solaris: '*', posix: '*' }
export const everywhere: Where = { ...bsd, ...strict }
export const everySystem = Object.keys(everywhere) as readonly SystemName[]
