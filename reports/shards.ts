// Splits files into shards, the same way on every machine, and checks that the shards have all come back.
import { createHash } from 'node:crypto'
import { pluralize } from '../base/text.js'
import type { Report, Shard } from './model.js'
import type { Part } from './part.js'
import { compareText } from './patterns.js'
import { refuse } from '../base/usage-error.js'

const mostShards = 10_000
const missingNamed = 10

export function parseShard(text: string): Pick<Shard, 'index' | 'count'> {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? []
  if (index >= 1 && index <= count && count <= mostShards) return { index, count }
  throw refuse(`"${text}" is not a shard. Give I/N, with I from 1 to N and N up to ${mostShards}, as in --shard 2/4.`)
}

/** Milliseconds by path, on all of a report's platforms together. */
export function sumTimes({ files }: Report): Map<string, number> {
  return new Map(
    files
      .map(({ path, runs }) => [path, Object.values(runs).reduce((sum, { ms }) => sum + ms, 0)] as const)
      .filter(([, ms]) => ms > 0),
  )
}

/** The slowest file goes to the emptiest shard, and so on. One with no known time counts as the median. */
export function chooseShard(
  paths: readonly string[],
  { index, count }: Pick<Shard, 'index' | 'count'>,
  times: ReadonlyMap<string, number>,
): { shard: Shard; paths: Set<string> } {
  const known = paths.flatMap(path => times.get(path) ?? []).sort((a, b) => a - b)
  const weigh = (path: string): number => times.get(path) ?? known[known.length >> 1] ?? 1
  const shards = Array.from({ length: count }, () => ({ ms: 0, paths: [] as string[] }))
  for (const path of paths.toSorted((a, b) => weigh(b) - weigh(a) || compareText(a, b))) {
    const emptiest = shards.reduce((least, shard) => (shard.ms < least.ms ? shard : least))
    emptiest.ms += weigh(path)
    emptiest.paths.push(path)
  }
  const split = createHash('sha256')
    .update(JSON.stringify(shards.map(shard => shard.paths.toSorted())))
    .digest('hex')
    .slice(0, 16)
  return { shard: { index, count, split }, paths: new Set(shards[index - 1]?.paths) }
}

/** Each platform is checked by itself, since a CI gives each its own jobs. */
export function checkShards(parts: readonly Part[]): void {
  const sharded = parts.flatMap(({ report: { shard, platforms }, label }) =>
    shard ? platforms.map(({ name }) => ({ ...shard, label, platform: name })) : [],
  )
  for (const platform of new Set(sharded.map(shard => shard.platform))) {
    const shards = sharded.filter(shard => shard.platform === platform)
    checkPlatform(platform, shards)
  }
}

function checkPlatform(platform: string, shards: readonly (Shard & { label: string })[]): void {
  const [first] = shards
  if (!first) return
  const mismatch = `The shards of ${platform} do not belong together`
  const labels = new Map<number, string>()
  for (const { index, count, split, label } of shards) {
    if (count !== first.count)
      throw refuse(`${mismatch}: ${first.label} is one of ${first.count}, and ${label} one of ${count}.`)
    if (labels.has(index)) {
      throw refuse(
        `Shard ${index}/${count} of ${platform} is doubled: it is in ${labels.get(index)} and in ${label}. ` +
          'Leave one out, or name each machine with --as.',
      )
    }
    if (split !== first.split) {
      throw refuse(
        `${mismatch}: ${first.label} and ${label} split the files differently. ` +
          'Give each the same files and the same --times.',
      )
    }
    labels.set(index, label)
  }

  const expected = Array.from({ length: Math.min(first.count, mostShards) }, (_, index) => index + 1)
  const missing = expected.filter(index => !labels.has(index))
  if (missing.length === 0) return
  const named = missing.slice(0, missingNamed).map(index => `${index}/${first.count}`)
  const verb = missing.length > 1 ? 'are' : 'is'
  throw refuse(
    `${pluralize(missing.length, 'shard')} of ${platform} ${verb} missing: ${named.join(', ')}. ` +
      'Look for a job that did not run, or lost its report.',
  )
}
