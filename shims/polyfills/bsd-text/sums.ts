// The old checksums, of sum and cksum -o.
import { forEachInput, readBlocks, write } from './streams.js'

export interface SumSettings {
  algorithm: keyof typeof algorithms
  /** The size is given in these. */
  blockSize: number
  /** Solaris's sum -r pads both numbers. */
  isPadded?: boolean
}

interface Algorithm {
  start: number
  add: (sum: number, byte: number) => number
  finish: (sum: number) => number
}

const crcTable = Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0)
  return remainder
})

const addHalves = (sum: number): number => (sum & 0xffff) + (sum >>> 16)

const algorithms = {
  bsd: { start: 0, add: (sum, byte) => ((sum >>> 1) + ((sum & 1) << 15) + byte) & 0xffff, finish: sum => sum },
  sysv: { start: 0, add: (sum, byte) => (sum + byte) >>> 0, finish: sum => addHalves(addHalves(sum)) },
  crc32: {
    start: ~0,
    add: (sum, byte) => (sum >>> 8) ^ (crcTable[(sum ^ byte) & 0xff] ?? 0),
    finish: sum => ~sum >>> 0,
  },
} satisfies Record<string, Algorithm>

export function sum({ algorithm, blockSize, isPadded }: SumSettings, files: readonly string[]): number {
  const { start, add, finish }: Algorithm = algorithms[algorithm]
  return forEachInput(files, input => {
    let [total, size] = [start, 0]
    for (const block of readBlocks(input)) {
      for (let at = 0; at < block.length; at++) total = add(total, block.charCodeAt(at))
      size += block.length
    }
    const [checksum, blocks] = [String(finish(total)), String(Math.ceil(size / blockSize))]
    const numbers = isPadded ? [checksum.padStart(5, '0'), blocks.padStart(6)] : [checksum, blocks]
    write(`${[...numbers, ...(files.length > 0 ? [input.name] : [])].join(' ')}\n`)
  })
}
