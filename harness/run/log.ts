// One run's log: both of its streams, in the order that they arrived.
import { closeSync, lstatSync, mkdirSync, openSync, unlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'

const largestLog = 64 * 1024 * 1024

export class Log {
  /** From the output folder. Undefined if the log could not be made. */
  readonly path: string | undefined
  readonly #descriptor: number | undefined
  #room = largestLog

  constructor(out: string, platform: string, file: string) {
    // A file outside the project must not lead its log out of the folder.
    const name = join(platform, `${file.replace(/(?<=^|\/)\.\.(?=\/)/g, '%2E%2E')}.log`)
    try {
      this.#descriptor = createFile(join(out, 'logs'), name)
      this.path = join('logs', name)
    } catch {
      // A full disk, or a name that is too long, costs the log and not the results.
    }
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
    if (this.#descriptor !== undefined) closeSync(this.#descriptor)
  }

  #append(data: Buffer | string): void {
    try {
      if (this.#descriptor !== undefined) writeFileSync(this.#descriptor, data)
    } catch {
      // A full disk costs the rest of the log, and not the results.
      this.#room = -1
    }
  }
}

/** Whatever link lies on the way is replaced, and so is an older log, since writing into either could change another file. */
function createFile(logs: string, name: string): number {
  let folder = logs
  for (const step of dirname(name).split(sep)) {
    folder = join(folder, step)
    const stats = lstatSync(folder, { throwIfNoEntry: false })
    if (stats?.isSymbolicLink()) unlinkSync(folder)
    if (!stats?.isDirectory()) mkdirSync(folder, { recursive: true })
  }
  const path = join(logs, name)
  if (lstatSync(path, { throwIfNoEntry: false })) unlinkSync(path)
  return openSync(path, 'wx')
}
