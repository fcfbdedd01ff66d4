// Keeps edited code where a shell can read it. The user's files are never changed.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { toBytes, toPath } from '../../../base/bytes.js'
import { writeWhole } from '../../../base/write-whole.js'
import type { Context } from '../../wrapper/model.js'

/**
 * Gives the copy's path. Its folder is named for what it holds, so callers at once can't disturb one another.
 * The `original` text stands beside it, in NAME.original.
 */
export function keepText(name: string, text: string, { temporaryFolder }: Context, original?: string): string {
  const plainName = name.replace(/[^\w.+-]/g, '_')
  const copy = join(temporaryFolder, `copy-${hash([plainName, text, original].join('\0'))}`, plainName)
  if (!existsSync(copy)) {
    mkdirSync(dirname(copy), { recursive: true })
    if (original !== undefined) writeWhole(`${copy}.original`, toPath(original))
    writeWhole(copy, toPath(text))
  }
  return toBytes(copy)
}

export function hash(text: string): string {
  return createHash('sha256').update(text, 'latin1').digest('hex').slice(0, 16)
}
