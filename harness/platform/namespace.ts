// A private mount namespace on Linux, held open by a shell that also does the mounting.
// The shell reads from a pipe, so the namespace ends with shport, however shport ends.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { createInterface } from 'node:readline'
import { quoteCommand } from '../../base/shell-quote.js'
import { findSystemProgram, type Command } from '../host/programs.js'
import { hasProcessTable } from '../process/process-table.js'

/** This system gives us no namespace that works. The message says why. */
export class NamespaceError extends Error {}

export class Namespace {
  readonly #holder: ChildProcessWithoutNullStreams
  /** Gives the first line of what it complained of. */
  readonly #ended: Promise<string>
  readonly #replies: AsyncIterator<string>
  readonly #ownsUsers: boolean

  private constructor(ownsUsers: boolean) {
    // The user keeps their id. The rights that mounting needs stay with the holder: nsenter does not pass them on.
    const userOptions = ownsUsers ? ['--user', '--map-current-user', '--keep-caps'] : []
    const args = [...userOptions, '--mount', '--propagation=private', '/bin/sh', '-e']
    this.#holder = spawn(requireTool('unshare'), args, { detached: true, cwd: '/', env: { LC_ALL: 'C' } })
    this.#ended = awaitEnd(this.#holder)
    this.#replies = createInterface({ input: this.#holder.stdout })[Symbol.asyncIterator]()
    this.#ownsUsers = ownsUsers
  }

  /** Root does without a user namespace where it can, because there it would lose its power over other users' files. */
  static async open(): Promise<Namespace> {
    if (process.platform !== 'linux') throw new NamespaceError('only Linux has mount namespaces')
    if (!hasProcessTable) throw new NamespaceError('/proc is missing, or is of another PID namespace')
    const start = async (ownsUsers: boolean): Promise<Namespace> => {
      const namespace = new Namespace(ownsUsers)
      await namespace.run([])
      return namespace
    }
    return process.getuid?.() === 0 ? start(false).catch(() => start(true)) : start(true)
  }

  /** Runs commands inside with the right to mount. The first failure ends the namespace. */
  async run(commands: readonly Command[]): Promise<void> {
    const lines = commands.map(command => `${quoteCommand(command)} </dev/null >&2\n`)
    this.#holder.stdin.write(`${lines.join('')}echo done\n`)
    if (!(await this.#replies.next()).done) return
    throw new NamespaceError(await this.#ended)
  }

  /** How this process reaches a path as it is seen inside. */
  reach(path: string): string {
    return `/proc/${this.#holder.pid}/root${path}`
  }

  /** The words that put the command after them inside. */
  entrance(): Command {
    const userOptions = this.#ownsUsers ? ['--user', '--preserve-credentials'] : []
    return [requireTool('nsenter'), `--target=${this.#holder.pid}`, '--mount', ...userOptions, '--']
  }

  async close(): Promise<void> {
    this.#holder.stdin.end()
    await this.#ended
  }
}

/** Throws if a command that enters the namespace fails. */
export async function tryEntering([program, ...args]: Command): Promise<void> {
  const child = spawn(program, args)
  child.stdout.resume()
  const complaint = await awaitEnd(child)
  if (child.exitCode !== 0) throw new NamespaceError(complaint)
}

/** Every simulated platform comes this way, and loading execa would take a tenth of its time. */
function awaitEnd(child: ChildProcessWithoutNullStreams): Promise<string> {
  let said = ''
  child.stderr.on('data', (chunk: Buffer) => (said += chunk.toString()))
  // Writing to a process that has ended fails, and its ending tells why.
  child.stdin.on('error', () => {})
  return new Promise(resolve => {
    child.on('error', ({ message }) => resolve(message))
    child.on('close', (status, signal) =>
      resolve(said.split('\n')[0] || `${child.spawnfile} ended with ${signal ?? status}`),
    )
  })
}

export function requireTool(name: string): string {
  const program = findSystemProgram(name)
  if (!program) throw new NamespaceError(`${name} is not installed`)
  return program
}
