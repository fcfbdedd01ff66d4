// Puts the scripts to a platform that shport can reach.
import { writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { UsageError } from '../../base/usage-error.js'
import type { Variables } from '../config/variables.js'
import { readShimRecords } from '../diagnose/shim-log.js'
import type { Platform } from '../platform/platform.js'
import { callOn, describeFault, type ProbeContext } from '../prereqs/ask.js'
import type { Script } from './scripts.js'
import { writeShFile } from './sh-file.js'
import { readTranscript, type Transcript } from './transcript.js'

export interface AskContext extends ProbeContext {
  onProgress?: ((progress: Progress) => void) | undefined
}

export interface Progress {
  platform: string
  done: number
  total: number
}

export interface SimulatedTranscript extends Transcript {
  /** By the script's id: the quirks that it set off, and the calls that were declined. */
  records: Map<string, string[]>
}

/** Few enough to end within the limit of one call, on a slow machine too. */
const batchSize = 100
/** sshd allows ten sessions on a connection. */
const mostAtOnce = 4

export function askReal(platform: Platform, scripts: readonly Script[], context: AskContext): Promise<Transcript> {
  // Without this, the file would keep a PATH on which packages hide the system's own tools.
  return ask(platform, scripts, context, { SHPORT_PLATFORM: '' })
}

export async function askSimulation(
  platform: Platform,
  scripts: readonly Script[],
  context: AskContext,
): Promise<SimulatedTranscript> {
  const logs = context.workspace.makeFolder()
  const transcript = await ask(platform, scripts, context, { SHPORT_CALIBRATE_LOGS: logs })
  const readIds = (script: Script): string[] => readShimRecords(join(logs, script.id)).records.map(({ id }) => id)
  return { ...transcript, records: new Map(scripts.map(script => [script.id, [...new Set(readIds(script))]])) }
}

async function ask(
  platform: Platform,
  scripts: readonly Script[],
  context: AskContext,
  env: Variables,
): Promise<Transcript> {
  const waiting = [...scripts]
  const parts: Transcript[] = []
  let done = 0
  const work = async (): Promise<void> => {
    for (let batch = waiting.splice(0, batchSize); batch.length > 0; batch = waiting.splice(0, batchSize)) {
      parts.push(await askBatch(platform, batch, context, env))
      done += batch.length
      context.onProgress?.({ platform: platform.plan.name, done, total: scripts.length })
    }
  }
  // The workspace may close only when all have ended.
  const workers = Array.from({ length: Math.min(availableParallelism(), mostAtOnce) }, () =>
    work().finally(() => waiting.splice(0)),
  )
  await Promise.allSettled(workers)
  await Promise.all(workers)
  const [first] = parts
  if (!first) throw new UsageError(`No script suits ${platform.plan.name}.`)
  return {
    ...first,
    missing: parts.flatMap(({ missing }) => missing),
    answers: new Map(parts.flatMap(({ answers }) => [...answers])),
  }
}

async function askBatch(
  platform: Platform,
  scripts: readonly Script[],
  context: AskContext,
  env: Variables,
): Promise<Transcript> {
  const { name } = platform.plan
  const file = join(context.workspace.makeFolder(), 'calibrate.sh')
  writeFileSync(file, writeShFile(scripts))
  const { succeeded, output } = await callOn(platform, [platform.sh, file], context, { env })
  if (succeeded) return readTranscript(output, `The output of ${name}`)
  throw describeFault('The scripts could not run', platform, output)
}
