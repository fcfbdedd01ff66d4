// The user's podman or docker, and the images that it has.
import { execa } from 'execa'
import { basename } from 'node:path'
import { findProgram, isExecutable } from '../../base/find-program.js'
import { summarize } from './link.js'
import { RemoteError } from './plan.js'

export interface Image {
  id: string
  digest: string
  labels: Record<string, string>
}

interface Answer {
  output: string
  /** What it said, if it failed. */
  problem?: string
}

/** The fields that podman and docker give. */
interface Inspection {
  Id: string
  Digest?: string
  RepoDigests?: string[] | null
  Config?: { Labels?: Record<string, string> | null }
}

const callLimitMs = 120_000
const transferLimitMs = 30 * 60_000
const unknownImage = /no such image|image not known|failed to find image/i

export function findEngine(): string {
  const { SHPORT_ENGINE: chosen } = process.env
  if (chosen?.startsWith('/') && isExecutable(chosen)) return chosen
  const program = (chosen ? [chosen] : ['podman', 'docker']).map(name => findProgram(name)).find(Boolean)
  if (program) return program
  throw new RemoteError(
    chosen
      ? `SHPORT_ENGINE names "${chosen}", which is not installed. Set it to podman or docker.`
      : 'neither podman nor docker is installed. Install one.',
  )
}

// Without root, podman's first call makes the user's namespace, and fails if another call does so at once.
let firstCall: Promise<unknown> | undefined

export class Engine {
  readonly program = findEngine()
  readonly name = basename(this.program)

  call(args: readonly string[], signal?: AbortSignal): Promise<Answer> {
    if (firstCall) return firstCall.then(() => this.#call(args, signal))
    const answer = this.#call(args, signal)
    firstCall = answer
    return answer
  }

  async #call(args: readonly string[], signal: AbortSignal | undefined): Promise<Answer> {
    const timeout = args[0] === 'pull' || args[0] === 'commit' ? transferLimitMs : callLimitMs
    const { failed, timedOut, stdout, stderr, shortMessage } = await execa(this.program, args, {
      stdin: 'ignore',
      reject: false,
      detached: true,
      cancelSignal: signal,
      timeout,
    })
    const problem = timedOut ? `no answer in ${timeout / 1000} s` : summarize(stderr) || shortMessage
    return { output: stdout, ...(failed && { problem }) }
  }

  async findImage(name: string, signal: AbortSignal | undefined): Promise<Image | undefined> {
    const { output, problem } = await this.call(['image', 'inspect', '--', name], signal)
    if (problem && unknownImage.test(problem)) return undefined
    if (problem) throw new RemoteError(`${this.name} could not look for the image ${name}: ${problem}.`)
    const [{ Id: id, Digest, RepoDigests, Config }] = JSON.parse(output) as [Inspection]
    const digest = Digest || RepoDigests?.[0]?.split('@')[1] || id
    return { id, digest, labels: Config?.Labels ?? {} }
  }

  async requireImage(name: string, onNote: (note: string) => void, signal: AbortSignal | undefined): Promise<Image> {
    const present = await this.findImage(name, signal)
    if (present) return present
    // podman files an image that was built here under this name, which is then no registry's.
    if (name.startsWith('localhost/')) throw new RemoteError(`${this.name} has no image ${name}. Build it first.`)
    onNote(`pulling ${name} with ${this.name}`)
    const { problem } = await this.call(['pull', '--quiet', '--', name], signal)
    const pulled = problem ? undefined : await this.findImage(name, signal)
    if (pulled) return pulled
    throw new RemoteError(
      `${this.name} has no image ${name}, and could not pull it: ${problem}. ` +
        'Check its name, or choose another engine with SHPORT_ENGINE.',
    )
  }
}
