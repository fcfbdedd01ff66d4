// select. WASI's takes lists of descriptors, and would misread the bit masks that Perl gives it.
import { pause } from '../process/system-calls.js'
import type { Hooks } from './machine.js'
import type { PerlSystem } from './system.js'

const pollMs = 5

export function hookSelect({ perl, descriptors }: PerlSystem): Hooks {
  const hasBit = (mask: number, number: number): boolean =>
    (perl.memory.readUInt8(mask + (number >> 3)) & (1 << (number & 7))) !== 0
  const listBits = (mask: number, count: number): number[] =>
    Array.from({ length: mask ? count : 0 }, (_, number) => number).filter(number => hasBit(mask, number))
  // The function that is replaced is pselect, so its limit is a timespec.
  const readLimitMs = (timespec: number): number => {
    if (!timespec) return Infinity
    const [seconds, nanoseconds] = [Number(perl.memory.readBigInt64LE(timespec)), perl.int(timespec + 8)]
    return 1000 * seconds + nanoseconds / 1e6
  }
  const keepBits = (mask: number, count: number, kept: readonly number[]): void => {
    for (const number of listBits(mask, count)) {
      const address = mask + (number >> 3)
      if (!kept.includes(number)) perl.memory[address] = perl.memory.readUInt8(address) & ~(1 << (number & 7))
    }
  }

  return {
    // Node can't poll, so a pipe is tried every few milliseconds. A write is always ready, since it may as well wait.
    select(count, readMask, writeMask, errorMask, timeout) {
      const deadline = performance.now() + readLimitMs(timeout)
      const [readers, writers] = [listBits(readMask, count), listBits(writeMask, count)]
      for (;;) {
        const ready = readers.filter(number => descriptors.get(number).hasInput())
        const leftMs = deadline - performance.now()
        if (ready.length + writers.length > 0 || leftMs <= 0) {
          keepBits(readMask, count, ready)
          keepBits(errorMask, count, [])
          return ready.length + writers.length
        }
        pause(readers.length > 0 ? Math.min(leftMs, pollMs) : leftMs)
      }
    },
  }
}
