// Runs a real platform's setup, and says how it is getting on.
import { shorten } from '../../base/text.js'
import type { Variables } from '../config/variables.js'
import type { Workspace } from '../host/workspace.js'
import { summarize } from './link.js'
import { runJob, type Channel } from './job.js'
import { RemoteError } from './plan.js'

export interface SetupContext {
  cwd: string
  env: Readonly<Variables>
  workspace: Workspace
  onNote: (note: string) => void
  signal: AbortSignal | undefined
}

const limitSeconds = 2 * 60 * 60
const progressMs = 5000
const widthShown = 70
const largestLog = 16 * 1024 * 1024

/** Answers with what it printed. */
export async function runSetup(commands: readonly string[], channel: Channel, context: SetupContext): Promise<Buffer> {
  const { cwd, env, workspace, onNote, signal } = context
  const chunks: Buffer[] = []
  let size = 0
  const collect = (chunk: Buffer): void => {
    chunks.push(chunk)
    for (size += chunk.length; size > largestLog;) size -= chunks.shift()?.length ?? size
  }
  const started = performance.now()
  const countSeconds = (): number => Math.round((performance.now() - started) / 1000)
  const timer = setInterval(() => {
    const lastLine = chunks
      .at(-1)
      ?.toString()
      .trimEnd()
      .split(/[\r\n]/)
      .at(-1)
    onNote(`setup, ${countSeconds()} s${lastLine ? `: ${shorten(lastLine, widthShown)}` : ''}`)
  }, progressMs)
  try {
    for (const text of commands) {
      const shown = shorten(text.trim().replace(/\s*\n\s*/g, '; '), widthShown)
      onNote(`setup: ${shown}`)
      const request = { cwd, env, limitSeconds, signal, scratch: workspace.makeFolder() }
      // Otherwise a failure in any line but the last would pass unseen.
      const command = ['sh', '-ec', `exec 2>&1; ${text}`, 'setup'] as const
      const outcome = await runJob({ ...request, command, onStdout: collect, onStderr: collect }, channel)
      if (outcome.exit === 0) continue
      const { exit, stopped, startError, fault } = outcome
      const ending = stopped ? `was stopped after ${countSeconds()} s` : `failed with status ${exit}`
      const reason = startError ?? fault
      const message = reason ? `its setup did not finish: ${summarize(reason)}.` : `its setup ${ending}: ${shown}`
      throw new RemoteError(message, Buffer.concat(chunks))
    }
    return Buffer.concat(chunks)
  } finally {
    clearInterval(timer)
  }
}
