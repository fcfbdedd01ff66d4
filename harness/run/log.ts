// One run's log: both of its streams, in the order that they arrived.
import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const largestLog = 64 * 1024 * 1024

export class Log {
  /** From the output folder. */
  readonly path: string
  readonly #descriptor: number
  #room = largestLog

  constructor(out: string, platform: string, file: string) {
    // A file outside the project must not lead its log out of the folder.
    this.path = join('logs', platform, `${file.replace(/(?<=^|\/)\.\.(?=\/)/g, '%2E%2E')}.log`)
    mkdirSync(dirname(join(out, this.path)), { recursive: true })
    this.#descriptor = openSync(join(out, this.path), 'w')
  }

  write(chunk: Buffer): void {
    if (this.#room < 0) return
    this.#append(chunk.subarray(0, this.#room))
    this.#room -= chunk.length
    if (this.#room < 0) this.note(`this log is cut at ${largestLog / 1024 / 1024} MiB; all results were still read`)
  }

  note(text: string): void {
    this.#append(`\n# shport: ${text.replaceAll('\n', '\n# ')}\n`)
  }

  close(): void {
    closeSync(this.#descriptor)
  }

  #append(data: Buffer | string): void {
    try {
      writeFileSync(this.#descriptor, data)
    } catch {
      // A full disk costs the rest of the log, and not the results.
      this.#room = -1
    }
  }
}
