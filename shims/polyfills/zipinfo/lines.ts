// The lines of a listing: one for each member, and the totals.
import type { Entry } from 'yauzl'
import { describeAttributes } from './attributes.js'
import { hostOf, versionOf } from './hosts.js'
import { showControls } from './names.js'
import type { Options } from './options.js'
import { failAsUnsupported } from './status.js'
import { describeTime } from './times.js'

export interface Sizes {
  full: bigint
  packed: bigint
}

const methodNames: Readonly<Record<number, string>> = {
  0: 'stor',
  1: 'shrk',
  2: 're:1',
  3: 're:2',
  4: 're:3',
  5: 're:4',
  7: 'tokn',
  10: 'dcli',
  12: 'bzp2',
  14: 'lzma',
  18: 'ters',
  19: 'lz77',
  97: 'wavp',
  98: 'ppmd',
}
const encryptionHeaderSize = 12n

export function describeMember(entry: Entry, name: string, { format, hasDecimalTimes }: Options): string {
  if (format === '1' || format === '2') return showControls(name)
  const sizes = sizesOf(entry)
  return [
    describeAttributes(entry, name).padEnd(10),
    (versionOf(entry) / 10).toFixed(1).padStart(4),
    hostOf(entry),
    String(sizes.full).padStart(8),
    describeContent(entry) + describePacking(entry, format),
    describeMethod(entry),
    describeTime(entry, hasDecimalTimes),
    showControls(name),
  ].join(' ')
}

export function describeTotals(count: number, sizes: Sizes): string {
  const [full, packed] = [sizes.full, sizes.packed].map(unsigned)
  const files = count === 1 ? '1 file' : `${count} files`
  const percent = (savedPerMille(sizes) / 10).toFixed(1)
  return `${files}, ${full} bytes uncompressed, ${packed} bytes compressed:  ${percent}%`
}

export function sizesOf(entry: Entry): Sizes {
  if (![entry.uncompressedSize, entry.compressedSize].every(Number.isSafeInteger))
    failAsUnsupported('a member of 8 PiB or more')
  return {
    full: BigInt(entry.uncompressedSize),
    packed: BigInt(entry.compressedSize) - (entry.isEncrypted() ? encryptionHeaderSize : 0n),
  }
}

function describePacking(entry: Entry, format: Options['format']): string {
  if (format === 'l') return ` ${String(entry.compressedSize).padStart(8)}`
  if (format !== 'm') return ''
  const percent = Math.trunc((savedPerMille(sizesOf(entry)) + 5) / 10)
  return `${String(percent).padStart(3)}%`
}

// Info-ZIP rounds the divisor for large sizes, and its numbers wrap round as C's do.
function savedPerMille(sizes: Sizes): number {
  const [full, packed] = [unsigned(sizes.full), unsigned(sizes.packed)]
  if (full === 0n) return 0
  const saved = full >= packed ? full - packed : packed - full
  const [dividend, divisor] = full > 2_000_000n ? [saved, full / 1000n] : [saved * 1000n, full]
  const size = Number(BigInt.asIntN(32, unsigned(dividend + divisor / 2n) / divisor))
  return full >= packed ? size : -size
}

function unsigned(size: bigint): bigint {
  return BigInt.asUintN(64, size)
}

/** Text or binary, in capitals if encrypted; then whether there are extra fields, a data descriptor, or both. */
function describeContent(entry: Entry): string {
  const kind = (entry.isEncrypted() ? 'BT' : 'bt').charAt(entry.internalFileAttributes & 1)
  const hasLocalFieldOnly =
    (entry.externalFileAttributes & 0x8000) !== 0 && ['unx', 'hpf', 'ntf'].includes(hostOf(entry))
  const hasExtraFields = entry.extraFieldLength > 0 || hasLocalFieldOnly
  const descriptorBit = (entry.generalPurposeBitFlag >> 3) & 1
  return kind + (hasExtraFields ? 'xX' : '-l').charAt(descriptorBit)
}

function describeMethod({ compressionMethod: method, generalPurposeBitFlag: flags }: Entry): string {
  if (method === 6) return `i${flags & 2 ? 8 : 4}:${flags & 4 ? 3 : 2}`
  if (method === 8 || method === 9) return (method === 8 ? 'def' : 'd64') + 'NXFS'.charAt((flags >> 1) & 3)
  if (method >= 1000) return method.toString(16).toUpperCase().padStart(4, '0')
  return methodNames[method] ?? `u${String(method).padStart(3, '0')}`
}
