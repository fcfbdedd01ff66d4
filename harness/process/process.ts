// Runs one process to its end, under a time limit, and leaves nothing of it running.
import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import type { Readable } from 'node:stream'
import type { Variables } from '../config/variables.js'
import type { Command } from '../host/programs.js'
import type { Ending } from '../tap/verdict.js'
import type { Workspace } from '../host/workspace.js'
import { openPipePair } from './pipes.js'
import { groupExists, terminateHolders, terminateSession } from './terminate.js'
import { Watchdog } from './watchdog.js'

export interface ProcessRequest {
  command: Command
  cwd: string
  env: Readonly<Variables>
  /** 0 is no limit. */
  limitSeconds: number
  signal: AbortSignal | undefined
  /** A variable in which the child gets the path of its standard output, where that is a named pipe. */
  pipeVariable?: string | undefined
  onStdout: (chunk: Buffer) => void
  onStderr: (chunk: Buffer) => void
}

export interface ProcessOutcome extends Ending {
  ms: number
  stopped?: 'timeout' | 'interrupt'
  startError?: string
  /** Why a real platform could not see it to its end. */
  fault?: string
}

// A child such as "tee" may still be passing output on when the file has exited. A daemon would hold the pipe for ever.
export const lingerMs = 2000
export const longestTimerMs = 2 ** 31 - 1

export async function runProcess(request: ProcessRequest, workspace: Workspace): Promise<ProcessOutcome> {
  const { command, cwd, pipeVariable } = request
  const [program, ...args] = command
  const pipes = openPipePair(workspace)
  const env = pipes && pipeVariable ? { [pipeVariable]: pipes.paths[0], ...request.env } : request.env
  const started = performance.now()
  // execa would add a fifth to the cost of a small file.
  let child: ChildProcess
  try {
    child = spawn(program, args, {
      cwd,
      env,
      stdio: ['ignore', ...(pipes?.writeEnds ?? (['pipe', 'pipe'] as const))],
      detached: true,
    })
  } catch (error) {
    for (const stream of pipes?.readEnds ?? []) stream.destroy()
    return { ms: 0, startError: (error as Error).message }
  } finally {
    pipes?.closeWriteEnds()
  }
  const streams = pipes?.readEnds ?? ([child.stdout, child.stderr] as Readable[])
  streams[0]?.on('data', request.onStdout)
  streams[1]?.on('data', request.onStderr)
  const drained = Promise.all(
    streams.map(stream => new Promise(resolve => stream.once('close', resolve).once('error', resolve))),
  )

  const { pid } = child
  if (pid === undefined) return { ms: 0, startError: ((await once(child, 'error')) as [Error])[0].message }

  const unwatch = Watchdog.of(workspace).watch(pid)
  const { ending, stopped, terminating } = await superviseChild(child, pid, request)
  const ms = Math.round(performance.now() - started)

  const wasDrained = streams.every(stream => stream.closed) || (await settlesWithin(drained, lingerMs))
  if (terminating || !wasDrained || groupExists(pid)) {
    const session = terminating ?? terminateSession(pid)
    const strays = !wasDrained && pipes ? terminateHolders(pipes.paths, pid) : undefined
    await Promise.all([session, strays])
  }
  unwatch()
  if (!wasDrained) await settlesWithin(drained, lingerMs / 4)
  for (const stream of streams) stream.destroy()
  return { ms, stopped, ...ending }
}

interface Supervision {
  ending: Ending
  stopped: ProcessOutcome['stopped']
  /** Settles when the rest of a stopped child's session has ended too. */
  terminating: Promise<void> | undefined
}

/** Waits for the child to exit, and stops it at the time limit or the signal. */
function superviseChild(
  child: ChildProcess,
  pid: number,
  { limitSeconds, signal }: ProcessRequest,
): Promise<Supervision> {
  let stopped: Supervision['stopped']
  let terminating: Supervision['terminating']
  const stop = (why: typeof stopped): void => {
    stopped ??= why
    terminating ??= terminateSession(pid)
  }
  const interrupt = (): void => stop('interrupt')
  const limitMs = Math.min(limitSeconds * 1000, longestTimerMs)
  const timer = limitMs > 0 ? setTimeout(stop, limitMs, 'timeout') : undefined
  if (signal?.aborted) interrupt()
  signal?.addEventListener('abort', interrupt)
  return new Promise(resolve => {
    child.once('exit', (exit, name) => {
      clearTimeout(timer)
      signal?.removeEventListener('abort', interrupt)
      resolve({ ending: exit === null ? { signal: name ?? undefined } : { exit }, stopped, terminating })
    })
  })
}

async function settlesWithin(work: Promise<unknown>, ms: number): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined
  const timeUp = new Promise<boolean>(resolve => {
    timer = setTimeout(resolve, ms, false)
  })
  const settled = await Promise.race([work.then(() => true), timeUp])
  clearTimeout(timer)
  return settled
}
