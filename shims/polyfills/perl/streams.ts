// What a descriptor can stand for: something that the host has open, or a file of the library.
import { closeSync, constants, fstatSync, openSync, readFileSync, readSync, writeSync } from 'node:fs'
import { errorCode } from '../../../base/error-code.js'
import { hasProc } from '../../../base/proc.js'
import { whenReady } from '../process/system-calls.js'
import { systemError, Unsupported } from './errors.js'

export interface Stream {
  /** How many descriptors share it. */
  users: number
  /** Undefined if it can't seek. */
  position: number | undefined
  readonly size: number
  /** Whether a read would return at once. */
  hasInput: () => boolean
  read: (bytes: Buffer) => number
  write: (bytes: Buffer) => number
  close: () => void
}

export class LibraryStream implements Stream {
  users = 0
  position = 0

  constructor(private readonly contents: Buffer) {}

  get size(): number {
    return this.contents.length
  }

  hasInput(): boolean {
    return true
  }

  read(bytes: Buffer): number {
    const count = this.contents.subarray(this.position).copy(bytes)
    this.position += count
    return count
  }

  write(): number {
    throw systemError('EBADF')
  }

  close(): void {}
}

interface Opening {
  appends: boolean
  /** Of a folder, for paths that start from it. */
  path?: Buffer
}

/**
 * Node has no lseek. So a file's position is kept here, and the kernel's is brought to it only when another process
 * will look.
 */
export class HostStream implements Stream {
  users = 0
  position: number | undefined
  #kernelPosition = 0
  #peeked: number | undefined

  /** It has no `opening` if it was inherited. */
  constructor(
    public host: number,
    readonly opening?: Opening,
  ) {
    if (!fstatSync(host).isFile()) return
    this.#kernelPosition = opening ? 0 : (readKernelPosition(host) ?? 0)
    this.position = this.#kernelPosition
  }

  get size(): number {
    return fstatSync(this.host).size
  }

  hasInput(): boolean {
    if (this.position !== undefined || this.#peeked !== undefined) return true
    const byte = Buffer.alloc(1)
    const count = this.#readWithoutWaiting(byte)
    if (count === 1) this.#peeked = byte[0]
    return count !== undefined
  }

  read(bytes: Buffer): number {
    if (this.#peeked !== undefined) {
      bytes[0] = this.#peeked
      this.#peeked = undefined
      return 1 + (this.#readWithoutWaiting(bytes.subarray(1)) ?? 0)
    }
    const count = whenReady(() => readSync(this.host, bytes, 0, bytes.length, this.position ?? null))
    if (this.position !== undefined) this.position += count
    return count
  }

  write(bytes: Buffer): number {
    const isInStep = this.position === this.#kernelPosition || this.opening?.appends
    const count = whenReady(() => writeSync(this.host, bytes, 0, bytes.length, isInStep ? null : this.position))
    if (this.position !== undefined) this.position = this.opening?.appends ? this.size : this.position + count
    if (isInStep) this.#kernelPosition = this.position ?? 0
    return count
  }

  /**
   * Standard error stays open for our own messages.
   * Node aborts if one of its own descriptors gets the number of another standard stream.
   */
  close(): void {
    if (!this.opening) this.#readUpToPosition()
    if (this.host !== 2) closeSync(this.host)
    if (this.host < 2) openSync('/dev/null', 'r+')
  }

  handOver(): void {
    if (this.#readUpToPosition()) return
    if (this.opening && hasProc) {
      const flags = constants.O_RDWR | (this.opening.appends ? constants.O_APPEND : 0)
      const again = openSync(`/proc/self/fd/${this.host}`, flags)
      closeSync(this.host)
      this.host = again
      this.#kernelPosition = 0
    }
    if (!this.#readUpToPosition()) throw new Unsupported('Passing a file to a command after this seek')
  }

  /** After a command has used it. */
  takeBack(): void {
    if (this.position !== this.#kernelPosition) return
    this.#kernelPosition = readKernelPosition(this.host) ?? this.#kernelPosition
    this.position = this.#kernelPosition
  }

  /** On Linux a pipe can be opened again, with flags of its own. */
  #readWithoutWaiting(bytes: Buffer): number | undefined {
    if (!hasProc || fstatSync(this.host).isSocket()) throw new Unsupported('Waiting for this input with select')
    const again = openSync(`/proc/self/fd/${this.host}`, constants.O_RDONLY | constants.O_NONBLOCK)
    try {
      return readSync(again, bytes)
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error
      return undefined
    } finally {
      closeSync(again)
    }
  }

  #readUpToPosition(): boolean {
    const { position = 0 } = this
    try {
      for (let count = 1; count > 0 && this.#kernelPosition < position; this.#kernelPosition += count) {
        count = readSync(this.host, Buffer.allocUnsafe(Math.min(position - this.#kernelPosition, 1 << 20)))
      }
    } catch {
      // It is open for writing only.
    }
    return this.#kernelPosition === position
  }
}

function readKernelPosition(host: number): number | undefined {
  try {
    return Number(/^pos:\s*(\d+)/.exec(readFileSync(`/proc/self/fdinfo/${host}`, 'latin1'))?.[1])
  } catch {
    return undefined
  }
}
