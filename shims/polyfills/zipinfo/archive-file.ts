// An archive on disk, read through one cached block: its directory is thousands of tiny records.
import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs'
import { toPath } from '../../../base/bytes.js'

export const signatures = {
  member: 'PK\x01\x02',
  end: 'PK\x05\x06',
  end64: 'PK\x06\x06',
  locator64: 'PK\x06\x07',
} as const

const blockSize = 65_536

export class ArchiveFile {
  readonly size: number
  readonly isFolder: boolean
  readonly #descriptor: number
  #block = Buffer.alloc(0)
  #blockStart = 0

  /** Throws the system's error if the file can't be opened. */
  constructor(path: string) {
    this.#descriptor = openSync(toPath(path), constants.O_RDONLY | constants.O_NONBLOCK)
    const stats = fstatSync(this.#descriptor)
    this.size = stats.size
    this.isFolder = stats.isDirectory()
  }

  /** Whatever lies past the end of the file reads as zeros. */
  read(position: number, length: number): Buffer {
    const isInBlock = position >= this.#blockStart && position + length <= this.#blockStart + this.#block.length
    if (!isInBlock) {
      this.#block = Buffer.alloc(Math.max(length, blockSize))
      this.#blockStart = position
      if (position < this.size) readSync(this.#descriptor, this.#block, 0, this.#block.length, position)
    }
    return this.#block.subarray(position - this.#blockStart, position - this.#blockStart + length)
  }

  has(signature: string, position: number): boolean {
    const isInFile = position >= 0 && position < this.size
    return isInFile && this.read(position, signature.length).toString('latin1') === signature
  }

  /** The last place where a record with this signature and size fits, or -1. */
  findLast(signature: string, recordSize: number): number {
    for (let last = this.size - recordSize; last >= 0; last -= blockSize) {
      const first = Math.max(last - blockSize + 1, 0)
      const found = this.read(first, last - first + signature.length).lastIndexOf(signature, undefined, 'latin1')
      if (found >= 0) return first + found
    }
    return -1
  }

  close(): void {
    closeSync(this.#descriptor)
  }
}
