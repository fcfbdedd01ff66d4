// Runs one command in a container or on another machine.
import { setTimeout as sleep } from 'node:timers/promises'
import { UsageError } from '../../base/usage-error.js'
import type { Variables } from '../config/variables.js'
import { attachJob } from '../remote/foreground.js'
import type { Channel, Job } from '../remote/job.js'
import { runInForeground, statusAfter, type CommandEnding } from './foreground.js'

// ssh and the engines exit with these for faults of their own. So may the command.
const ambiguousStatuses = [125, 137, 255]
const lossShowsWithinMs = 1000

/** `signal` has a signal's name as its reason. */
export async function execThere(job: Job, channel: Channel, signal: AbortSignal): Promise<CommandEnding> {
  const { connection } = channel
  const { command, env } = await attachJob(job, channel, signal)
  // An engine does not pass signals on, but closing the connection ends the command.
  signal.addEventListener('abort', () => void connection.close())
  const ending = await runInForeground(command, '/', env as Variables)
  if (signal.aborted) return { status: statusAfter(signal.reason as NodeJS.Signals) }
  if (ambiguousStatuses.includes(ending.status)) await sleep(lossShowsWithinMs)
  if (ending.status !== 0 && connection.loss) throw new UsageError(`The command did not finish: ${connection.loss}`)
  return ending
}
