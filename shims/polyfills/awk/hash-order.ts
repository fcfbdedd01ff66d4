// The order in which the one true awk visits an array's keys.

const initialBuckets = 50

/** Replays the insertions into a chained hash table that puts new keys first and grows fourfold when twice full. */
export function inHashOrder(keys: string[], peakSize: number): string[] {
  let buckets = initialBuckets
  let chained: string[] = []
  const walk = (): string[] => {
    const chains = Array.from({ length: buckets }, (): string[] => [])
    for (const key of chained.toReversed()) chains[hash(key) % buckets]?.push(key)
    return chains.flat()
  }
  for (let count = 1; count <= peakSize; count++) {
    if (count > 2 * buckets) {
      chained = walk()
      buckets *= 4
    }
    const key = keys[count - 1]
    if (key !== undefined) chained.push(key)
  }
  return walk()
}

function hash(key: string): number {
  let value = 0
  for (let i = 0; i < key.length; i++) {
    const signedByte = (key.charCodeAt(i) << 24) >> 24
    value = (Math.imul(value, 31) + signedByte) >>> 0
  }
  return value
}
