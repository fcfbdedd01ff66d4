import { renameSync, rmSync, writeFileSync } from 'node:fs'
import { errorCode } from './error-code.js'
import { UsageError } from './usage-error.js'

/** The old file stays whole until the new one is. */
export function writeWhole(path: string, text: string | Buffer): void {
  // Runs in two containers may share a folder and a process id.
  const draft = `${path}.${Math.random().toString(36).slice(2)}.tmp`
  try {
    writeFileSync(draft, text, { flag: 'wx' })
    renameSync(draft, path)
  } catch (error) {
    rmSync(draft, { force: true })
    throw new UsageError(`Can't write ${path} (${errorCode(error)}). Make room, or choose another place.`)
  }
}
