// The private temporary folder that holds a command's shims and scratch space.
import { chmodSync, lstatSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { errorCode } from '../../base/error-code.js'
import { UsageError } from '../../base/usage-error.js'

/** Of a folder that serves as TMPDIR, as macOS names it. */
export const temporaryName = 'T'

export class Workspace {
  readonly root: string
  readonly #cleanUps: (() => void | Promise<void>)[] = []
  readonly #made = new Map<string, unknown>()
  #folders = 0

  private constructor() {
    try {
      this.root = realpathSync(mkdtempSync(join(tmpdir(), 'shport-')))
      // The umask may have taken even the owner's rights.
      chmodSync(this.root, 0o700)
    } catch (error) {
      throw new UsageError(
        `Can't make a temporary folder in ${tmpdir()} (${errorCode(error)}). Set TMPDIR to a writable folder.`,
      )
    }
  }

  static async use<T>(work: (workspace: Workspace) => Promise<T>): Promise<T> {
    const workspace = new Workspace()
    try {
      if (workspace.root.includes(':'))
        throw new UsageError(
          `The temporary folder ${tmpdir()} has a ":", so it can't go on PATH. Set TMPDIR to another.`,
        )
      return await work(workspace)
    } finally {
      await workspace.#close()
    }
  }

  /** Names are short, because tests put sockets in these folders and a socket's path is limited. */
  nameFolder(): string {
    return join(this.root, String(++this.#folders))
  }

  makeFolder(): string {
    const folder = this.nameFolder()
    try {
      mkdirSync(folder, { mode: 0o700 })
      chmodSync(folder, 0o700)
    } catch (error) {
      const advice =
        errorCode(error) === 'ENOENT'
          ? 'Something removed it during the run, perhaps a test.'
          : 'Make room, or set TMPDIR to another folder.'
      throw new UsageError(`Can't write to the temporary folder ${this.root} (${errorCode(error)}). ${advice}`)
    }
    return folder
  }

  /** Makes something the first time that its key is asked for. */
  once<T>(key: string, make: () => T): T {
    if (!this.#made.has(key)) this.#made.set(key, make())
    return this.#made.get(key) as T
  }

  onClose(cleanUp: () => void | Promise<void>): void {
    this.#cleanUps.push(cleanUp)
  }

  async #close(): Promise<void> {
    try {
      for (const cleanUp of this.#cleanUps.reverse()) await cleanUp()
    } finally {
      removeTree(this.root)
    }
  }
}

/**
 * Follows no symlink, and copes with folders that a test left read-only. Gives up quietly on what it may not remove.
 */
export function removeTree(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true })
  } catch {
    try {
      unlockFolders(Buffer.from(path))
      rmSync(path, { recursive: true, force: true, maxRetries: 2 })
    } catch {
      // Litter is no reason to lose a run's results.
    }
  }
}

/** Paths are bytes, since a test's names need not be UTF-8. */
function unlockFolders(path: Buffer): void {
  if (!lstatSync(path).isDirectory()) return
  chmodSync(path, 0o700)
  for (const name of readdirSync(path, 'buffer')) unlockFolders(Buffer.concat([path, Buffer.from('/'), name]))
}
