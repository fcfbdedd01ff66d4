// Reads the members of the central directory, with yauzl.
import yauzl, { type Entry } from 'yauzl'
import { type ArchiveFile, signatures } from './archive-file.js'
import { failWith, statuses } from './status.js'

const headerSize = 46
const strongEncryptionFlag = 0x40
// With this flag, PKZIP keeps a checksum in all but the lowest byte of the external attributes.
const checksumFlag = 0x04

/** Goes on for as long as there are members, because the recorded count may have wrapped round or be wrong. */
export class Directory {
  readonly #file: ArchiveFile
  readonly #reader: TolerantReader
  readonly #entries: AsyncIterator<Entry, undefined>

  constructor(file: ArchiveFile, start: number) {
    this.#file = file
    this.#reader = new TolerantReader(file, start)
    this.#entries = openZip(this.#reader, start, file.size).eachEntry()
  }

  /** Where the next record starts. */
  get position(): number {
    return this.#reader.nextHeader
  }

  async next(): Promise<Entry | undefined> {
    if (this.position >= this.#file.size) failWith(statuses.endsEarly, 'the file ends inside its directory')
    if (!this.#file.has(signatures.member, this.position)) return undefined
    try {
      const { value: entry } = await this.#entries.next()
      if (entry && entry.internalFileAttributes & checksumFlag) entry.externalFileAttributes &= 0xff
      return entry
    } catch (error) {
      return failWith(statuses.warning, `the listing stops at a damaged member: ${(error as Error).message}`)
    }
  }
}

/** Names stay as bytes, and neither they nor the sizes are judged: nothing is extracted. */
function openZip(reader: TolerantReader, start: number, size: number): yauzl.ZipFile {
  const [count, comment, closes, isLazy, decodes, checksSizes] = [Infinity, '', false, true, false, false]
  return new yauzl.ZipFile(reader, start, size, count, comment, closes, isLazy, decodes, checksSizes)
}

/** Hides two things that stop yauzl and don't bear on a listing: strong encryption, and padding among extra fields. */
class TolerantReader extends yauzl.RandomAccessReader {
  nextHeader: number
  readonly #file: ArchiveFile
  #nameLength = 0
  #extraLength = 0

  constructor(file: ArchiveFile, start: number) {
    super()
    this.#file = file
    this.nextHeader = start
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    callback: (error: Error | null) => void,
  ): void {
    const bytes = buffer.subarray(offset, offset + length)
    this.#file.read(position, length).copy(bytes)
    if (position === this.nextHeader) {
      bytes.writeUInt16LE(bytes.readUInt16LE(8) & ~strongEncryptionFlag, 8)
      this.#nameLength = bytes.readUInt16LE(28)
      this.#extraLength = bytes.readUInt16LE(30)
      this.nextHeader += headerSize + this.#nameLength + this.#extraLength + bytes.readUInt16LE(32)
    } else {
      blankOverlongField(bytes.subarray(this.#nameLength, this.#nameLength + this.#extraLength))
    }
    callback(null)
  }
}

function blankOverlongField(fields: Buffer): void {
  for (let start = 0, end; start + 4 <= fields.length; start = end) {
    end = start + 4 + fields.readUInt16LE(start + 2)
    if (end > fields.length) fields.fill(0, start)
  }
}
