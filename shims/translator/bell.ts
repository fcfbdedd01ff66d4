// A FIFO that wakes the wrappers which wait on it. A token says only "look again": any of them may take any token.
import { readSync, writeSync } from 'node:fs'

const tokens = Buffer.from('\n'.repeat(4))
const stale = Buffer.alloc(64)

export class Bell {
  constructor(private readonly descriptor: number) {}

  ring(): void {
    // Tokens that were left must not pile up. One is added first, since reading an empty FIFO would throw.
    writeSync(this.descriptor, tokens, 0, 1)
    try {
      readSync(this.descriptor, stale)
    } catch {
      // A wrapper was quicker.
    }
    writeSync(this.descriptor, tokens)
  }
}
