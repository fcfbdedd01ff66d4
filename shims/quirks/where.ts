// The sets of systems that many quirks share.
import type { Where } from '../quirk.js'

export const bsd: Where = { macos: '*', freebsd: '*' }
export const strict: Where = { solaris: '*', posix: '*' }
export const everywhere: Where = { ...bsd, ...strict }

export const bsdSource = (file: string): string => `FreeBSD 15.1 and Apple's sources, ${file}`
