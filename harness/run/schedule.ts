// Runs jobs in parallel, slowest first. Jobs that share a lane run one after another.

export interface Job {
  lane: string
  expectedMs: number
  run: () => Promise<void>
}

interface Lane {
  /** The next job is the last. */
  jobs: Job[]
  remainingMs: number
}

/** A free worker takes a job from the free lane with the most work left, since that lane bounds the whole run. */
export async function runJobs(jobs: readonly Job[], workers: number, signal: AbortSignal): Promise<void> {
  const lanes = new Map<string, Lane>()
  for (const job of jobs.toSorted((a, b) => b.expectedMs - a.expectedMs)) {
    const lane = lanes.get(job.lane) ?? { jobs: [], remainingMs: 0 }
    lane.jobs.push(job)
    lane.remainingMs += job.expectedMs
    lanes.set(job.lane, lane)
  }
  for (const lane of lanes.values()) lane.jobs.reverse()
  // The longest is the last here too.
  const free = [...lanes.values()].sort((a, b) => b.remainingMs - a.remainingMs).reverse()

  async function work(): Promise<void> {
    while (!signal.aborted) {
      const lane = free.pop()
      const job = lane?.jobs.pop()
      if (!lane || !job) return
      await job.run()
      lane.remainingMs -= job.expectedMs
      if (lane.jobs.length > 0)
        free.splice(free.findLastIndex(other => other.remainingMs < lane.remainingMs) + 1, 0, lane)
    }
  }
  await Promise.all(Array.from({ length: Math.min(workers, free.length) }, work))
}
