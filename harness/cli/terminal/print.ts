// What several commands print alike.
import { printable } from '../../../base/text.js'
import { toInertJson } from '../../../reports/formats/json.js'

const slices = /[^]{1,65536}/gu

export function printJson(value: unknown): void {
  console.log(toInertJson(value, 2))
}

/** On standard error, for where the output has no room for a warning or goes to a file. */
export function printWarning(warning: string): void {
  console.error(`shport: warning: ${printable(warning)}`)
}

/** For what may be hundreds of megabytes. Written at once, it would be in memory twice. */
export async function writeLarge(pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) {
    for (const [slice] of piece.matchAll(slices)) {
      const error = await new Promise(resolve => process.stdout.write(slice, resolve))
      // main.ts tells of it.
      if (error) return
    }
  }
}

/** Progress, for a command whose standard output is its result. */
export function printNote(message: string): void {
  console.error(`shport: ${message}`)
}
