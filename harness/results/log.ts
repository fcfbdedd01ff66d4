// One run's log: both of its streams, in the order that they arrived.
import { closeSync, lstatSync, mkdirSync, openSync, unlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'

const largestLog = 64 * 1024 * 1024

// GitHub refuses most of these in an artifact's paths. With "%" among them, no two names come out the same.
const unsafeCharacter = /["%*:<>?\\|\p{Cc}\p{Cs}]/gu
// A path must not lead out of the folder, or take the place of another file's log or of an attempt's.
const unsafeDot = /(?<=^|\/)\.(?=\.\/)|(?<=(?:^|\/)\.)\.(?=\/)|\.(?=log\/|attempt-\d+$)/g
const encodedCharacter = /%([\dA-F]{2})|%u([\dA-F]{4})/g

export class Log {
  /** From the output folder. Undefined if the log could not be made. */
  readonly path: string | undefined
  readonly #descriptor: number | undefined
  #room = largestLog

  constructor(out: string, platform: string, file: string) {
    const name = join(encodeLogPath(platform), `${encodeLogPath(file)}.log`)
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

/** The test file's path, from that part of its log's. */
export function decodeLogPath(path: string): string {
  const decoded = path.replace(encodedCharacter, (_, byte?: string, unit?: string) =>
    String.fromCharCode(parseInt(byte ?? unit ?? '', 16)),
  )
  // Others' logs may have a "%" that stands for itself.
  return encodeLogPath(decoded) === path ? decoded : path
}

function encodeLogPath(path: string): string {
  const encode = (character: string): string => {
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')
    return code.length > 2 ? `%u${code}` : `%${code}`
  }
  return path.replace(unsafeCharacter, encode).replace(unsafeDot, encode)
}

/**
 * Whatever link lies on the way is replaced, and so is an older log, since writing into either could change another
 * file.
 */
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
