// Prints what may be hundreds of megabytes. Written at once, it would be in memory twice.

const slices = /[^]{1,65536}/gu

/** main.ts tells of a write that fails. */
export async function writeLarge(pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) {
    for (const [slice] of piece.matchAll(slices)) {
      if (await new Promise(resolve => process.stdout.write(slice, resolve))) return
    }
  }
}
