// Reads what the shims recorded during a run: each quirk that fired and each call of a polyfill, with its case.
import { shorten } from '../../reports/formats/text.js'
import { quoteCommand } from '../../shims/shell-quote.js'
import { readStart } from '../file-system.js'

export interface Sighting {
  /** A quirk's, or polyfill/TOOL. */
  id: string
  call?: string
  /** The case's position, or 0. */
  number: number
}

export const callWidth = 300
const largestLog = 16 * 1024 * 1024

/** Records end in NUL. A shim's has an id, bats's case number and the call. A library's is "case", and a number or none. */
export function readShimLog(path: string): Sighting[] {
  let current = 0
  return readStart(path, largestLog).toString().split('\0').slice(0, -1).flatMap(record => {
    // A library's marks end in a newline, since not every shell can print a NUL.
    const marks = /^(?:case \d*\n)*/.exec(record)?.[0] ?? ''
    if (marks) current = Number(/(\d*)\n$/.exec(marks)?.[1])
    const [id = '', batsNumber, ...words] = record.slice(marks.length).split('\x1f')
    return [{ id, call: shorten(quoteCommand(words.slice(0, -1)), callWidth), number: current || Number(batsNumber) || 0 }]
  })
}
