// Where a real platform was, in words.
import type { PlatformRemote, ReportPlatform } from './model.js'
import { listByPlatform } from './platform-sentences.js'

const digestsShown = /(?<=\b[\da-f]{12})[\da-f]{52}/g

export function describeRemote({ image, ssh, digest, engine, system }: PlatformRemote): string {
  const origin = [digest?.replace(digestsShown, ''), engine && `by ${engine}`].filter(Boolean).join(', ')
  const place = image === undefined ? `at ${ssh}` : `in ${image}${origin && ` (${origin})`}`
  return `the system is ${system ?? 'unknown'}, ${place}`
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
  const keys = ['image', 'ssh', 'digest', 'engine', 'system'] as const
  return Object.fromEntries(keys.map(unite).filter(([, value]) => value !== ''))
}
