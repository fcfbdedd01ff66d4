// Takes the wrappers' marks out of a run's standard output, and notes during which case each came.
import { markStart, type Manner } from '../../shims/wrapper/record.js'
import type { Sighting } from './shim-log.js'

const start = Buffer.from(markStart)
const mostKept = 100_000

export class OutputMarks {
  readonly sightings: Sighting[] = []

  /** `countCases` says how many results the output has held so far. */
  constructor(
    readonly passOn: (chunk: Buffer) => void,
    readonly countCases: () => number,
  ) {}

  /** A mark is one short write, and a read empties the pipe, so no chunk ends inside one. */
  write(chunk: Buffer): void {
    let rest = chunk
    for (let at = rest.indexOf(start); at >= 0; at = rest.indexOf(start)) {
      const end = rest.indexOf(0, at + start.length)
      if (end < 0) break
      if (at > 0) this.passOn(rest.subarray(0, at))
      this.#add(rest.toString('utf8', at + start.length, end))
      rest = rest.subarray(end + 1)
    }
    if (rest.length > 0) this.passOn(rest)
  }

  #add(mark: string): void {
    if (this.sightings.length >= mostKept) return
    const [id = '', manner] = mark.split('\x1f')
    this.sightings.push({ id, manner: manner as Manner, number: this.countCases() + 1 })
  }
}
