// The record at an archive's end, which says where the directory is and how many members it has.
// yauzl's own reader of it refuses archives that zipinfo lists: those with other bytes before or after them.
import { type ArchiveFile, signatures } from './archive-file.js'

interface Numbers {
  disk: number
  directoryDisk: number
  countOnDisk: number
  count: number
  directorySize: number
  directoryOffset: number
}

export interface EndRecord extends Numbers {
  /** Where the directory really ends, which is where the record starts. */
  position: number
  isZip64: boolean
  /** The ZIP64 record is not where its locator says. */
  hasMoved?: boolean
}

const sizes = { end: 22, locator64: 20, end64: 56 }

/** Where the record starts, or -1. */
export function findEndRecord(file: ArchiveFile): number {
  return file.findLast(signatures.end, sizes.end)
}

export function readComment(file: ArchiveFile, position: number): { text: string; isCutShort: boolean } {
  const length = file.read(position, sizes.end).readUInt16LE(20)
  const start = position + sizes.end
  return { text: file.read(start, length).toString('latin1'), isCutShort: start + length > file.size }
}

/** Undefined if the archive promises a ZIP64 record and has none. */
export function readEndRecord(file: ArchiveFile, position: number): EndRecord | undefined {
  const bytes = file.read(position, sizes.end)
  const plain: EndRecord = {
    disk: bytes.readUInt16LE(4),
    directoryDisk: bytes.readUInt16LE(6),
    countOnDisk: bytes.readUInt16LE(8),
    count: bytes.readUInt16LE(10),
    directorySize: bytes.readUInt32LE(12),
    directoryOffset: bytes.readUInt32LE(16),
    position,
    isZip64: false,
  }
  return file.has(signatures.locator64, position - sizes.locator64) ? widen(file, plain) : plain
}

// The ZIP64 record counts only if it agrees with each number that the plain one had room for.
function widen(file: ArchiveFile, plain: EndRecord): EndRecord | undefined {
  const locatorPosition = plain.position - sizes.locator64
  const locator = file.read(locatorPosition, sizes.locator64)
  if (plain.disk !== 0xffff && plain.disk + 1 !== locator.readUInt32LE(16)) return plain
  const promised = Number(locator.readBigUInt64LE(8))
  if (promised > locatorPosition || promised + sizes.end64 > file.size) return undefined
  // Bytes before the archive move the record, which then is most likely next to its locator.
  const position = [promised, locatorPosition - sizes.end64].find(place => file.has(signatures.end64, place))
  if (position === undefined) return undefined

  const bytes = file.read(position, sizes.end64)
  const wide: Numbers = {
    disk: bytes.readUInt32LE(16),
    directoryDisk: bytes.readUInt32LE(20),
    countOnDisk: Number(bytes.readBigUInt64LE(24)),
    count: Number(bytes.readBigUInt64LE(32)),
    directorySize: Number(bytes.readBigUInt64LE(40)),
    directoryOffset: Number(bytes.readBigUInt64LE(48)),
  }
  const agrees = (name: keyof Numbers, full: number): boolean => plain[name] === full || plain[name] === wide[name]
  const isConsistent =
    wide.disk === locator.readUInt32LE(4) &&
    (['directoryDisk', 'countOnDisk', 'count'] as const).every(name => agrees(name, 0xffff)) &&
    (['directorySize', 'directoryOffset'] as const).every(name => agrees(name, 0xffff_ffff))
  if (!isConsistent) return plain
  const disk = plain.disk === 0xffff ? wide.disk : plain.disk
  return { ...wide, disk, position, isZip64: true, hasMoved: position !== promised }
}
