import { fileURLToPath } from 'node:url'
import { toBytes } from '../../base/bytes.js'

/** Where a file of shims/ is once built, for a model's code to name. This folder is as deep as the bundle's. */
export function locateShippedFile(path: string): string {
  return toBytes(fileURLToPath(new URL(`../${path}`, import.meta.url)))
}
