// Starts commands and waits for them. Perl never yields to the event loop, so a second thread does the watching.
import { realpathSync } from 'node:fs'
import type * as Threads from 'node:worker_threads'
import { load } from '../system-calls.js'
import { systemError, Unsupported } from './errors.js'

export type Request =
  | { type: 'start', program: string, words: string[], environment: string[], stdio: (number | 'ignore')[] }
  /** `message` is printed if the alarm goes off. */
  | { type: 'alarm', ms: number, message: string }

export type News =
  | { type: 'started', pid: number }
  | { type: 'failed', code: string }
  /** The status is as wait(2) gives it. */
  | { type: 'ended', pid: number, status: number }

export interface WatcherLink {
  port: Threads.MessagePort
  /** Counts the news, so that it can be waited for. */
  counter: Int32Array
}

// A thread that fails to load can't tell one that never yields.
const startLimitMs = 60_000

export class Children {
  /** By pid, with the status of those that have ended. */
  readonly #statuses = new Map<number, number | undefined>()
  #link: WatcherLink | undefined

  constructor(private readonly watcherPath: string) {}

  start(request: Omit<Request & { type: 'start' }, 'type'>): number {
    this.send({ type: 'start', ...request })
    for (;;) {
      const news = this.#receive(startLimitMs)
      if (!news) throw new Error('the thread that starts commands does not answer')
      if (news.type === 'failed') throw systemError(news.code)
      if (news.type === 'started') return news.pid
    }
  }

  /** A pid under 1 stands for any child. Undefined if none has ended, and it may not block. */
  wait(wanted: number, blocks: boolean): { pid: number, status: number } | undefined {
    for (;;) {
      const candidates = [...this.#statuses].filter(([pid]) => wanted < 1 || pid === wanted)
      if (candidates.length === 0) throw systemError('ECHILD')
      for (const [pid, status] of candidates) if (status !== undefined && this.#statuses.delete(pid)) return { pid, status }
      if (!this.#receive(blocks ? Infinity : 0)) return undefined
    }
  }

  send(request: Request): void {
    if (!this.#link) {
      // Node can't start a thread there.
      if (!hasWorkingFolder()) throw new Unsupported('A first command or alarm in a folder that was removed')
      const { MessageChannel, Worker } = load<typeof Threads>('node:worker_threads')
      const { port1, port2 } = new MessageChannel()
      this.#link = { port: port1, counter: new Int32Array(new SharedArrayBuffer(4)) }
      // Joining the thread's streams to ours would make ours non-blocking.
      new Worker(this.watcherPath, { workerData: { ...this.#link, port: port2 }, transferList: [port2], stdout: true, stderr: true }).unref()
    }
    this.#link.port.postMessage(request)
  }

  #receive(limitMs: number): News | undefined {
    const { port, counter } = this.#link as WatcherLink
    for (;;) {
      const seen = Atomics.load(counter, 0)
      const news = load<typeof Threads>('node:worker_threads').receiveMessageOnPort(port)?.message as News | undefined
      if (news && news.type !== 'failed') this.#statuses.set(news.pid, news.type === 'ended' ? news.status : undefined)
      if (news || Atomics.wait(counter, 0, seen, limitMs) === 'timed-out') return news
    }
  }
}

function hasWorkingFolder(): boolean {
  try {
    return realpathSync.native('.') !== ''
  } catch {
    return false
  }
}
