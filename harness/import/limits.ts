// Everything is read into memory, so sizes are checked before the reading.
import { refuse } from '../../base/usage-error.js'

const mebibyte = 1024 * 1024
const largestLog = 256 * mebibyte
const largestTotal = 1024 * mebibyte
const mostFiles = 100_000

export class Allowance {
  bytesLeft = largestTotal
  #filesLeft = mostFiles

  /** Counts one file, or what one archive unpacks to. */
  spend(size: number, label: string): void {
    this.bytesLeft -= size
    this.#filesLeft -= 1
    if (this.bytesLeft < 0)
      throw refuse(
        `${label} takes this import over its limit of ${largestTotal / mebibyte} MiB, unpacked. ` +
          `Import the logs in parts.`,
      )
    if (this.#filesLeft < 0)
      throw refuse(
        `${label} takes this import over its limit of ${mostFiles} files. Name the folder that holds only the logs.`,
      )
  }
}

export function checkLogSize(size: number, label: string): void {
  if (size > largestLog) throw refuse(`${label} is over ${largestLog / mebibyte} MiB, the limit for one log.`)
}
