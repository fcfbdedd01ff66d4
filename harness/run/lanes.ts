// Runs jobs in parallel, each under its lane's lock, so that other shport processes keep out of that lane too.
import { setMaxListeners } from 'node:events'
import { availableParallelism, tmpdir } from 'node:os'
import { UsageError } from '../../base/usage-error.js'
import type { Project } from '../config/load.js'
import { acquireLock } from '../process/lock.js'
import { runJobs, type Job } from './schedule.js'

export function chooseWorkers(jobs: number | undefined, { settings }: Project): number {
  const workers = jobs ?? settings.jobs ?? availableParallelism()
  if (!Number.isInteger(workers) || workers < 1)
    throw new UsageError(`The number of jobs must be a whole number from 1 up, not ${workers}.`)
  return workers
}

/**
 * The jobs get a signal that an interruption aborts, and so does a fault of our own.
 * That is thrown when the other jobs have ended.
 */
export async function runInLanes(
  makeJobs: (signal: AbortSignal) => Job[] | Promise<Job[]>,
  workers: number,
  interrupt: AbortSignal | undefined,
): Promise<void> {
  const fault = new AbortController()
  const signal = AbortSignal.any([fault.signal, ...(interrupt ? [interrupt] : [])])
  setMaxListeners(0, signal)
  const lockFolder = tmpdir()

  async function runAlone(job: Job): Promise<void> {
    const release = await acquireLock(job.lane, signal, lockFolder)
    try {
      if (!signal.aborted) await job.run()
    } catch (error) {
      fault.abort(error)
    } finally {
      release()
    }
  }
  await runJobs(
    (await makeJobs(signal)).map(job => ({ ...job, run: () => runAlone(job) })),
    workers,
    signal,
  )
  fault.signal.throwIfAborted()
}
