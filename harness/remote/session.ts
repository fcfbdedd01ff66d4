// One shell on the far side, and the local ssh or engine that stands for it.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import type { Readable } from 'node:stream'
import { quoteRawBytes } from '../../base/raw-names.js'
import type { Invocation } from './link.js'
import { MarkReader } from './marks.js'

export interface SessionListener {
  onStdout?: (chunk: Buffer) => void
  onStderr?: (chunk: Buffer) => void
  /** For what shport_tell says, "start" and "exit" included. */
  onMessage?: (word: string, rest: string) => void
}

const errorsKept = 2000
const patienceMs = 10_000

// A shell starts with a space, a tab and a newline in IFS.
const defineNewline = 'shport_newline=${IFS#??}'

/** One word for a shell, on one line. */
export function quoteOnOneLine(text: string): string {
  return text.split('\n').map(quoteRawBytes).join('"$shport_newline"')
}

export class Session {
  /** Whatever a login printed before this is no part of the output. */
  hasStarted = false
  /** It has told "end". A script that had to be killed tells that, and no status. */
  hasEnded = false
  /** The script's, once it has told it. */
  status: number | undefined
  /** The end of its standard error, with what ssh or the engine said. */
  errors = ''
  /** True when the script has said all. False if the shell went before that. */
  readonly finished: Promise<boolean>
  /** The local process has ended. */
  readonly closed: Promise<void>
  readonly #child: ChildProcessWithoutNullStreams
  readonly #mark = `@${randomBytes(12).toString('hex')}`
  #listener: SessionListener = {}
  #deadline: NodeJS.Timeout | undefined

  /** The shell starts now, and waits for its script. */
  constructor({ command: [program, ...args], env }: Invocation) {
    // It is out of the terminal's reach, so that after Ctrl-C it can still carry the order to stop.
    this.#child = spawn(program, args, { cwd: '/', env, detached: true })
    this.#child.on('error', ({ message }) => (this.errors += message))
    this.#child.stdin.on('error', () => {})
    this.closed = new Promise<void>(resolve => this.#child.once('close', () => resolve()))
    void this.closed.then(() => clearTimeout(this.#deadline))
    const saidAll = Promise.all([this.#read('stdout', 'end'), this.#read('stderr', 'exit')])
    this.finished = Promise.race([saidAll.then(() => true), this.closed.then(() => false)])
  }

  /** The script must tell "exit STATUS" on its standard error, and "end" on its standard output. */
  run(script: string, listener: SessionListener): void {
    this.#listener = listener
    const start = `shport_mark=${this.#mark}; echo "$shport_mark start"; echo "$shport_mark start" >&2`
    this.#child.stdin.write(`${defineNewline}; ${start}; eval ${quoteOnOneLine(script)}\n`)
  }

  /** The input of the script's commands. */
  feed(input: Readable): void {
    input.pipe(this.#child.stdin)
    void this.closed.then(() => input.destroy())
  }

  /** Tells the far side to stop, if it has not. One that does not answer is given up. */
  hangUp(): void {
    this.#child.stdin.end()
    if (this.isRunning) this.#deadline ??= setTimeout(() => this.abandon(), patienceMs)
  }

  /** A shared connection holds the streams too, so they would outlast the process. */
  abandon(): void {
    this.#child.kill('SIGKILL')
    for (const stream of [this.#child.stdin, this.#child.stdout, this.#child.stderr]) stream.destroy()
  }

  get isRunning(): boolean {
    return !this.#child.stdout.closed || (this.#child.exitCode === null && this.#child.signalCode === null)
  }

  #read(name: 'stdout' | 'stderr', lastWord: string): Promise<void> {
    return new Promise(resolve => {
      let hasStarted = false
      const reader = new MarkReader(this.#mark, {
        onText: text => {
          if (name === 'stderr') this.errors = (this.errors + text.subarray(-errorsKept).toString()).slice(-errorsKept)
          if (hasStarted) this.#listener[name === 'stdout' ? 'onStdout' : 'onStderr']?.(text)
        },
        onMessage: (word, rest) => {
          if (word === 'start') this.hasStarted = hasStarted = true
          if (word === 'start' && name === 'stderr') return void (this.errors = '')
          if (word === 'end') this.hasEnded = true
          if (word === 'exit') this.status = Number(rest)
          this.#listener.onMessage?.(word, rest)
          if (word === lastWord) resolve()
        },
      })
      this.#child[name].on('data', (chunk: Buffer) => reader.write(chunk))
    })
  }
}
