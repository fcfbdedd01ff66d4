// BSD's text tools, for the calls that no GNU tool can be made to answer. Their models read and check the arguments.
import { takenInputVariable } from '../../own-bytes.js'
import { BrokenPipe, dieOfBrokenPipe } from '../process/system-calls.js'
import { column } from './column.js'
import { comm } from './comm.js'
import { cut } from './cut.js'
import { dump } from './dump.js'
import { expand } from './expand.js'
import { fmt } from './fmt.js'
import { fold } from './fold.js'
import { job, type Job } from './job.js'
import { rev } from './rev.js'
import { jot, seq } from './sequences.js'
import { createRealDevices, Failure, flush, useDevices, warn } from './streams.js'
import { sum } from './sums.js'
import { uudecode } from './uudecode.js'
import { uuencode } from './uuencode.js'
import { wc } from './wc.js'

/** Node's modules for digests and for child processes take long to load, so these wait until they are needed. */
const loaders = {
  checkDigests: async () => (await import('./digests.js')).checkDigests,
  csplit: async () => (await import('./csplit.js')).csplit,
  digest: async () => (await import('./digests.js')).digest,
  split: async () => (await import('./split.js')).split,
}
const loaded = { column, comm, cut, dump, expand, fmt, fold, jot, rev, seq, sum, uudecode, uuencode, wc }

type Tasks = typeof loaded & { [Name in keyof typeof loaders]: Awaited<ReturnType<(typeof loaders)[Name]>> }
export type TaskName = keyof Tasks
export type Settings<Name extends TaskName> = Parameters<Tasks[Name]>[0]

/** It travels as JSON. */
export interface Order {
  task: TaskName
  settings: object
  job: Job
}

/** The first argument is the order, and the rest are files. */
export async function runBsdText([orderText = '', ...files]: readonly string[]): Promise<number> {
  const order = JSON.parse(orderText) as Order
  Object.assign(job, order.job)
  useDevices(createRealDevices(Buffer.from(process.env[takenInputVariable] ?? '', 'base64').toString('latin1')))
  const task = await loadTask(order.task)
  try {
    const status = task(order.settings as never, files)
    flush()
    return status
  } catch (error) {
    if (error instanceof BrokenPipe) return dieOfBrokenPipe()
    if (!(error instanceof Failure)) throw error
    warn(error.message)
    return error.status
  }
}

async function loadTask(name: TaskName): Promise<Tasks[TaskName]> {
  return name in loaders ? loaders[name as keyof typeof loaders]() : loaded[name as keyof typeof loaded]
}
