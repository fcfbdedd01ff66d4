// What a model hands over with each task, and the task's way to say that a quirk has shown.
import type * as ChildProcess from 'node:child_process'
import { fromBytes } from '../../../base/bytes.js'
import { load } from '../process/system-calls.js'

export interface Job {
  /** The name that messages start with. */
  tool: string
  isUtf8: boolean
  /** For each quirk that the data may set off, the shell code that records it. */
  notes: Record<string, string>
  sh: string
}

export const job: Job & { record: (id: string, note: string) => void } = {
  tool: '',
  isUtf8: false,
  notes: {},
  sh: '',
  record: runNote,
}

export function reportQuirk(id: string): void {
  const note = job.notes[id]
  if (note === undefined) return
  job.notes = Object.fromEntries(Object.entries(job.notes).filter(([other]) => other !== id))
  job.record(id, note)
}

function runNote(_: string, note: string): void {
  const { spawnSync } = load<typeof ChildProcess>('node:child_process')
  spawnSync(job.sh, ['-c', fromBytes(note)], { stdio: ['ignore', 'inherit', 'inherit'] })
}
