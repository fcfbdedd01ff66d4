// Runs a short task inside the translator, where it costs no start of Node. The wrapper then prints the result.
import { column } from './column.js'
import { dump } from './dump.js'
import { fmt } from './fmt.js'
import { job } from './job.js'
import type { Order } from './main.js'
import { rev } from './rev.js'
import { jot } from './sequences.js'
import { Failure, flush, useDevices, warn, type Devices } from './streams.js'
import { sum } from './sums.js'
import { uudecode } from './uudecode.js'

/** Either throws where the task has to go to Node. */
export interface Surroundings {
  /** "-" is standard input. */
  read: (path: string) => Buffer
  giveUp: () => never
}

export interface Outcome {
  status: number
  output: { to: number; bytes: string }[]
  /** The quirks that the data set off. */
  shown: string[]
}

const tasks = { column, dump, fmt, jot, rev, sum, uudecode }
const longestOutput = 64 * 1024

export function runInMemory(order: Order, files: readonly string[], surroundings: Surroundings): Outcome {
  if (!onlyPrints(order)) surroundings.giveUp()
  const outcome: Outcome = { status: 0, output: [], shown: [] }
  Object.assign(job, order.job, { record: (id: string) => outcome.shown.push(id) })
  useDevices(createDevices(outcome, surroundings))
  try {
    outcome.status = tasks[order.task as keyof typeof tasks](order.settings as never, files)
    flush()
  } catch (error) {
    if (!(error instanceof Failure)) throw error
    warn(error.message)
    outcome.status = error.status
  }
  return outcome
}

/** A reply may be used again, so it can hold no random numbers. */
function onlyPrints({ task, settings }: Order): boolean {
  const { raw, output, course = {} } = settings as { raw?: string; output?: string; course?: object }
  return task === 'uudecode' ? raw !== undefined && output === undefined : task in tasks && !('span' in course)
}

function createDevices({ output }: Outcome, { read, giveUp }: Surroundings): Devices {
  // By descriptor. Standard input is taken only when it is first read.
  const unread: (Buffer | undefined)[] = [undefined]
  let written = 0
  return {
    open: path => unread.push(read(path)) - 1,
    close: () => {},
    read(descriptor, size) {
      const bytes = unread[descriptor] ?? read('-')
      unread[descriptor] = bytes.subarray(size)
      return bytes.toString('latin1', 0, size)
    },
    write(to, bytes) {
      written += bytes.length
      if (written > longestOutput) giveUp()
      if (bytes !== '') output.push({ to, bytes })
    },
  }
}
