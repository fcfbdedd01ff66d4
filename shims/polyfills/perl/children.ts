// Starts commands and waits for them. Perl never yields to the event loop, so a second thread does the watching.
import type * as Threads from 'node:worker_threads'
import type { ProgramStart } from '../process/plan-spawn.js'
import { load } from '../process/system-calls.js'
import { systemError } from './errors.js'
import { inLivingFolder } from './working-folder.js'

export interface Start extends ProgramStart {
  stdio: (number | 'ignore')[]
}

export type Request =
  | (Start & { type: 'start' })
  /** `message` is printed if the alarm goes off. */
  | { type: 'alarm'; ms: number; message: string }

export type News =
  | { type: 'ready' }
  | { type: 'started'; pid: number }
  | { type: 'failed'; code: string }
  /** The status is as wait(2) gives it. */
  | { type: 'ended'; pid: number; status: number }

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

  start(request: Start): number {
    this.send({ type: 'start', ...request })
    for (;;) {
      const news = this.#expectNews()
      if (news.type === 'failed') throw systemError(news.code)
      if (news.type === 'started') return news.pid
    }
  }

  /** A pid under 1 stands for any child. Undefined if none has ended, and it may not block. */
  wait(wanted: number, blocks: boolean): { pid: number; status: number } | undefined {
    for (;;) {
      const candidates = [...this.#statuses].filter(([pid]) => wanted < 1 || pid === wanted)
      if (candidates.length === 0) throw systemError('ECHILD')
      for (const [pid, status] of candidates) {
        if (status === undefined) continue
        this.#statuses.delete(pid)
        return { pid, status }
      }
      if (!this.#receive(blocks ? Infinity : 0)) return undefined
    }
  }

  /** Gives the status of a command that was just started, and lets the event loop run meanwhile. */
  follow(pid: number): Promise<number> {
    return new Promise(resolve =>
      (this.#link as WatcherLink).port.on('message', (news: News) => {
        if (news.type === 'ended' && news.pid === pid) resolve(news.status)
      }),
    )
  }

  send(request: Request): void {
    if (!this.#link) inLivingFolder(() => this.#startWatcher())
    this.#link?.port.postMessage(request)
  }

  #startWatcher(): void {
    const { MessageChannel, Worker } = load<typeof Threads>('node:worker_threads')
    const { port1, port2 } = new MessageChannel()
    this.#link = { port: port1, counter: new Int32Array(new SharedArrayBuffer(4)) }
    // Joining the thread's streams to ours would make ours non-blocking.
    new Worker(this.watcherPath, {
      workerData: { ...this.#link, port: port2 },
      transferList: [port2],
      stdout: true,
      stderr: true,
    }).unref()
    this.#expectNews()
  }

  #expectNews(): News {
    const news = this.#receive(startLimitMs)
    if (!news) throw new Error('the thread that starts commands does not answer')
    return news
  }

  #receive(limitMs: number): News | undefined {
    const { port, counter } = this.#link as WatcherLink
    for (;;) {
      const seen = Atomics.load(counter, 0)
      const news = load<typeof Threads>('node:worker_threads').receiveMessageOnPort(port)?.message as News | undefined
      if (news && 'pid' in news) this.#statuses.set(news.pid, news.type === 'ended' ? news.status : undefined)
      if (news || Atomics.wait(counter, 0, seen, limitMs) === 'timed-out') return news
    }
  }
}
