// A wrapper's standard input, for a model that does the tool's work itself. Only a short input that ends soon is
// handled here. For any other, Node is started, and streams what was taken so far and then the rest.
import { closeSync, constants, openSync, readFileSync, readSync, statSync, type BigIntStats } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { errorCode } from '../../base/error-code.js'
import { giveUp } from '../wrapper/caller.js'

/** What was taken goes to Node in one variable, and Linux limits that to 128 KiB. */
const longestInput = 64 * 1024
/** How long output is held back: with no input yet, and from the first of it. */
const patienceMs = { silent: 1000, started: 250 }

const scratch = Buffer.alloc(longestInput + 1)

/** The input has not all come yet. Wait for it, and translate again. */
export class InputPending extends Error {}

export class CallerInput {
  /** From a pipe, so that nothing else can read it again. */
  taken: Buffer = Buffer.alloc(0)
  /** From a file, whose position in the wrapper has not moved. */
  wasReadInPlace = false
  #descriptor?: number
  #hasEnded = false

  constructor(private readonly locate: (kind: 'fd' | 'fdinfo') => string) {}

  take(): Buffer {
    if (this.#hasEnded) return this.taken
    const stats = statSync(this.locate('fd'), { bigint: true })
    if (isNullDevice(stats)) return this.taken
    if (!stats.isFile() && !stats.isFIFO()) giveUp()
    const descriptor = (this.#descriptor = openSync(this.locate('fd'), constants.O_RDONLY | constants.O_NONBLOCK))
    if (stats.isFile()) return this.#readInPlace(descriptor)
    if (!this.#takeWhatHasCome(descriptor)) throw new InputPending()
    return this.taken
  }

  async wait(onTaken: () => void): Promise<void> {
    const start = performance.now()
    let deadline = start + patienceMs.silent
    let reported = 0
    do {
      if (this.taken.length > reported) {
        reported = this.taken.length
        onTaken()
        deadline = Math.min(deadline, performance.now() + patienceMs.started)
      }
      if (performance.now() > deadline) giveUp()
      // A stream of Node's would read ahead without limit. Most input comes at once, so the pauses start short.
      await sleep((performance.now() - start) / 10)
    } while (!this.#takeWhatHasCome(this.#descriptor ?? giveUp()))
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor)
  }

  #readInPlace(descriptor: number): Buffer {
    const position = Number(/^pos:\s*(\d+)/.exec(readFileSync(this.locate('fdinfo'), 'latin1'))?.[1] ?? giveUp())
    let length = 0
    for (let count = -1; count !== 0; length += count) {
      if (length > longestInput) giveUp()
      count = readSync(descriptor, scratch, length, scratch.length - length, position + length)
    }
    this.wasReadInPlace = true
    return Buffer.from(scratch.subarray(0, length))
  }

  /** Says whether the input has ended. */
  #takeWhatHasCome(descriptor: number): boolean {
    try {
      while (!this.#hasEnded) {
        if (this.taken.length > longestInput) giveUp()
        const count = readSync(descriptor, scratch, 0, scratch.length - this.taken.length, null)
        this.taken = Buffer.concat([this.taken, scratch.subarray(0, count)])
        this.#hasEnded = count === 0
      }
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error
    }
    return this.#hasEnded
  }
}

export function isNullDevice(stats: BigIntStats): boolean {
  return stats.isCharacterDevice() && stats.rdev === statSync('/dev/null', { bigint: true }).rdev
}
