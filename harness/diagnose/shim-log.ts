// Reads what the shims recorded during a run: each quirk that fired and each call of a polyfill, with its case.
import { readStart } from '../../base/file-system.js'
import { quoteCommand } from '../../base/shell-quote.js'
import { shorten } from '../../base/text.js'
import type { CodePlace } from '../../reports/model.js'
import type { Manner } from '../../shims/wrapper/record.js'
import { isBashQuirk, isOfFramework, readConstruct } from './constructs.js'

export interface Sighting {
  /** A quirk's, polyfill/TOOL, or `not simulated: WHAT`. */
  id: string
  call?: string
  at?: CodePlace
  /** The case's position, or 0. */
  number: number
  manner?: Manner
}

export interface ShimRecord extends Omit<Sighting, 'call' | 'at'> {
  words: string[]
  /** The test library made the call, to load, to probe or to finish. Only an audit has the marks that tell. */
  byLibrary: boolean
}

export const callWidth = 300
const largestLog = 16 * 1024 * 1024
const leadingMarks = /^(?:(?:case \d*|ready|aside|back)\n)*/

export function readShimLog(path: string): Sighting[] {
  return readShimRecords(path)
    .records.map(({ id, words, number, manner }): Sighting => ({
      id,
      ...(isBashQuirk(id) ? readConstruct(words, callWidth) : { call: shorten(quoteCommand(words), callWidth) }),
      number,
      manner,
    }))
    .filter(sighting => !isOfFramework(sighting))
}

/**
 * Records end in NUL. A shim's has an id, bats's case number and the manner, and the call. A library's marks end in a
 * newline, since not every shell can print a NUL: "case" with a number or none, and in an audit "ready" once it has
 * loaded, and "aside" and "back" around its own work.
 */
export function readShimRecords(path: string): { records: ShimRecord[]; isReady: boolean } {
  const records: ShimRecord[] = []
  let current = 0
  let isReady = false
  let asides = 0
  for (const record of readStart(path, largestLog).toString().split('\0')) {
    const marks = leadingMarks.exec(record)?.[0] ?? ''
    for (const mark of marks.split('\n')) {
      if (mark.startsWith('case ')) current = Number(mark.slice('case '.length))
      else if (mark === 'ready') isReady = true
      else if (mark === 'aside') asides++
      else if (mark === 'back') asides--
    }
    const [id = '', circumstances = '', ...words] = record.slice(marks.length).split('\x1f')
    const [batsNumber, manner] = circumstances.split(' ')
    records.push({
      id,
      words: words.slice(0, -1),
      number: current || Number(batsNumber) || 0,
      manner: manner as Manner | undefined,
      byLibrary: !isReady || asides > 0,
    })
  }
  // What follows the last NUL is no whole record.
  return { records: records.slice(0, -1), isReady }
}
