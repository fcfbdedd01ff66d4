// A far side that is open: what it says of itself, and the shells that run there.
import { randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import type { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Variables } from '../config/variables.js'
import { farSideScriptPath } from '../host/package-files.js'
import { summarize, type Link } from './link.js'
import { RemoteError } from './plan.js'
import { quoteOnOneLine, Session, type SessionListener } from './session.js'

export interface Question extends Pick<SessionListener, 'onMessage'> {
  /** Completes "Could not ...". */
  purpose: string
  script: string
  input?: () => Readable
  signal: AbortSignal | undefined
}

const startLimitMs = 120_000
// A server counts a session for a moment after it has ended.
const crowdedPauseMs = 50
const mostTriesAlone = 20
// The last spare shell is wasted, which a run of a file or two would notice.
const jobsBeforeSpares = 2

export class Connection {
  /** A login's own, such as HOME and PATH. */
  readonly variables: Variables = {}
  readonly #facts = new Map<string, string>()
  readonly #sessions = new Set<Session>()
  readonly #keeper: Session
  readonly #opened: Promise<unknown>
  #closing: Promise<void> | undefined
  #spare: Session | undefined
  #jobs = 0
  #isCrowded = false
  #isGone = false

  static async open(link: Link, signal: AbortSignal | undefined): Promise<Connection> {
    const connection = new Connection(link)
    await within(connection.#keeper, connection.#opened, signal)
    if (connection.#facts.has('run')) return connection
    const { errors, hasStarted } = connection.#keeper
    const reason = hasStarted ? `shport can't work there: ${summarize(errors)}.` : link.explain(errors, false)
    await connection.close()
    throw new RemoteError(reason)
  }

  private constructor(readonly link: Link) {
    const library = readFileSync(farSideScriptPath, 'utf8')
    const script = `shport_text=${quoteOnOneLine(library)}
      eval "$shport_text"
      shport_open shport-${randomBytes(6).toString('hex')} "$shport_text"`
    let onOpen: (value?: unknown) => void = () => {}
    this.#keeper = new Session(link.first)
    this.#keeper.run(script, {
      onMessage: (word, rest) => {
        const [name = '', value = ''] = rest.split(/ (.*)/s)
        if (word === 'fact') this.#facts.set(name, value)
        if (word === 'variable') this.variables[name] = value
        if (word === 'open') onOpen()
      },
    })
    this.#opened = Promise.race([new Promise(resolve => (onOpen = resolve)), this.#keeper.closed])
    void this.#keeper.closed.then(() => {
      this.#isGone = true
      for (const session of this.#sessions) session.hangUp()
    })
  }

  /** It is removed when the connection closes. Its path needs no quotes. */
  get runFolder(): string {
    return this.learnt('run')
  }

  /** Why nothing more can run, once that is so. */
  get loss(): string | undefined {
    return this.#isGone ? this.link.explain(this.#keeper.errors, true) : undefined
  }

  learnt(fact: 'run' | 'kernel' | 'release' | 'time' | 'owner' | 'user'): string {
    return this.#facts.get(fact) ?? ''
  }

  /** Starts a script that may use far-side.sh, and waits until it runs. The caller must hang it up. */
  async start(script: string, listener: SessionListener, signal: AbortSignal | undefined): Promise<Session> {
    for (let triesAlone = 0; ;) {
      if (this.loss) throw new RemoteError(this.loss)
      const session = await this.#attempt(`. ${this.runFolder}/far-side.sh\n${script}`, listener, signal)
      if (session.hasStarted) return session
      const mayRetry = this.link.isCrowded?.(session.errors) && triesAlone < mostTriesAlone && !signal?.aborted
      if (!mayRetry) throw new RemoteError(await this.explain(session))
      this.#isCrowded = true
      const others = [...this.#sessions].map(({ closed }) => closed)
      triesAlone = others.length > 0 ? 0 : triesAlone + 1
      await Promise.race(others.length > 0 ? others : [sleep(crowdedPauseMs)])
    }
  }

  /** Starts the next job's shell while this one runs, since that takes longer than a small file does. */
  lookAhead(): void {
    const isWorthIt = ++this.#jobs > jobsBeforeSpares && !this.#isCrowded && !this.#isGone && !this.#closing
    if (isWorthIt) this.#spare ??= new Session(this.link.next)
  }

  /** Runs a script of our own, which must succeed, and answers with what it printed. */
  async ask({ purpose, script, input, onMessage, signal }: Question): Promise<string> {
    const chunks: Buffer[] = []
    const whole = `(${script}\n); shport_tell exit $? >&2; shport_tell end; read -r shport_line`
    const session = await this.start(whole, { onMessage, onStdout: chunk => chunks.push(chunk) }, signal)
    let fault: Error | undefined
    const stop = (error?: unknown): void => {
      if (error instanceof Error) fault = error
      session.abandon()
    }
    if (input) session.feed(input().on('error', stop))
    if (signal?.aborted) stop()
    signal?.addEventListener('abort', stop)
    const hasFinished = await session.finished
    signal?.removeEventListener('abort', stop)
    session.hangUp()
    if (!hasFinished && !fault) throw new RemoteError(await this.explain(session))
    if (fault || session.status !== 0)
      throw new RemoteError(`could not ${purpose}: ${fault?.message ?? summarize(session.errors)}.`)
    return Buffer.concat(chunks).toString()
  }

  /** Why a session went before it had finished. */
  async explain({ errors, hasStarted }: Session): Promise<string> {
    // If the whole far side went, that is about to show.
    await Promise.race([this.#keeper.closed, sleep(500)])
    if (this.loss) return this.loss
    return hasStarted ? 'its shell on the far side was killed before it had ended.' : this.link.explain(errors, false)
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#close())
  }

  async #close(): Promise<void> {
    if (this.#spare) this.#sessions.add(this.#spare)
    for (const session of this.#sessions) session.hangUp()
    await Promise.all([...this.#sessions].map(({ closed }) => closed))
    this.#keeper.hangUp()
    await this.#keeper.closed
    await this.link.close()
  }

  async #attempt(script: string, listener: SessionListener, signal: AbortSignal | undefined): Promise<Session> {
    let onStart: (value?: unknown) => void = () => {}
    const session = this.#spare?.isRunning ? this.#spare : new Session(this.link.next)
    this.#spare = undefined
    session.run(script, {
      ...listener,
      onMessage: (word, rest) => (word === 'start' ? onStart() : listener.onMessage?.(word, rest)),
    })
    this.#sessions.add(session)
    const gone = session.closed.then(() => this.#sessions.delete(session))
    await within(session, Promise.race([new Promise(resolve => (onStart = resolve)), gone]), signal)
    return session
  }
}

/** Waits for a shell's first answer. One that takes too long, or is no longer wanted, is stopped. */
async function within(session: Session, answer: Promise<unknown>, signal: AbortSignal | undefined): Promise<void> {
  const hangUp = (): void => session.hangUp()
  const timer = setTimeout(() => {
    session.errors = `no answer in ${startLimitMs / 1000} s`
    session.abandon()
  }, startLimitMs)
  if (signal?.aborted) hangUp()
  signal?.addEventListener('abort', hangUp)
  await answer
  signal?.removeEventListener('abort', hangUp)
  clearTimeout(timer)
}
