// Runs one command on the far side to its end, under a time limit, and leaves nothing of it running.
import { appendFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isFile } from '../../base/file-system.js'
import type { Variables } from '../config/variables.js'
import type { Command } from '../host/programs.js'
import { lingerMs, longestTimerMs, type ProcessOutcome, type ProcessRequest } from '../process/process.js'
import type { Carrier } from './carrier.js'
import type { Connection } from './connection.js'
import { RemoteError } from './plan.js'
import { quoteOnOneLine, type Session, type SessionListener } from './session.js'

export interface Channel {
  connection: Connection
  carrier: Carrier
}

export interface Job {
  command: Command
  cwd: string
  env: Readonly<Variables>
  /** A folder of the workspace. It has a twin there, from which the hooks' records come back. */
  scratch: string
}

const recordName = /^(?:refusal|prereqs|counts|output\.\d+)$/
// Over a slow connection, much output may still be on its way when the command has exited.
const longestLingerMs = 30_000

export async function runJob(request: ProcessRequest & Job, channel: Channel): Promise<ProcessOutcome> {
  try {
    const definition = await defineJob(request, channel, request.signal)
    const script = `${definition}\nshport_supervise ${channel.carrier.place(request.scratch)}`
    return await supervise(script, request, channel.connection)
  } catch (error) {
    if (!(error instanceof RemoteError)) throw error
    return request.signal?.aborted ? { ms: 0, stopped: 'interrupt' } : { ms: 0, fault: error.message }
  }
}

/** The function shport_job, whose files are all there by then. Variables don't go in arguments, which ps would show. */
export async function defineJob(job: Job, { carrier }: Channel, signal: AbortSignal | undefined): Promise<string> {
  const variables = Object.entries(job.env).map(([name, value]) => ({
    name,
    parts: name === 'PATH' ? value.split(':') : [value],
  }))
  await carrier.ship([job.cwd, ...job.command, ...variables.flatMap(({ parts }) => parts)], job.scratch, signal)
  const assignments = variables.map(
    ({ name, parts }) => `${name}=${quoteOnOneLine(parts.map(carrier.place).join(':'))}`,
  )
  const words = [job.cwd, ...job.command].map(word => quoteOnOneLine(carrier.place(word)))
  return `shport_job () { export ${assignments.join(' ')} && shport_start ${words.join(' ')}; }`
}

async function supervise(
  script: string,
  request: ProcessRequest & Job,
  connection: Connection,
): Promise<ProcessOutcome> {
  const { limitSeconds, signal, scratch } = request
  let exitedAt: number | undefined
  let timer: NodeJS.Timeout | undefined
  let record: string | undefined
  let session: Session | undefined = undefined
  const listener: SessionListener = {
    onStderr: request.onStderr,
    onStdout: chunk => {
      if (record !== undefined) return void (recordName.test(record) && appendFileSync(join(scratch, record), chunk))
      if (exitedAt !== undefined && performance.now() - exitedAt < longestLingerMs) timer?.refresh()
      request.onStdout(chunk)
    },
    onMessage: (word, name) => {
      if (word === 'file') record = name
      if (word === 'file' && recordName.test(name)) appendFileSync(join(scratch, name), '')
      if (word !== 'exit') return
      exitedAt = performance.now()
      clearTimeout(timer)
      timer = setTimeout(() => session?.hangUp(), lingerMs)
    },
  }
  const starting = connection.start(script, listener, signal)
  connection.lookAhead()
  session = await starting

  const started = performance.now()
  let stopped: ProcessOutcome['stopped']
  const stop = (why: typeof stopped): void => {
    stopped ??= why
    session.hangUp()
  }
  const interrupt = (): void => stop('interrupt')
  if (limitSeconds > 0 && exitedAt === undefined)
    timer = setTimeout(stop, Math.min(limitSeconds * 1000, longestTimerMs), 'timeout')
  if (signal?.aborted) interrupt()
  signal?.addEventListener('abort', interrupt)
  const hasFinished = await session.finished
  signal?.removeEventListener('abort', interrupt)
  clearTimeout(timer)
  session.hangUp()

  const ms = Math.max(Math.round((exitedAt ?? performance.now()) - started), 0)
  if (stopped === 'interrupt') return { ms, stopped }
  // A far side that did not even answer the order to stop was not merely slow.
  if (!hasFinished && (!stopped || !session.hasEnded)) return { ms, fault: await connection.explain(session) }
  if (stopped) return { ms, stopped, signal: session.status === undefined ? 'SIGKILL' : 'SIGTERM' }
  const refusal = join(scratch, 'refusal')
  if (isFile(refusal)) return { ms, startError: readFileSync(refusal, 'utf8').trim() }
  return { ms, exit: readStatus(session.status ?? 1) }
}

/** ksh93 adds 256 to a signal's number, where other shells add 128. */
function readStatus(status: number): number {
  return status > 255 ? status - 128 : status
}
