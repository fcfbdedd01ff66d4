// The thread that starts Perl's commands, sees them end, and keeps its alarm.
import { spawn } from 'node:child_process'
import { existsSync, writeSync } from 'node:fs'
import { constants } from 'node:os'
import { workerData } from 'node:worker_threads'
import { toBytes, toPath } from '../../../base/bytes.js'
import { planSpawn } from '../process/plan-spawn.js'
import type { News, Request, Start, WatcherLink } from './children.js'

const longestTimerMs = 2 ** 31 - 1
const { port, counter } = workerData as WatcherLink
let alarm: NodeJS.Timeout | undefined

port.on('message', (request: Request) => {
  if (request.type === 'start') return start(request)
  clearTimeout(alarm)
  if (request.ms === 0) return
  alarm = setTimeout(ring, Math.min(request.ms, longestTimerMs), request.message)
})
tell({ type: 'ready' })

function ring(message: string): void {
  writeSync(2, message)
  process.kill(process.pid, 'SIGALRM')
}

function start(request: Start): void {
  const fail = ({ code = 'EINVAL' }: NodeJS.ErrnoException): void =>
    tell({ type: 'failed', code: code.startsWith('ERR_') ? 'EINVAL' : code })
  const { file, args, options, isThroughShell } = planSpawn(request)
  // The shell would make status 127 of it.
  if (isThroughShell && !hasProgram(request.program, options.env.PATH)) return tell({ type: 'failed', code: 'ENOENT' })
  try {
    const child = spawn(file, args, { ...options, stdio: request.stdio })
    const { pid } = child
    child.on('error', fail)
    if (pid === undefined) return
    tell({ type: 'started', pid })
    child.on('exit', (code, signal) =>
      tell({ type: 'ended', pid, status: signal ? constants.signals[signal] : (code ?? 0) << 8 }),
    )
  } catch (error) {
    fail(error as NodeJS.ErrnoException)
  }
}

function hasProgram(program: string, path = '/usr/bin:/bin'): boolean {
  const folders = toBytes(path).split(':')
  const places = program.includes('/') ? [program] : folders.map(folder => `${folder || '.'}/${program}`)
  return places.some(place => existsSync(toPath(place)))
}

function tell(news: News): void {
  port.postMessage(news)
  Atomics.add(counter, 0, 1)
  Atomics.notify(counter, 0)
}
