// Runs each pair of a file and a platform, in parallel where that is safe.
import { setMaxListeners } from 'node:events'
import type { TestFile } from '../adapters/test-file.js'
import type { Platform } from '../platform/prepare.js'
import type { RunEvent } from './events.js'
import { acquireLock } from './lock.js'
import { runWithRetries } from './retry.js'
import type { RunContext } from './run-file.js'
import { runJobs } from './schedule.js'

export interface Pair {
  file: TestFile
  platform: Platform
}

// A file with no known time may be the slowest of all.
const unknownMs = 1e9

export async function runMatrix(
  pairs: readonly Pair[], workers: number, times: ReadonlyMap<string, number>,
  context: Omit<RunContext, 'signal'>, emit: (event: RunEvent) => void, interrupt: AbortSignal | undefined,
): Promise<void> {
  // After a fault of our own, the other files are ended before it is thrown.
  const fault = new AbortController()
  const signal = AbortSignal.any([fault.signal, ...interrupt ? [interrupt] : []])
  setMaxListeners(0, signal)

  async function runAlone({ file, platform }: Pair, lane: string): Promise<void> {
    const where = { path: file.path, platform: platform.plan.name }
    const release = await acquireLock(lane, signal)
    try {
      if (signal.aborted) return
      emit({ type: 'file-start', ...where })
      const finished = await runWithRetries(file, platform, { ...context, signal }, (failed, attempt) => emit({ type: 'file-retry', ...where, attempt, ...failed }))
      if (finished) emit({ type: 'file-end', ...where, ...finished })
    } catch (error) {
      fault.abort(error)
    } finally {
      release()
    }
  }
  const jobs = pairs.map(pair => {
    const lane = chooseLane(pair)
    return { lane, expectedMs: times.get(pair.file.path) ?? unknownMs, run: () => runAlone(pair, lane) }
  })
  await runJobs(jobs, workers, signal)
  fault.signal.throwIfAborted()
}

/** Two runs of one file may share any path that it uses. Only Git's suite is made to run a script twice at once. */
function chooseLane({ file, platform }: Pair): string {
  const mayOverlap = file.kind === 'git' && !file.usesFixedPort
  return file.serialKey ?? (mayOverlap ? `${file.absolutePath} ${platform.plan.name}` : file.absolutePath)
}
