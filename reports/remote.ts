// Where a real platform was, in words.
import type { PlatformRemote, ReportPlatform } from './model.js'
import { listByPlatform } from './platform-sentences.js'

const digestsShown = /(?<=\b[\da-f]{12})[\da-f]{52}/g

/** It names root, for whom a test of a missing permission fails. */
function describeRemote({ image, ssh, digest, engine, system, user }: PlatformRemote): string {
  const origin = [digest?.replace(digestsShown, ''), engine && `by ${engine}`].filter(Boolean).join(', ')
  const place = image === undefined ? `by ssh to ${ssh}` : `in ${image}${origin && ` (${origin})`}`
  return `the system is ${system ?? 'unknown'}, ${place}${user === 'root' ? ', as root' : ''}`
}

/** A sentence for each that was reached, which names the platforms that were there. */
export function listRemotes(platforms: readonly ReportPlatform[]): string[] {
  return listByPlatform(platforms, ({ remote }) =>
    remote?.system || remote?.digest ? describeRemote(remote) : undefined,
  )
}

/** Shards may have met different images of one name, and then the column names each. */
export function uniteRemotes(remotes: readonly (PlatformRemote | undefined)[]): PlatformRemote | undefined {
  const known = remotes.filter(remote => remote !== undefined)
  if (known.length === 0) return undefined
  const unite = (key: keyof PlatformRemote): [string, string] => [
    key,
    [...new Set(known.flatMap(remote => remote[key]?.split(' or ') ?? []))].join(' or '),
  ]
  const keys = ['image', 'ssh', 'digest', 'engine', 'system', 'user'] as const
  return Object.fromEntries(keys.map(unite).filter(([, value]) => value !== ''))
}
