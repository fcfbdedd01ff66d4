// Runs each pair of a file and a platform, in parallel where that is safe.
import type { TestFile } from '../adapters/test-file.js'
import type { Platform } from '../platform/platform.js'
import type { RunEvent } from './events.js'
import { runInLanes } from './lanes.js'
import { runWithRetries } from './retry.js'
import type { RunContext } from './run-file.js'

export interface Pair {
  file: TestFile
  platform: Platform
}

// A file with no known time may be the slowest of all.
const unknownMs = 1e9

export async function runMatrix(
  pairs: readonly Pair[],
  workers: number,
  times: ReadonlyMap<string, number>,
  context: Omit<RunContext, 'signal'>,
  emit: (event: RunEvent) => void,
  interrupt: AbortSignal | undefined,
): Promise<void> {
  async function runPair({ file, platform }: Pair, signal: AbortSignal): Promise<void> {
    const where = { path: file.path, platform: platform.plan.name }
    emit({ type: 'file-start', ...where })
    const finished = await runWithRetries(file, platform, { signal, ...context }, (failed, attempt) =>
      emit({ type: 'file-retry', ...where, attempt, ...failed }),
    )
    if (finished) emit({ type: 'file-end', ...where, run: finished.run, cases: finished.cases })
  }
  await runInLanes(
    signal =>
      pairs.map(pair => ({
        lane: chooseLane(pair),
        expectedMs: times.get(pair.file.path) ?? unknownMs,
        run: () => runPair(pair, signal),
      })),
    workers,
    interrupt,
  )
}

/** Two runs of one file may share any path that it uses. Only Git's suite is made to run a script twice at once. */
function chooseLane({ file, platform }: Pair): string {
  const mayOverlap = file.kind === 'git' && !file.usesFixedPort
  return file.serialKey ?? (mayOverlap ? `${file.absolutePath} ${platform.plan.name}` : file.absolutePath)
}
